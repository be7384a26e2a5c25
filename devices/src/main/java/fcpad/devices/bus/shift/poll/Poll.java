package fcpad.devices.bus.shift.poll;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A strobe and all that follows it on one port, until the next strobe. */
public final class Poll {
  /** A 4021 answers within a microsecond. */
  public static final long SETTLE = 1100 * NS;

  /** How long before the analyzer a device may see a sharp edge. */
  public static final long EARLY = 200 * NS;

  public final long number;
  public final long rise;
  public final long fall;
  public final long end;

  /** The capture ends before the next strobe. */
  public final boolean last;

  /** Clock pulses while the strobe was high, which shift nothing. */
  public final int strobeClocks;

  /** The strobes that come next and have no clocks after them. */
  public final List<Poll> idle = new ArrayList<>(0);

  /** What may have gone wrong, by the polls around it; a device says whether any did. */
  public final List<Mishap> mishaps = new ArrayList<>(0);

  private final Role[] roles;
  private @Nullable Map<Role, List<DataEdge>> dataEdges;

  private @Nullable Map<Role, SerialReply> replies;
  private @Nullable PollShape shape;
  private final Port port;
  private final Waveform[] traces;

  /** When each low phase of the clock starts and ends, in turn. */
  private final long[] phases;

  private final int lows;
  private final long period;
  private final boolean restsLow;
  private final int shifts;
  private final int bits;
  private final @Nullable DoubleClock doubleClock;

  /** {@code traces} are those of {@code roles}, in that order. */
  Poll(
      Port port,
      long number,
      long rise,
      long fall,
      long end,
      boolean last,
      Role[] roles,
      Waveform[] traces) {
    this.roles = roles;
    this.port = port;
    this.number = number;
    this.rise = rise;
    this.fall = fall;
    this.end = end;
    this.last = last;
    this.traces = traces;
    Waveform clock = trace(Role.CLOCK);
    long listens = fall + port.clocking().blind();
    int first = clock.upTo(listens);
    strobeClocks = clock.upTo(fall) / 2;
    restsLow = !clock.at(listens);
    int lowAtFall = restsLow ? 1 : 0;
    int marks = clock.size() - first + lowAtFall;
    lows = (marks + 1) / 2;
    shifts = marks / 2;
    phases = new long[2 * lows];
    if (restsLow) {
      phases[0] = fall;
    }
    clock.copy(first, phases, lowAtFall);
    if (lows > shifts) {
      phases[marks] = end;
    }
    // A host whose clock rests low reads bit 0 before any pulse, and may leave out the last pulse.
    bits = restsLow && (lows % 4 != 0 || shifts == 0) ? shifts : lows;
    period = shifts < 2 ? 0 : (clockRise(shifts - 1) - clockRise(0)) / (shifts - 1);
    doubleClock = DoubleClock.in(this);
  }

  public Port port() {
    return port;
  }

  /** Only for a role that the port has. */
  public Waveform trace(Role role) {
    int line = 0;
    while (roles[line] != role) {
      line++;
    }
    return traces[line];
  }

  /** How many bits were on the wire under a clock. */
  public int bits() {
    return bits;
  }

  /** How many times the clock rose. */
  public int shifts() {
    return shifts;
  }

  public long clockFall(int bit) {
    return phases[2 * bit];
  }

  public long clockRise(int bit) {
    return phases[2 * bit + 1];
  }

  /** The width of a clock pulse, whichever way it goes. */
  public long pulse(int index) {
    if (restsLow) {
      return (index + 1 < lows ? clockFall(index + 1) : end) - clockRise(index);
    }
    return clockRise(index) - clockFall(index);
  }

  public @Nullable DoubleClock doubleClock() {
    return doubleClock;
  }

  /** The edge that put a bit on the line. */
  public long cause(int bit) {
    return bit == 0 ? rise : clockRise(bit - 1);
  }

  /** When to take a bit; {@code bits()} is the one on which the line then rests. */
  public long sampleTime(int bit) {
    if (bit >= bits || (restsLow && bit >= shifts)) {
      return Math.min(end - 1, cause(bit) + Math.max(period(), 2 * SETTLE));
    }
    if (restsLow) {
      return heard(bit) - 1;
    }
    if (doubleClock != null
        && doubleClock.covers(bit)
        && bit < doubleClock.first() + doubleClock.pulses()) {
      // These pulses outrun the data, so take each bit in the middle of its time on the wire.
      return clockRise(bit - 1)
          + (clockRise(bit) - clockRise(bit - 1)) / 2
          + port.clocking().fallDelay();
    }
    return clockFall(bit);
  }

