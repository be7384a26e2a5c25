package fcpad.devices.bus.shift.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.Wiring;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.CopiedChannels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;

/**
 * What a host does on a latch and a clock in its first polls, and how like a pad's host that is.
 */
final class HostHabits {
  private static final int ENOUGH = 120;

  // In bits, for the latch and the clock together.

  /** SPI, JTAG and plain shift registers frame bursts of clocks too. */
  private static final double ANY_SERIAL_BUS = 16;

  /** A brief high pulse before the bits is the mark of a 4021's host. */
  private static final double BRIEF_STROBE = -6;

  /** A line that is low only while the bits are clocked is nearly always a chip select. */
  private static final double CHIP_SELECT = 16;

  /** The SNES's 12 and 6 us, which sketches copy, and the NES's dips of one CPU cycle. */
  private static final double CONSOLE_TIMING = -6;

  /**
   * A pad read so slowly could not keep up with a game; a simulation with no time unit looks so.
   */
  private static final double SLOW_CLOCK = 20;

  private static final double WHOLE_BYTES = -2;
  private static final double EVEN_CLOCK = -3;

  /** No console clocks a pad at 500 kHz or more, and few adapters do. */
  private static final double FAST_CLOCK = 8;

  /** A 4021 needs about 100 ns, so anything narrower is crosstalk from another line. */
  private static final double SPIKES = 10;

  /** JTAG's clock runs on during its TMS pulse. */
  private static final double CLOCKED_IN_STROBE = 24;

  /** An output register's latch follows its bits, where an input register's comes before them. */
  private static final double TRAILING_LATCH = 24;

  /** A program reads the same way each time; a data line taken for a latch cuts at random. */
  private static final double IRREGULAR = 28;

  /** Few games wait long after the strobe; but any slow signal has some burst after it. */
  private static final double LATE_CLOCKS = 8;

  private static final double FEW_CLOCKS = 8;
  private static final double NAMED_FOR_ANOTHER_BUS = 12;

  /** A host has a few ways of reading at most, so a poll is like one of the last so many. */
  private static final int STYLES = 6;

  private record Style(int bits, long strobe) {}

  private final Channels channels;
  private final Quantiles bits = new Quantiles();
  private final Quantiles pulses = new Quantiles();
  private final Quantiles periods = new Quantiles();
  private final Quantiles strobes = new Quantiles();
  private final Quantiles leads = new Quantiles();
  private final Quantiles pauses = new Quantiles();
  private final Cadence cadence = new Cadence();
  private final Deque<Style> recent = new ArrayDeque<>();
  private final boolean restsLow;
  private final Port port;
  private long clocks;
  private long clocksInStrobe;
  private long pollsClockedInStrobe;
  private long wholeBytes;
  private long skipping;
  private long unlike;
  private long uneven;
  private long hasty;
  private long firstClock;

  HostHabits(Channels channels, PortLine latch, int clock) {
    this.channels = channels;
    restsLow = restsLow(latch, clock);
    Port plain =
        channels.port(
            1,
            Map.of(Role.LATCH, latch, Role.CLOCK, GlitchLimits.clock(channels, clock, restsLow)));
    PollSegmenter polls = new PollSegmenter(plain, channels.recording());
    for (Poll poll = polls.next(); poll != null && bits.count() < ENOUGH; poll = polls.next()) {
      add(poll);
    }
    port = plain.clocked(new Port.Clocking(0, 0, findsPulsesLost(), 0, false, false));
  }

  /** The level that the clock mostly has as the strobe rises. */
  private boolean restsLow(PortLine latch, int clock) {
    CleanEdges strobe = latch.open(channels.recording());
    CleanEdges line = GlitchLimits.raw(channels, clock, Role.CLOCK).open(channels.recording());
    int lows = 0;
    for (int seen = 0; seen < 32 && strobe.next() != Edges.NONE; seen++, strobe.step()) {
      lows += line.advanceTo(strobe.next() - 1) ? -1 : 1;
    }
    return lows > 0;
  }

  private void add(Poll poll) {
    firstClock =
        bits.count() > 0 ? firstClock : poll.restsLow() ? poll.clockRise(0) : poll.clockFall(0);
    if (poll.cut() && bits.count() > 0) {
      return;
    }
    bits.add(poll.bits());
    wholeBytes += poll.bits() % 4 == 0 && poll.bits() > 4 ? 1 : 0;
    skipping += poll.skipsBeat() && poll.bits() % 4 != 0 && poll.doubleClock() == null ? 1 : 0;
    clocks += poll.bits() + poll.strobeClocks;
    clocksInStrobe += poll.strobeClocks;
    pollsClockedInStrobe += poll.strobeClocks > 0 ? 1 : 0;
    hasty += poll.clockRise(0) - poll.fall <= blindTime() ? 1 : 0;
    strobes.add(poll.fall - poll.rise);
    leads.add(poll.clockRise(0) - poll.rise);
    periods.add(poll.period());
    pauses.add(poll.end - poll.cause(poll.shifts()));
    cadence.add(poll.rise);
    addStyle(new Style(poll.bits(), poll.fall - poll.rise));
    addPulses(poll);
  }

