package fcpad.devices.identify;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.shift.Poll;
import fcpad.devices.bus.shift.PollSegmenter;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.Map;

/**
 * What a host does on a latch and a clock, from the first polls; and whether that looks like a
 * pad's host.
 */
final class HostHabits {
  private static final int ENOUGH = 120;

  private final Channels probes;
  private final Quantiles bits = new Quantiles();
  private final Quantiles pulses = new Quantiles();
  private final Quantiles periods = new Quantiles();
  private final Quantiles strobes = new Quantiles();
  private final Quantiles leads = new Quantiles();
  private final Quantiles pauses = new Quantiles();
  private final Cadence cadence = new Cadence();
  private final Port port;
  private long clocks;
  private long clocksInStrobe;
  private long pollsClockedInStrobe;
  private long wholeBytes;
  private long skipping;
  private long firstClock;

  HostHabits(Channels probes, PortLine latch, int clock) {
    this.probes = probes;
    boolean restsLow = restsLow(latch, clock);
    Map<Role, PortLine> lines =
        Map.of(Role.LATCH, latch, Role.CLOCK, GlitchLimits.clock(probes, clock, restsLow));
    Port plain = probes.port(1, lines).clocked(new Port.Clocking(restsLow, 0, false, false));
    PollSegmenter polls = new PollSegmenter(plain, probes.recording());
    for (Poll poll = polls.next(); poll != null && bits.count() < ENOUGH; poll = polls.next()) {
      add(poll);
    }
    boolean autoRead =
        bits.median() >= 16
            && near(strobes.median(), 12 * US)
            && near(pulses.quantile(0.8), 6 * US);
    port = plain.clocked(new Port.Clocking(restsLow, 0, losesPulses(), autoRead));
  }

