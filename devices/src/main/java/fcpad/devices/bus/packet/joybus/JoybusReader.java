package fcpad.devices.bus.packet.joybus;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Kind;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the pulses of the wire into commands and replies. A reply can follow its command with no
 * gap, so the two are split by the command's known length.
 */
final class JoybusReader implements Feed<Exchange> {
  /** A console waits this long for the next bit, or for a reply. */
  static final long TIMEOUT = 64 * US;

  /** Pulses this close after the last one due are more of the same reply. */
  private static final long RUN_ON = 6 * US;

  /** Bytes that come later than this are not taken for a late reply. */
  private static final long LATEST_REPLY = 2 * MS;

  private static final int SHORTEST = pulsesOf(1);

  private final Recording recording;
  private final Port port;
  private final PulseWindow pulses;
  private final BitCells cells;
  private final @Nullable Stopwatch watch;

  JoybusReader(Port port, Recording recording, @Nullable Stopwatch watch) {
    this.recording = recording;
    this.port = port;
    this.watch = watch;
    pulses = new PulseWindow(port.line(Role.DATA).open(recording));
    cells = new BitCells(pulses, port.sample(), watch);
  }

  private static int pulsesOf(int bytes) {
    return bytes * Byte.SIZE + 1;
  }

  @Override
  public @Nullable Exchange next() {
    while (pulses.seek()) {
      Exchange exchange =
          new Exchange(
              pulses.fall(0), Message.highBitFirst(Role.DATA), Message.highBitFirst(Role.DATA));
      exchange.neededRate = Joybus.LEAST_RATE;
      JoybusCommand command = commandAt(0);
      int used = command == null ? readUnknown(exchange) : read(exchange, command);
      boolean whole =
          command != null
              && !exchange.has(Kind.BAD_PACKET)
              && (exchange.answered || command.replied == 0);
      boolean first = exchange.time - recording.start() < TIMEOUT;
      boolean last = !pulses.has(used) && recording.end() - exchange.end < TIMEOUT;
      if (whole || !(first || last)) {
        pulses.drop(used);
        return exchange;
      }
      // The capture starts or ends inside it.
      pulses.drop(pulses.run(0, PulseWindow.MOST, TIMEOUT));
    }
    return null;
  }

  private @Nullable JoybusCommand commandAt(int first) {
    return pulses.run(first, Byte.SIZE, TIMEOUT) < Byte.SIZE
        ? null
        : JoybusCommand.of(cells.peekByte(first));
  }

  /** Gives the number of pulses used. */
  private int read(Exchange exchange, JoybusCommand command) {
    int sent = pulses.run(0, pulsesOf(command.sent), TIMEOUT);
    cells.read(exchange, exchange.command, 0, sent);
    if (sent < pulsesOf(command.sent)) {
      wrongLength(exchange, exchange.command, command.sent, sent, "The host's command");
      return sent;
    } else if (command.replied == 0 || !replyFollows(sent, command)) {
      return sent;
    }
    int replied = pulses.run(sent, pulsesOf(command.replied), TIMEOUT);
    replied += pulses.run(sent + replied - 1, PulseWindow.MOST, RUN_ON) - 1;
    readReply(exchange, sent, replied);
    if (replied != pulsesOf(command.replied)) {
      wrongLength(exchange, exchange.reply, command.replied, replied, "The reply");
    }
    return sent + replied;
  }

  /** After the timeout, it is a reply only if it has a reply's length and is no command. */
  private boolean replyFollows(int first, JoybusCommand command) {
    if (pulses.follows(first, TIMEOUT)) {
      return true;
    } else if (!pulses.follows(first, LATEST_REPLY)) {
      return false;
    }
    int count = pulses.run(first, PulseWindow.MOST, TIMEOUT);
    JoybusCommand next = commandAt(first);
    return count == pulsesOf(command.replied) && (next == null || count != pulsesOf(next.sent));
  }

  private void readReply(Exchange exchange, int first, int count) {
    long delay = pulses.fall(first) - pulses.rise(first - 1);
    if (watch != null) {
      watch.add("reply delay", delay);
    }
    if (delay - port.sample() > TIMEOUT) {
      exchange.find(
          Kind.NO_RESPONSE,
          pulses.fall(first),
          Role.DATA,
          "a reply within " + Time.format(TIMEOUT),
          "one after " + Time.format(delay),
          "The reply is late: a console has given up by then, and sees an empty port.");
    }
    exchange.answered = true;
    cells.read(exchange, exchange.reply, first, count);
  }

  private static void wrongLength(
      Exchange exchange, Message message, int bytes, int count, String what) {
    boolean stopless = count == bytes * Byte.SIZE;
    exchange.find(
        Kind.BAD_PACKET,
        exchange.end,
        Role.DATA,
        Phrases.count(bytes, "byte") + " and a stop bit",
        message.size() + (count % Byte.SIZE == 0 ? " and no stop bit" : ""),
        what
            + (stopless
                ? " has no stop bit, which the other end waits for."
                : " has the wrong length, so the other end will reject it."));
  }

  /** With no known length, the reply begins after the longest cell that could be a stop bit. */
  private int readUnknown(Exchange exchange) {
    int count = pulses.run(0, PulseWindow.MOST, TIMEOUT);
    int sent = count;
    if (count % Byte.SIZE == 2) {
      for (int split = SHORTEST; split <= count - SHORTEST; split += Byte.SIZE) {
        sent = sent == count || pulses.cell(split - 1) > pulses.cell(sent - 1) ? split : sent;
      }
    }
    if (count < Byte.SIZE) {
      exchange.end = pulses.rise(count - 1);
      exchange.find(
          Kind.GLITCH,
          exchange.time,
          Role.DATA,
          "silence or a command",
          Phrases.count(count, "stray pulse"),
          "Too few for a byte: noise, or a plug going in or out.");
      return count;
    }
    cells.read(exchange, exchange.command, 0, sent);
    if (sent < count) {
      readReply(exchange, sent, count - sent);
    } else if (count % Byte.SIZE != 1) {
      exchange.find(
          Kind.BAD_PACKET,
          exchange.time,
          Role.DATA,
          "a command",
          Phrases.count(count, "pulse"),
          "These are not whole bytes with a stop bit: a pulse was lost or added, or both ends sent"
              + " at once.");
    }
    return count;
  }
}