  private void addStyle(Style style) {
    boolean counted = recent.isEmpty() || (style.bits() % 4 == 0 && style.bits() > 4);
    boolean timed = recent.size() < 2;
    for (Style other : recent) {
      counted |= other.bits() == style.bits();
      timed |=
          Math.max(other.strobe(), style.strobe())
              <= 3 * Math.min(other.strobe(), style.strobe()) + channels.sample();
    }
    unlike += counted && timed ? 0 : 1;
    recent.addFirst(style);
    if (recent.size() > STYLES) {
      recent.removeLast();
    }
  }

  /** An interrupt or a DPCM fetch may stretch a pulse or two. */
  private void addPulses(Poll poll) {
    long[] widths = new long[Math.min(poll.shifts(), 8)];
    for (int pulse = 0; pulse < widths.length; pulse++) {
      widths[pulse] = poll.pulse(pulse);
      pulses.add(widths[pulse]);
    }
    Arrays.sort(widths);
    int spare = widths.length / 4;
    uneven +=
        widths.length > 0
                && widths[widths.length - 1 - spare] > widths[spare / 2] * 3 / 2 + channels.sample()
            ? 1
            : 0;
  }

  private boolean findsPulsesLost() {
    if (!singleSamples()
        || polls() == 0
        || periods.median() <= 3 * channels.sample()
        || channels.sample() < 200 * NS) {
      return false;
    }
    // A bit period near a whole number of samples loses pulses in runs, and skips no beat.
    long shorter = bits.countBetween(0, usualBits() - 1);
    boolean inRuns =
        channels.sample() > 350 * NS
            && shorter >= 3
            && 20 * shorter >= polls()
            && bits.countBetween(bits.least(), bits.least()) < shorter;
    // Near a half number it loses every other one, in some polls but not in all.
    boolean halved =
        bits.greatest() >= 2 * usualBits() - 1 && 18 * periods.least() < 10 * periods.median();
    boolean ragged = 5 * skipping > polls() || 2 * wholeBytes < polls();
    return inRuns
        || (halved && periods.least() > 0)
        || (ragged && (skipping > 0 || usualBits() < 7));
  }

  /** A 4021 ignores a clock that comes this soon after the strobe falls. */
  long blindTime() {
    return 150 * NS + channels.sample();
  }

  /** Whether the first pulse comes that soon, as from a clock that the latch gates. */
  boolean clocksAtOnce() {
    return channels.timed() && 2 * hasty > polls() && period() > 8 * blindTime();
  }

  Port port() {
    return port;
  }

  int latch() {
    return port.line(Role.LATCH).channel();
  }

  int clock() {
    return port.line(Role.CLOCK).channel();
  }

  long polls() {
    return bits.count();
  }

  long usualBits() {
    return bits.median();
  }

  long period() {
    return periods.median();
  }

  /** That of its quicker polls, if it has more than one way of reading. */
  long shortPeriod() {
    return periods.quantile(0.15);
  }

  long pulse() {
    return pulses.median();
  }

  long firstClock() {
    return firstClock;
  }

  /** From the rising strobe to the first clock. */
  long lead() {
    return leads.median();
  }

  boolean restsLow() {
    return restsLow;
  }

  boolean losesPulses() {
    return port.clocking().losesPulses();
  }

  /** Whether it has the timing of the SNES's own reader. */
  boolean autoReads() {
    return bits.quantile(0.75) >= 16 && hasSnesPulses();
  }

  private boolean hasSnesPulses() {
    return near(strobes.quantile(0.75), 12 * US) && near(pulses.quantile(0.75), 6 * US);
  }

  private boolean hasConsoleTiming() {
    boolean dips = !restsLow && pulse() > 300 * NS && pulse() < 700 * NS && period() > 10 * pulse();
    return channels.timed() && (dips || hasSnesPulses());
  }

  private boolean near(long width, long nominal) {
    return Math.abs(width - nominal) <= nominal / 20 + Math.min(channels.sample(), US);
  }

  boolean named() {
    return port.line(Role.LATCH).named() && port.line(Role.CLOCK).named();
  }

