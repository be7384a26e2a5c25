package fcpad.devices.bus.packet.playstation;

import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Time;

/**
 * Holds a pad's DAT and ACK to the timing that a console needs. The limits are the PS1 kernel's.
 */
final class TransferCheck {
  private static final long ACK_TIMEOUT = 100 * US;
  private static final long SHORTEST_ACK = 2 * US;

  /** A host that holds ATT this long after a byte is waiting for its acknowledge. */
  private static final long WAITED = 60 * US;

  /** A DualShock 2 lets go of DAT about 9 us after ATT rises. */
  private static final long LATEST_RELEASE = 100 * US;

  private final Port port;

  TransferCheck(Port port) {
    this.port = port;
  }

  /** {@code length} is what the pad's ID promises, or 0 if that is not known. */
  void acknowledges(Transfer transfer, int length) {
    Exchange exchange = transfer.exchange;
    for (int index = 0; index < Math.min(transfer.acks.size(), length); index++) {
      Transfer.Ack ack = transfer.acks.get(index);
      long end = exchange.command.byteEnd(index);
      if (index < length - 1 && ack != null) {
        timeOf(ack, exchange, end);
      } else if (ack != null) {
        exchange.find(
            Kind.BAD_PACKET,
            ack.fall(),
            Role.ACK,
            "no acknowledge after the " + Phrases.ordinal(index) + " byte, the last",
            "one",
            "The pad acknowledges its last byte, so a console expects more than the ID's length.");
      } else if (index < length - 1 && waitedInVain(transfer, index)) {
        exchange.find(
            Kind.NO_RESPONSE,
            end,
            Role.ACK,
            "an acknowledge after the " + Phrases.ordinal(index) + " byte",
            "none",
            "A pad must pulse ACK after every byte but its last; a console gives up without it.");
      }
    }
  }

  /** A host that stops early may not wait to see it, and a slow analyzer may not catch it. */
  boolean waitedInVain(Transfer transfer, int index) {
    Exchange exchange = transfer.exchange;
    return port.has(Role.ACK)
        && port.sample() <= SHORTEST_ACK
        && (index + 1 < transfer.acks.size()
            || exchange.end - exchange.command.byteEnd(index) > WAITED);
  }

  void timeOf(Transfer.Ack ack, Exchange exchange, long byteEnd) {
    if (!port.timed()) {
      return;
    }
    if (ack.fall() - byteEnd - port.sample() > ACK_TIMEOUT) {
      exchange.find(
          Kind.BIT_TIMING,
          ack.fall(),
          Role.ACK,
          "an acknowledge within " + Time.format(ACK_TIMEOUT),
          "one after " + Time.format(ack.fall() - byteEnd),
          "The acknowledge is late: a console has given up by then, and sees no pad.");
    } else if (ack.rise() < ack.fall() + SHORTEST_ACK - port.sample()) {
      exchange.find(
          Kind.BIT_TIMING,
          ack.fall(),
          Role.ACK,
          "an acknowledge of " + Time.format(SHORTEST_ACK) + " or more",
          Time.format(ack.rise() - ack.fall()),
          "The acknowledge is short: a console can miss it, and then sees no pad.");
    }
  }

  /**
   * Whether DAT changed too late, as against a pad that sets each bit just after the last is read.
   */
  boolean isLate(Transfer transfer) {
    if (transfer.lateEdge == Edges.NONE) {
      return false;
    }
    long low = transfer.exchange.command.readAt(0) - transfer.exchange.command.from(0);
    return Math.min(transfer.riseDelay, transfer.fallDelay) < low
        || (!PlayStationDialogue.hasHeader(transfer.exchange.reply)
            && PlayStationDialogue.hasHeader(transfer.settled));
  }

  void data(Transfer transfer, boolean late) {
    Exchange exchange = transfer.exchange;
    long low = exchange.command.readAt(0) - exchange.command.from(0);
    if (transfer.riseDelay != Edges.NONE
        && transfer.fallDelay != Edges.NONE
        && transfer.riseDelay - transfer.fallDelay > low / 2 + port.sample()) {
      exchange.find(
          Kind.SLOW_RISE,
          exchange.time,
          Role.DATA,
          "a rise about as prompt as a fall",
          "rises " + Time.format(transfer.riseDelay) + " after the clock",
          "DAT is open collector and its pull-up is too weak: use 1 kohm, not 10.");
    }
    if (late) {
      exchange.note("DAT came late, so the host misread it");
      exchange.find(
          Kind.LATE_DATA,
          transfer.lateEdge,
          Role.DATA,
          "a steady level at the rising clock",
          "a change " + Time.format(transfer.lateBy) + " after it",
          "The host reads the bit before, so a press also shows as the next button: strengthen the"
              + " pull-up or slow the clock.");
    }
  }

  /** Gives whether the pad holds DAT low after the transfer. */
  boolean release(Transfer transfer) {
    Exchange exchange = transfer.exchange;
    boolean held =
        port.timed()
            && Math.min(transfer.released, transfer.nextClock) - exchange.end > LATEST_RELEASE
            && transfer.released != 0;
    if (held) {
      exchange.find(
          Kind.STUCK_LINE,
          exchange.end,
          Role.DATA,
          "DAT released once ATT rises",
          "it low for " + Time.format(transfer.released - exchange.end) + " more",
          "The pad does not let go of a line that it shares, so it corrupts the other pad and the"
              + " memory cards.");
    }
    return held;
  }
}
