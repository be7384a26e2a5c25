package fcpad.devices.bus.packet;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Packet;
import fcpad.devices.support.Lookahead;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Lists every exchange on a port, each with the frame that it gave. */
final class PacketListing implements Feed<Packet> {
  /** In bits: the signature of an exchange whose command and reply are both well formed. */
  private static final double SOUND = 24;

  private final Port port;
  private final LongPredicate unsettled;
  private final Feed<Exchange> exchanges;
  private final Lookahead<Frame> frames;
  private long number;
  private long nextFrame;

  /** {@code frames} are those of this port alone. */
  PacketListing(
      PacketBus bus, Port port, Recording recording, Feed<Frame> frames, LongPredicate unsettled) {
    this.port = port;
    this.unsettled = unsettled;
    this.frames = new Lookahead<>(frames);
    exchanges = bus.exchanges(port, recording);
  }

  @Override
  public @Nullable Packet next() {
    Exchange exchange = exchanges.next();
    if (exchange == null) {
      return null;
    }
    Frame frame = null;
    for (Frame due = frames.peek(0);
        due != null && due.time() <= exchange.time;
        due = frames.peek(0)) {
      frames.next();
      frame = due.time() == exchange.time ? due : null;
      nextFrame = due.number() + 1;
    }
    ReplyCells cells = frame != null && frame.cells() instanceof ReplyCells own ? own : null;
    return new Packet(
        number++,
        exchange.time,
        exchange.end,
        port.number(),
        new Octets(exchange, exchange.command, exchange.commandFields, null),
        new Octets(exchange, exchange.reply, exchange.replyFields, cells),
        exchange.meaning,
        frame,
        frame == null ? findings(exchange) : frame.findings());
  }

  /** A plug that scrapes over its contacts makes noise, and spoils a reply or two. */
  private List<Finding> findings(Exchange exchange) {
    boolean noise = exchange.signature < SOUND || exchange.input != null;
    return exchange.faults().isEmpty() || (noise && unsettled.test(exchange.time))
        ? List.of()
        : FrameMaker.findings(exchange, nextFrame, port);
  }

  /** A message's bytes, each named only when it is asked for. */
  private final class Octets extends AbstractList<Packet.Octet> {
    private final Exchange exchange;
    private final Message message;
    private final String fields;
    private final @Nullable ReplyCells cells;
    private List<String> words = List.of();

    Octets(Exchange exchange, Message message, String fields, @Nullable ReplyCells cells) {
      this.exchange = exchange;
      this.message = message;
      this.fields = fields;
      this.cells = cells;
    }

    @Override
    public int size() {
      return message.length();
    }

    @Override
    public Packet.Octet get(int index) {
      Objects.checkIndex(index, size());
      return new Packet.Octet(
          port.label(message.line(0)),
          message.byteFrom(index),
          message.byteEnd(index),
          message.at(index),
          field(index));
    }

    private String field(int index) {
      String input = cells == null ? null : cells.field(index);
      if (input != null) {
        return input;
      } else if (exchange.endsInChecksum && index == size() - 1) {
        return "checksum";
      }
      words = words.isEmpty() ? Phrases.words(fields) : words;
      return words.get(Math.min(index, words.size() - 1));
    }
  }
}