  /** Whether the bit after the last clock had time to show. */
  public boolean showsRest() {
    return bits > 0
        && shifts == bits
        && end - cause(bits) > Math.max(SETTLE, port.clocking().slowest()) + port.sample();
  }

  /** The mean bit period. */
  public long period() {
    return period;
  }

  /** Whether the clock skips a beat, as it does where a pulse fell between two samples. */
  public boolean skipsBeat() {
    long shortest = Long.MAX_VALUE;
    long longest = 0;
    for (int bit = 1; bit < shifts; bit++) {
      shortest = Math.min(shortest, clockRise(bit) - clockRise(bit - 1));
      longest = Math.max(longest, clockRise(bit) - clockRise(bit - 1));
    }
    return shifts > 2 && longest > shortest + shortest * 2 / 3 + port.sample();
  }

  /** False if the bits may be out of place because clock pulses were lost. */
  public boolean trusted() {
    return !port.clocking().losesPulses() || (bits % 8 == 0 && !skipsBeat() && dataKeepsStep());
  }

  /** Every other pulse can be lost with no beat skipped, but the data still answers those. */
  private boolean dataKeepsStep() {
    long prompt = SETTLE + 2 * port.sample();
    return port.serialLines().stream()
        .flatMap(role -> edges(role).stream())
        .allMatch(
            move ->
                move.cause() == DataEdge.Cause.STROBE
                    || move.cause() == DataEdge.Cause.CONVERSION
                    || move.delay() <= prompt);
  }

  /** Whether the capture stopped while the host may still have been reading. */
  public boolean cut() {
    return last
        && idle.isEmpty()
        && (shifts < 2 || end - clockRise(shifts - 1) < Math.max(4 * period(), 100 * US));
  }

  /** Edges this close to the falling strobe came with it. */
  public long race() {
    return port.timed() ? Math.max(100 * NS, Math.min(port.sample(), 500 * NS)) : 0;
  }

  /** The row that OUT2 and OUT1 select, as they stand just before the strobe falls. */
  public int row() {
    if (port.has(Role.IOBIT)) {
      return trace(Role.IOBIT).at(fall) ? 0 : 1;
    } else if (!port.has(Role.OUT1)) {
      return 0;
    }
    long held = Math.max(rise, fall - race() - 1);
    return (port.has(Role.OUT2) && trace(Role.OUT2).at(held) ? 2 : 0)
        + (trace(Role.OUT1).at(held) ? 1 : 0);
  }

  /** Whether the clock pulses high, as from many microcontroller sketches. */
  public boolean restsLow() {
    return restsLow;
  }

  /** The edges of a serial line, each with what explains it. */
  public List<DataEdge> edges(Role line) {
    dataEdges = dataEdges == null ? new EnumMap<>(Role.class) : dataEdges;
    List<DataEdge> edges = dataEdges.get(line);
    if (edges == null) {
      edges = DataEdge.of(this, line);
      dataEdges.put(line, edges);
    }
    return edges;
  }

  /** What the device put on a serial line, whether or not it came in time. */
  public SerialReply sent(Role line) {
    replies = replies == null ? new EnumMap<>(Role.class) : replies;
    SerialReply reply = replies.get(line);
    if (reply == null) {
      reply = SerialReply.sent(this, line);
      replies.put(line, reply);
    }
    return reply;
  }

  /** The time from the edge that calls for a bit until the host takes it. */
  public long allowed(int bit) {
    return (restsLow ? clockRise(Math.min(bit, lows - 1)) : clockFall(bit)) - cause(bit);
  }

  /** Drops the stray edge at which a line stuck for good, since that is reported once, as such. */
  void forgetSticking(Role line, long time) {
    if (time >= rise && time < end) {
      List<DataEdge> kept =
          edges(line).stream().filter(edge -> edge.answers() || edge.time() != time).toList();
      requireNonNull(dataEdges).put(line, kept);
      shape = PollShape.of(this, false);
    }
  }

  /** Only for a poll that came from {@link NeighbouredPolls}. */
  public PollShape shape() {
    return requireNonNull(shape);
  }

  void shape(PollShape found) {
    shape = found;
  }

  /**
   * The soonest that the device can have seen a clock rise. Its threshold is not the analyzer's, so
   * on a slow edge it may answer before the capture shows the rise.
   */
  long heard(int pulse) {
    long most = restsLow ? EARLY : SETTLE;
    return clockRise(pulse)
        - (port.timed() ? Math.min(most, (clockRise(pulse) - clockFall(pulse)) / 4) : 0);
  }
}
