package fcpad.devices.bus.packet.joybus;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.Message;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import org.jspecify.annotations.Nullable;

/**
 * Reads pulses as bits, and holds them to what receivers accept. No document gives a tolerance, so
 * the limits take in every sender that is known to work, from a 3.94 us pad to a 5.5 us adapter,
 * and refuse a pulse so near half a cell that receivers would disagree on it.
 */
final class BitCells {
  static final long NOMINAL = 4 * US;

  private static final long SHORTEST_PERIOD = 3200 * NS;
  private static final long LONGEST_PERIOD = 5750 * NS;
  private static final long SHORTEST_LOW = 450 * NS;

  // In hundredths of the sender's own period. A slow rise only ever makes a low longer.
  private static final int LONGEST_ONE = 47;
  private static final int THRESHOLD = 55;
  private static final int SHORTEST_ZERO = 59;
  private static final int LONGEST_ZERO = 110;
  private static final int LONGEST_STOP = 66;
  private static final int SLOW_RISE = 13;
  private static final int SHORTEST_CELL = 60;
  private static final int LONGEST_CELL = 160;

  private final PulseWindow pulses;
  private final long sample;
  private final @Nullable Stopwatch watch;

  BitCells(PulseWindow pulses, long sample, @Nullable Stopwatch watch) {
    this.pulses = pulses;
    this.sample = sample;
    this.watch = watch;
  }

  private static long share(long period, int hundredths) {
    return period * hundredths / 100;
  }

  /** The byte that the eight pulses from {@code first} spell. */
  int peekByte(int first) {
    long threshold = share(pulses.period(first, Byte.SIZE), THRESHOLD);
    int value = 0;
    for (int pulse = first; pulse < first + Byte.SIZE; pulse++) {
      value = value << 1 | (pulses.low(pulse) < threshold ? 1 : 0);
    }
    return value;
  }

  /** Reads one end's pulses into its message. The last is the stop bit, unless it ends a byte. */
  void read(Exchange exchange, Message message, int first, int count) {
    String sender = message == exchange.command ? "host" : "pad";
    long period = pulses.period(first, count);
    int bits = count % Byte.SIZE == 0 ? count : count - 1;
    long threshold = share(period, THRESHOLD);
    long lag = 0;
    for (int pulse = first; pulse < first + bits; pulse++) {
      boolean one = pulses.low(pulse) < threshold;
      message.add(one, pulses.fall(pulse), pulses.fall(pulse) + threshold);
      lag += pulses.low(pulse) - (one ? period : 3 * period) / 4;
      checkLow(exchange, pulse, one, period, sender);
      // Real senders stretch the last cell of each byte.
      if (pulse + 1 < first + count && !message.wholeBytes()) {
        checkCell(exchange, pulse, period, sender);
      }
    }
    exchange.end = pulses.rise(first + count - 1);
    if (bits >= Byte.SIZE) {
      checkPeriod(exchange, first, period, sender);
      checkLag(exchange, first, lag / bits, period);
      if (bits < count && message.wholeBytes()) {
        checkStop(exchange, first + bits, period, Math.max(0, lag / bits), sender);
      }
    }
  }

  private void checkLow(Exchange exchange, int pulse, boolean one, long period, String sender) {
    long low = pulses.low(pulse);
    if (watch != null) {
      watch.add(sender + (one ? " low for 1" : " low for 0"), low);
    }
    long least = one ? SHORTEST_LOW : share(period, SHORTEST_ZERO);
    long greatest = share(period, one ? LONGEST_ONE : LONGEST_ZERO);
    if ((low + sample <= least || low - sample >= greatest) && !exchange.has(Kind.BIT_TIMING)) {
      exchange.find(
          Kind.BIT_TIMING,
          pulses.fall(pulse),
          Role.DATA,
          "a low of " + Time.format(period / 4) + " or " + Time.format(3 * period / 4),
          Time.format(low),
          "A pulse from the " + sender + " is neither a clear 1 nor a clear 0, so may be misread.");
    }
  }

  private void checkCell(Exchange exchange, int pulse, long period, String sender) {
    long cell = pulses.cell(pulse);
    if (watch != null) {
      watch.add(sender + " bit period", cell);
    }
    boolean outOfStep =
        cell + sample < share(period, SHORTEST_CELL) || cell - sample > share(period, LONGEST_CELL);
    if (outOfStep && !exchange.has(Kind.BIT_TIMING)) {
      exchange.find(
          Kind.BIT_TIMING,
          pulses.fall(pulse),
          Role.DATA,
          "a bit of " + Time.format(period),
          Time.format(cell),
          "One of the " + sender + "'s bits is out of step: an interrupt may have held it up.");
    }
  }

  private void checkPeriod(Exchange exchange, int first, long period, String sender) {
    long slack = sample / (Byte.SIZE - 1);
    if (period + slack < SHORTEST_PERIOD || period - slack > LONGEST_PERIOD) {
      exchange.find(
          Kind.BIT_TIMING,
          pulses.fall(first),
          Role.DATA,
          "bits of 4 to 5 us",
          Time.format(period),
          "The " + sender + " sends too fast or too slowly for a receiver: check its clock.");
    }
  }

  private void checkLag(Exchange exchange, int first, long lag, long period) {
    if (lag - sample / 2 > share(period, SLOW_RISE) && !exchange.has(Kind.BIT_TIMING)) {
      exchange.find(
          Kind.SLOW_RISE,
          pulses.rise(first),
          Role.DATA,
          "lows of a quarter or three quarters of a bit",
          "each " + Time.format(lag) + " longer",
          "The line rises slowly: the pull-up is too weak for the cable. Try 1 kohm to 3.3 V.");
    }
  }

  /** A pad's is low for half a cell, but many emulators send a plain 1; both work. */
  private void checkStop(Exchange exchange, int pulse, long period, long lag, String sender) {
    long low = pulses.low(pulse);
    if (watch != null) {
      watch.add(sender + " stop bit", low);
    }
    if (low + sample <= SHORTEST_LOW || low - lag - sample >= share(period, LONGEST_STOP)) {
      exchange.find(
          Kind.BIT_TIMING,
          pulses.fall(pulse),
          Role.DATA,
          "a stop bit low for 1 to 2 us",
          Time.format(low),
          "A receiver may take the " + sender + "'s stop bit for data, or miss it.");
    }
  }
}