  boolean followsVideo() {
    return channels.timed() && cadence.frame() > 0;
  }

  /** Whether anything beyond the shape of one poll says that this is a controller port. */
  boolean familiar() {
    return named() || followsVideo();
  }

  boolean steady() {
    return polls() >= 5
        && (cadence.steady()
            || (pauses.quantile(0.9) < Cadence.BURST / 2 && 10 * unlike <= polls()));
  }

  /** No clock pulse spans two samples, so some may span none. */
  boolean singleSamples() {
    return channels.sample() > 0
        && pulses.count() > 0
        && pulses.quantile(0.98) <= channels.sample() * 5 / 4;
  }

  /** Whether the two lines are worth pricing as a latch and a clock. */
  boolean plausible() {
    if (polls() == 0 || 5 * clocksInStrobe > clocks) {
      return false;
    } else if (named()) {
      return usualBits() <= 400;
    }
    return bits.quantile(0.75) >= (followsVideo() ? 2 : 5)
        && usualBits() <= 72
        && irregularity() < 0.5
        && !selectsOnce();
  }

  /** A line that only goes low around one burst is a chip select: no latch pulse is seen. */
  private boolean selectsOnce() {
    return channels.recording().edgeCount(latch()) == 2
        && port().line(Role.LATCH).open(channels.recording()).high();
  }

  private double irregularity() {
    return Math.min(
        1, (double) ((losesPulses() && familiar() ? 0 : unlike) + uneven) / (double) polls());
  }

  double latchCost() {
    double rhythm = followsVideo() ? Wiring.VIDEO_RHYTHM : steady() ? Wiring.STEADY_RHYTHM : 0;
    boolean trails = restsLow && lead() > 20 * pauses.median() && polls() > 1;
    boolean foreign =
        ChannelName.isOfAnotherBus(channels.name(latch()))
            || ChannelName.isOfAnotherBus(channels.name(clock()));
    return ANY_SERIAL_BUS
        + rhythm
        + strobeCost()
        + (2 * wholeBytes >= polls() || losesPulses() ? WHOLE_BYTES : 0)
        + (isFast() ? FAST_CLOCK : 0)
        + (2 * pollsClockedInStrobe > polls() ? CLOCKED_IN_STROBE : 0)
        + (!followsVideo() && hasConsoleTiming() ? CONSOLE_TIMING : 0)
        + (channels.timed() && period() > 10 * MS ? SLOW_CLOCK : 0)
        + (channels.timed() && leads.median() - strobes.median() > Math.max(MS, 20 * period())
            ? LATE_CLOCKS
            : 0)
        + (trails ? TRAILING_LATCH : 0)
        + (bits.quantile(0.75) < 6 && !losesPulses() ? FEW_CLOCKS : 0)
        + (foreign && !followsVideo() ? NAMED_FOR_ANOTHER_BUS : 0);
  }

  private double strobeCost() {
    if (strobes.median() <= 4 * period() + 20 * US) {
      return BRIEF_STROBE;
    }
    return strobes.median() > 2 * pauses.median() || polls() == 1 ? CHIP_SELECT : 0;
  }

  double clockCost() {
    boolean spikes =
        channels.timed()
            && Math.min(pulse(), strobes.median()) < 100 * NS
            && period() > 20 * pulse();
    return EVEN_CLOCK + IRREGULAR * Math.max(0, irregularity() - 0.1) + (spikes ? SPIKES : 0);
  }

  /** Whether its pulses are shorter than a CPU cycle, as only an RF Famicom's are. */
  boolean isGated() {
    return channels.timed()
        && !restsLow
        && pulse() + channels.sample() < 550 * NS
        && pulse() > 250 * NS;
  }

  /** Whether one console could make both clocks. It may seldom read the second port in full. */
  boolean isSiblingOf(HostHabits other) {
    long narrow = Math.min(pulse(), other.pulse());
    boolean alike = Math.max(pulse(), other.pulse()) <= narrow * 3 / 2 + channels.sample();
    boolean counted = bits.greatest() >= Math.min(7, other.usualBits()) || other.losesPulses();
    return polls() > 0
        && 5 * clocksInStrobe <= clocks
        && alike
        && counted
        && restsLow == other.restsLow
        && irregularity() < 0.5;
  }

  /** Whether its clock has no name of its own, and matches the other's edge for edge. */
  boolean copies(HostHabits other) {
    PortLine clock = port.line(Role.CLOCK);
    return !clock.named() && CopiedChannels.areTwins(channels, clock, other.port.line(Role.CLOCK));
  }

  boolean isFast() {
    return channels.timed() && period() <= 2 * US;
  }
}