  private boolean losesPulses() {
    if (!singleSamples() || polls() == 0 || periods.median() <= 3 * probes.sample()) {
      return false;
    }
    // A bit period near a whole number of samples loses pulses in runs, and skips no beat.
    long shorter = bits.countBetween(0, usualBits() - 1);
    boolean inRuns =
        probes.sample() > 350 * NS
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

  private boolean near(long width, long nominal) {
    return Math.abs(width - nominal) <= nominal / 20 + Math.min(probes.sample(), US);
  }

  /** The level that the clock mostly has as the strobe rises. */
  private boolean restsLow(PortLine latch, int clock) {
    CleanEdges strobe = latch.open(probes.recording());
    CleanEdges line = GlitchLimits.raw(probes, clock, Role.CLOCK).open(probes.recording());
    int lows = 0;
    for (int seen = 0; seen < 16 && strobe.next() != Edges.NONE; seen++, strobe.step()) {
      lows += line.advanceTo(strobe.next() - 1) ? -1 : 1;
    }
    return lows > 0;
  }

  private void add(Poll poll) {
    firstClock = bits.count() == 0 ? poll.clockFall(0) : firstClock;
    if (poll.cut() && bits.count() > 0) {
      return;
    }
    bits.add(poll.bits());
    wholeBytes += poll.bits() % 4 == 0 && poll.bits() > 4 ? 1 : 0;
    skipping += poll.skipsBeat() && poll.bits() % 4 != 0 && poll.doubleClock() == null ? 1 : 0;
    clocks += poll.bits() + poll.strobeClocks;
    clocksInStrobe += poll.strobeClocks;
    pollsClockedInStrobe += poll.strobeClocks > 0 ? 1 : 0;
    strobes.add(poll.fall - poll.rise);
    leads.add(poll.clockRise(0) - poll.rise);
    periods.add(poll.period());
    pauses.add(poll.end - poll.cause(poll.shifts()));
    cadence.add(poll.rise);
    for (int pulse = 0; pulse < Math.min(poll.shifts(), 32); pulse++) {
      pulses.add(poll.pulse(pulse));
    }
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

  boolean named() {
    return port.line(Role.LATCH).named() && port.line(Role.CLOCK).named();
  }

  boolean followsVideo() {
    return probes.timed() && cadence.frame() > 0;
  }

  /** Whether anything beyond the shape of one poll says that this is a controller port. */
  boolean familiar() {
    return named() || followsVideo();
  }

  boolean steady() {
    return cadence.steady();
  }

  /** No clock pulse spans two samples, so some may span none. */
  boolean singleSamples() {
    return probes.sample() > 0
        && pulses.count() > 0
        && pulses.quantile(0.98) <= probes.sample() * 5 / 4;
  }

  private double usualShare() {
    return (double) bits.countBetween(usualBits(), usualBits()) / (double) bits.count();
  }

  /** The same even pulses follow nearly every strobe, and none comes during it. */
  boolean repeats() {
    return usualShare() >= 0.75 && evenPulses() && 4 * pollsClockedInStrobe < polls();
  }

  boolean plausible() {
    if (polls() == 0 || 5 * clocksInStrobe > clocks) {
      return false;
    } else if (probes.isMapped(latch()) && probes.isMapped(clock())) {
      return true;
    }
    boolean loses = familiar() && port.clocking().losesPulses();
    boolean enough =
        bits.quantile(0.75) >= (loses ? 2 : familiar() ? 3 : 7)
            && usualBits() <= (named() ? 400 : 72);
    return enough && (named() || ((loses || isRegular()) && evenPulses()));
  }

  /** A program reads the same way each time; a data line taken for a latch cuts at random. */
  private boolean isRegular() {
    long width = strobes.median();
    long alike = strobes.countBetween(width / 3 - probes.sample(), width * 3 + probes.sample());
    return (usualShare() > 0.5 || 5 * wholeBytes >= 3 * polls())
        && (10 * alike >= 6 * polls() || latchRestsHigh());
  }

  private boolean latchRestsHigh() {
    return !probes.census(latch()).rests(false)
        || strobes.median() > (followsVideo() ? 2 * usualBits() : 4) * period() + 20 * US;
  }

  /**
   * A SNES reads the mouse's first half by hardware and the second by hand, so allow two widths.
   */
  private boolean evenPulses() {
    long narrow = pulses.quantile(0.2);
    long wide = pulses.quantile(0.8);
    long split = narrow * 3 / 2 + probes.sample();
    long even =
        pulses.countBetween(narrow * 2 / 3 - probes.sample(), split)
            + (bits.greatest() < 16
                ? 0
                : pulses.countBetween(
                    Math.max(split + 1, wide * 2 / 3), wide * 3 / 2 + probes.sample()));
    return 100 * even >= 80 * pulses.count();
  }

  /**
   * Whether other buses have this shape more often than a pad's host does: a chip select that rests
   * high, a clock faster than any console's, JTAG's clock during its TMS pulse, or an output
   * register's latch that follows its bits. Only a reply that is plainly a pad's can outweigh that.
   */
  boolean likeAnotherBus() {
    boolean trails = port.clocking().restsLow() && lead() > 20 * pauses.median() && polls() > 1;
    return !named()
        && (latchRestsHigh()
            || (probes.timed() && period() <= 2 * US)
            || 2 * pollsClockedInStrobe > polls()
            || trails
            || (usualBits() < 7 && !port.clocking().losesPulses())
            || (!followsVideo()
                && (ChannelName.isOfAnotherBus(probes.name(latch()))
                    || ChannelName.isOfAnotherBus(probes.name(clock())))));
  }

  /** Higher for the likelier of two plausible pairs. */
  double score() {
    double names =
        (port.line(Role.LATCH).named() ? 1 : 0) + (port.line(Role.CLOCK).named() ? 1 : 0);
    double shape =
        usualShare()
            + (usualBits() % 8 == 0 ? 0.5 : 0)
            + (usualBits() >= 8 ? 1 : 0)
            - 5.0 * (double) clocksInStrobe / (double) clocks;
    // A data line or a row select can pass for a latch, but is wider, and misses polls.
    return names
        + shape
        + (followsVideo() ? 1 : 0)
        - 0.1 * Math.log((double) (lead() + strobes.median() + 1))
        - 0.02 * Math.log((double) usualBits());
  }
}
