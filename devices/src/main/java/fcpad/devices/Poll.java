package fcpad.devices;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A strobe and all that follows it on one port, until the next strobe. */
final class Poll {
  /** A 4021 answers within a microsecond. */
  static final long SETTLE = 1100 * NS;

  final long number;
  final long rise;
  final long fall;
  final long end;

  /** The capture ends before the next strobe. */
  final boolean last;

  /** Clock pulses while the strobe was high, which shift nothing. */
  final int strobeClocks;

  /** The strobes that come next and have no clocks after them. */
  final List<Poll> idle = new ArrayList<>(0);

  private final Port port;
  private final Map<Role, Trace> traces;

  /** When each low phase of the clock starts and ends. */
  private final long[] lows;

  private final long[] rises;
  private final int shifts;
  private final int bits;
  private final @Nullable DoubleClock doubleClock;

  Poll(
      Port port,
      long number,
      long rise,
      long fall,
      long end,
      boolean last,
      Map<Role, Trace> traces) {
    this.port = port;
    this.number = number;
    this.rise = rise;
    this.fall = fall;
    this.end = end;
    this.last = last;
    this.traces = traces;
    Trace clock = trace(Role.CLOCK);
    int first = clock.upTo(fall);
    strobeClocks = first / 2;
    int lowAtFall = clock.at(fall) ? 0 : 1;
    int marks = clock.size() - first + lowAtFall;
    lows = new long[(marks + 1) / 2];
    rises = new long[lows.length];
    Arrays.fill(rises, end);
    for (int mark = 0; mark < marks; mark++) {
      (mark % 2 == 0 ? lows : rises)[mark / 2] =
          mark < lowAtFall ? fall : clock.edge(first + mark - lowAtFall);
    }
    shifts = marks / 2;
    if (port.clocking().restsLow()) {
      // Such a host reads bit 0 before any pulse, so it may give one pulse fewer than it has bits.
      bits = lows.length % 8 == 0 ? lows.length : shifts;
    } else {
      bits = shifts == 0 && lowAtFall == 1 ? 0 : lows.length;
    }
    doubleClock = DoubleClock.in(this);
  }

  Port port() {
    return port;
  }

  Trace trace(Role role) {
    return requireNonNull(traces.get(role));
  }

  /** How many bits were on the wire under a clock. */
  int bits() {
    return bits;
  }

  /** How many times the clock rose. */
  int shifts() {
    return shifts;
  }

  long clockFall(int bit) {
    return lows[bit];
  }

  long clockRise(int bit) {
    return rises[bit];
  }

  /** The width of a clock pulse, whichever way it goes. */
  long pulse(int index) {
    if (port.clocking().restsLow()) {
      return (index + 1 < lows.length ? lows[index + 1] : end) - rises[index];
    }
    return rises[index] - lows[index];
  }

  @Nullable DoubleClock doubleClock() {
    return doubleClock;
  }

  /** The edge that put a bit on the line. */
  long cause(int bit) {
    return bit == 0 ? rise : rises[bit - 1];
  }

  /** When to take a bit; {@code bits()} is the one on which the line then rests. */
  long sampleTime(int bit) {
    if (bit >= bits || (port.clocking().restsLow() && bit >= shifts)) {
      return Math.min(end - 1, cause(bit) + Math.max(period(), 2 * SETTLE));
    }
    if (port.clocking().restsLow()) {
      return rises[bit] - 1;
    }
    if (doubleClock != null
        && doubleClock.covers(bit)
        && bit < doubleClock.first() + doubleClock.pulses()) {
      // These pulses outrun the data, so take each bit in the middle of its time on the wire.
      return rises[bit - 1] + (rises[bit] - rises[bit - 1]) / 2 + port.clocking().delay();
    }
    return lows[bit];
  }

  /** Whether the bit after the last clock had time to show. */
  boolean showsRest() {
    return bits > 0
        && shifts == bits
        && end - cause(bits) > Math.max(SETTLE, port.clocking().delay()) + port.sample();
  }

  /** The mean bit period. */
  long period() {
    return shifts < 2 ? 0 : (rises[shifts - 1] - rises[0]) / (shifts - 1);
  }

  /** Whether the clock skips a beat, as it does where a pulse fell between two samples. */
  boolean skipsBeat() {
    long shortest = Long.MAX_VALUE;
    long longest = 0;
    for (int bit = 1; bit < shifts; bit++) {
      shortest = Math.min(shortest, rises[bit] - rises[bit - 1]);
      longest = Math.max(longest, rises[bit] - rises[bit - 1]);
    }
    return shifts > 2 && longest > shortest + shortest * 2 / 3 + port.sample();
  }

  /** False if the bits may be out of place because clock pulses were lost. */
  boolean trusted() {
    return !port.clocking().losesPulses() || (bits % 8 == 0 && !skipsBeat() && dataKeepsStep());
  }

  /** Every other pulse can be lost with no beat skipped, but the data still answers those. */
  private boolean dataKeepsStep() {
    long prompt = SETTLE + 2 * port.sample();
    return port.serialLines().stream()
        .flatMap(role -> Move.of(this, role).stream())
        .allMatch(
            move ->
                move.cause() == Move.Cause.STROBE
                    || move.cause() == Move.Cause.CONVERSION
                    || move.delay() <= prompt);
  }

  /** Whether the capture stopped while the host may still have been reading. */
  boolean cut() {
    return last
        && idle.isEmpty()
        && (shifts < 2 || end - rises[shifts - 1] < Math.max(4 * period(), 100 * US));
  }
}
