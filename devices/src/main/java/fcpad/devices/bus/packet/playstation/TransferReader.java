package fcpad.devices.bus.packet.playstation;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/**
 * Reads the bytes of each transfer: low bit first, at the rising clock. The other port and the
 * memory cards share every line but ATT, so the clock counts only while ATT is low.
 */
final class TransferReader implements Feed<Transfer> {
  /** An acknowledge later than this belongs to something else. */
  private static final long LATEST_ACK = MS;

  /** Two samples for each half of the clock. */
  private static final int SAMPLES_PER_BIT = 4;

  private final Port port;
  private final Recording recording;
  private final Edges att;
  private final Edges clock;
  private final Edges cmd;
  private final Edges data;
  private final @Nullable Edges ack;
  private final @Nullable Stopwatch watch;

  TransferReader(Port port, Recording recording, @Nullable Stopwatch watch) {
    this.port = port;
    this.recording = recording;
    this.watch = watch;
    att = port.line(Role.ATT).open(recording);
    clock = port.line(Role.CLOCK).open(recording);
    cmd = port.line(Role.CMD).open(recording);
    data = port.has(Role.DATA) ? port.line(Role.DATA).open(recording) : new Unprobed();
    ack = port.has(Role.ACK) ? port.line(Role.ACK).open(recording) : null;
  }

  /** The DAT of an empty port never moves, so its channel cannot be found. */
  private static final class Unprobed implements Edges {
    @Override
    public boolean high() {
      return true;
    }

    @Override
    public long next() {
      return NONE;
    }

    @Override
    public void step() {
      throw new IllegalStateException("a flat line has no edge");
    }
  }

  @Override
  public @Nullable Transfer next() {
    while (att.next() != Edges.NONE || (!att.high() && clock.next() != Edges.NONE)) {
      boolean begunBefore = !att.high();
      long fall = begunBefore ? recording.start() : att.next();
      att.advanceTo(fall);
      long rise = att.next();
      Transfer transfer = read(fall, rise);
      att.advanceTo(rise);
      Message command = transfer.exchange.command;
      // An analyzer that triggers on ATT starts with it low, and yet has every byte.
      boolean headless =
          begunBefore && !(command.wholeBytes() && PlayStationDialogue.isPoll(command));
      if (command.bits() > 0 && !headless && (rise != Edges.NONE || isWhole(transfer))) {
        return transfer;
      }
    }
    return null;
  }

  /** For a transfer that the capture ends in. */
  private static boolean isWhole(Transfer transfer) {
    Message reply = transfer.exchange.reply;
    return reply.wholeBytes() && reply.length() == PlayStationDialogue.lengthOf(reply.at(1));
  }

  private Transfer read(long attFall, long attRise) {
    Transfer transfer = new Transfer(attFall);
    Exchange exchange = transfer.exchange;
    exchange.end = Math.min(attRise, recording.end());
    clock.advanceTo(attFall - 1);
    long fall = attFall;
    while (clock.next() <= attRise && clock.next() != Edges.NONE) {
      long time = clock.next();
      clock.step();
      if (!clock.high()) {
        fall = time;
      } else if (time > attFall) {
        readBit(transfer, fall, time);
      }
    }
    transfer.nextClock = Math.min(clock.next(), recording.end());
    transfer.released = data.advanceTo(exchange.end) ? 0 : Math.min(data.next(), recording.end());
    if (exchange.command.length() > 0) {
      exchange.neededRate = PacketBus.rateFor(transfer.period(), SAMPLES_PER_BIT, port);
      if (ack != null) {
        readAcks(transfer, ack);
      }
      if (watch != null) {
        time(transfer, watch);
      }
    }
    return transfer;
  }

  private void readBit(Transfer transfer, long fall, long rise) {
    Exchange exchange = transfer.exchange;
    // In a coarse capture, an edge that follows the falling clock can share the rise's sample.
    long at = rise - fall <= 2 * port.sample() ? rise : rise - 1;
    exchange.command.add(cmd.advanceTo(at), fall, rise);
    data.advanceTo(fall - 1);
    for (; data.next() <= at; data.step()) {
      moved(transfer, fall, rise);
    }
    exchange.reply.add(data.high(), fall, rise);
    boolean endsByte = exchange.reply.wholeBytes();
    long end = Math.min(clock.next(), endsByte ? 2 * rise - fall : exchange.end);
    // After a byte's last bit a pad may let go at once; that edge is late only if others were.
    while (data.next() < end && (!endsByte || transfer.lateEdge != Edges.NONE)) {
      if (transfer.lateEdge == Edges.NONE) {
        transfer.lateEdge = data.next();
        transfer.lateBy = data.next() - rise;
      }
      moved(transfer, fall, rise);
      data.step();
    }
    transfer.settled.add(data.high(), fall, rise);
  }

  private void moved(Transfer transfer, long fall, long rise) {
    long delay = data.next() - fall;
    if (data.high()) {
      transfer.fallDelay = Math.min(transfer.fallDelay, delay);
    } else {
      transfer.riseDelay = Math.min(transfer.riseDelay, delay);
    }
    if (watch != null) {
      watch.add(data.high() ? "data fall delay" : "data rise delay", delay);
      watch.add("data margin", rise - data.next());
    }
  }

  /** A byte's acknowledge begins after its last falling clock, and before the next byte's. */
  private static void readAcks(Transfer transfer, Edges line) {
    Message command = transfer.exchange.command;
    for (int index = 1; index <= command.length(); index++) {
      long from = command.from(index * Byte.SIZE - 1);
      long until =
          index < command.length()
              ? command.from((index + 1) * Byte.SIZE - 1)
              : Math.min(transfer.nextClock, from + LATEST_ACK);
      if (!line.advanceTo(from - 1) && line.next() < until) {
        line.step();
      }
      long fall = line.next();
      if (line.high() && fall < until) {
        line.step();
        transfer.acks.add(new Transfer.Ack(fall, line.next()));
      } else {
        transfer.acks.add(null);
      }
    }
  }

  private static void time(Transfer transfer, Stopwatch watch) {
    Message command = transfer.exchange.command;
    watch.add("att to first clock", command.from(0) - transfer.exchange.time);
    watch.add("last clock to att", transfer.exchange.end - command.readAt(command.bits() - 1));
    for (int bit = 1; bit < command.bits(); bit++) {
      if (bit % Byte.SIZE == 0) {
        watch.add("gap between bytes", command.from(bit) - command.readAt(bit - 1));
      } else {
        watch.add("bit period", command.readAt(bit) - command.readAt(bit - 1));
      }
    }
    for (int index = 0; index < transfer.acks.size(); index++) {
      Transfer.Ack ack = transfer.acks.get(index);
      if (ack != null && ack.rise() != Edges.NONE) {
        watch.add("ack delay", ack.fall() - command.byteEnd(index));
        watch.add("ack width", ack.rise() - ack.fall());
      }
    }
  }
}
