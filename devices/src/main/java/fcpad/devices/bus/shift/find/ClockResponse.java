package fcpad.devices.bus.shift.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.shift.poll.DataEdge;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.List;

/** How far the edges of a line answer a host's strobe and clock. */
final class ClockResponse {
  private static final int ENOUGH_EDGES = 400;
  private static final int MOST_POLLS = 2000;

  // In bits. Another signal's edge falls just after a clock about once in a few thousand.

  private static final double PROMPT = -15;
  private static final double MOST_PROMPT = -20;

  /** A steady but slow answer is also what a line looks like that is set up for the next clock. */
  private static final double SLOW = -14;

  private static final double SLOW_ON_A_STRANGE_HOST = -6;
  private static final double LOADS_ONLY = -10;

  /** A 4021 shows its first bit as the strobe rises, and an SPI device as its chip select falls. */
  private static final double LOADS_AT_FALL = 6;

  private final HostHabits host;
  private final PortLine line;
  private final Quantiles delays = new Quantiles();
  private final AnswerDelay rises = new AnswerDelay();
  private final AnswerDelay falls = new AnswerDelay();
  private int loads;
  private int loadsAtFall;
  private int conversions;
  private int strays;
  private int hastyAnswers;

  ClockResponse(Channels channels, HostHabits host, int channel) {
    this.host = host;
    line = GlitchLimits.data(channels, channel, Role.DATA, host.shortPeriod());
    gather(channels.recording());
    long slack = Math.max(US / 2, host.shortPeriod() / 10) + 2 * channels.sample();
    long tight = 50 * NS + channels.sample();
    rises.settle(tight, slack);
    falls.settle(tight, slack);
  }

  /** A clone pad's line is flat until the first press, which may be minutes in. */
  private void gather(Recording recording) {
    Port port = host.port().with(Role.DATA, line);
    long from = recording.start();
    for (int polls = 0; polls < MOST_POLLS && edges() < ENOUGH_EDGES; polls++) {
      long edge = line.open(recording.from(from)).next();
      if (edge == Edges.NONE) {
        return;
      }
      PollSegmenter stretch =
          new PollSegmenter(port, recording.from(Math.max(from, edge - 50 * MS)));
      Poll poll = stretch.next();
      for (int quiet = 0;
          poll != null
              && polls < MOST_POLLS
              && edges() < ENOUGH_EDGES
              && (quiet < 8 || poll.rise < edge);
          poll = stretch.next()) {
        quiet = add(poll) ? 0 : quiet + 1;
        polls += quiet == 0 ? 1 : 0;
        from = poll.end - 1;
      }
      if (poll == null) {
        return;
      }
    }
  }

  private boolean add(Poll poll) {
    int before = edges();
    for (Poll each : Lists.join(List.of(poll), poll.idle)) {
      for (DataEdge edge : each.edges(Role.DATA)) {
        add(each, edge);
      }
    }
    return edges() > before;
  }

  private void add(Poll poll, DataEdge edge) {
    switch (edge.cause()) {
      case STROBE -> loads++;
      case SHIFT, LATE -> delays.add(edge.delay());
      case CONVERSION -> conversions++;
      case STRAY -> strays++;
      case CHATTER -> {}
    }
    long sample = poll.port().sample();
    boolean atFall =
        edge.cause() == DataEdge.Cause.STROBE
            && edge.time() >= poll.fall
            && edge.time() <= poll.fall + Poll.SETTLE + sample;
    if (atFall) {
      loadsAtFall += poll.fall - poll.rise > 2 * Poll.SETTLE + sample ? 1 : 0;
    } else if (edge.cause() != DataEdge.Cause.CHATTER) {
      (edge.rising() ? rises : falls).add(poll, edge.time());
    }
    hastyAnswers += edge.bit() == 1 && edge.delay() <= promptly() ? 1 : 0;
  }

  private int edges() {
    return loads + conversions + strays + (int) delays.count();
  }

  HostHabits host() {
    return host;
  }

  PortLine line() {
    return line;
  }

  int channel() {
    return line.channel();
  }

  long delay() {
    return delays.median();
  }

  Port.Clocking clocking() {
    long fall = falls.delay(delay());
    // The first pulse of a gated clock is ignored, unless the line is seen to answer it.
    long blind = host.clocksAtOnce() && hastyAnswers == 0 ? host.blindTime() : 0;
    // An edge whose pulse was lost between samples only looks late.
    long rise = host.losesPulses() ? fall : rises.delay(fall);
    return new Port.Clocking(fall, rise, host.losesPulses(), blind, false, false);
  }

  /** The share of its edges that the host explains, with prompt answers counting most. */
  double share() {
    return edges() == 0
        ? 0
        : (double) (edges() - strays + delays.countBetween(0, promptly())) / edges();
  }

  private long promptly() {
    return 1500 * NS + 2 * host.port().sample() + (host.port().timed() ? 0 : US);
  }

  /** What its edges say for its being this host's data line; zero if nothing. */
  double cost() {
    double atFall = loadsAtFall > 0 && loadsAtFall == loads && !host.familiar() ? LOADS_AT_FALL : 0;
    if (isPrompt() || risesSlowly()) {
      return Math.max(MOST_PROMPT, PROMPT - Math.log((double) delays.count() + 1) / Math.log(2))
          + atFall;
    } else if (isSlow() && host.familiar()) {
      return SLOW;
    } else if (isSlow() && host.steady() && delay() < host.period() / 3) {
      return SLOW_ON_A_STRANGE_HOST + atFall;
    }
    return onlyLoads() && host.familiar() ? LOADS_ONLY : 0;
  }

  /** It moves just after the clock rises, as only a shift register does. */
  boolean isPrompt() {
    boolean loses = host.losesPulses();
    long prompt = delays.countBetween(0, promptly());
    return 100L * prompt >= (loses ? 8L : 20L) * edges()
        && prompt > 0
        && (loses || (2 * strays <= edges() && 10 * prompt >= 6 * delays.count()));
  }

  private boolean isSteady() {
    return rises.isSteady()
        && falls.isSteady()
        && 4 * (rises.count() + falls.count() + loadsAtFall) >= 3 * edges();
  }

  /** It falls at once and rises a steady while later, as with a weak pull-up. */
  private boolean risesSlowly() {
    return isSteady()
        && falls.count() >= 2
        && falls.delay(Long.MAX_VALUE) <= promptly()
        && !onlyLoads();
  }

  /** It moves a steady while after the clock rises, as from a slow microcontroller. */
  private boolean isSlow() {
    long steady = delays.countBetween(delay() / 2, delay() * 3 / 2 + host.port().sample());
    return delays.count() > 0
        && 4 * delays.count() >= edges()
        && (isSteady() || (4 * strays <= edges() && 10 * steady >= 6 * delays.count()));
  }

  /** It moves with the strobe alone, as from a register that gets no clock. */
  boolean onlyLoads() {
    return loads > 0 && 10 * loads >= 9 * edges();
  }

  /** It moves at both edges of the strobe, as from a register that shifts at the second. */
  boolean shiftsAtStrobeFall() {
    return loadsAtFall > 0 && loadsAtFall < loads && 20 * loadsAtFall >= loads;
  }

  /** It moves milliseconds after the strobe, as an Arkanoid's does. */
  boolean loadsLate() {
    return conversions > 0 && conversions > strays;
  }

  /** Not one of its edges could be the end of a conversion. */
  boolean neverLoadsLate() {
    return conversions == 0;
  }

  /** Its edges take no notice of the host. */
  boolean isUnrelated() {
    return strays >= 8 && 4 * strays >= 3 * edges();
  }
}
