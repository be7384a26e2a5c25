package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.shift.DataEdge;
import fcpad.devices.bus.shift.Poll;
import fcpad.devices.bus.shift.PollSegmenter;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.List;

/** How far the edges of a line answer a host's strobe and clock. */
final class ClockResponse {
  private static final int ENOUGH_MOVES = 400;
  private static final int MOST_POLLS = 2000;

  private final HostHabits host;
  private final PortLine line;
  private final Quantiles delays = new Quantiles();
  private int loads;
  private int conversions;
  private int strays;

  ClockResponse(Channels probes, HostHabits host, int channel) {
    this.host = host;
    line = GlitchLimits.data(probes, channel, Role.DATA, host.period());
    Port port = host.port().with(Role.DATA, line);
    // A clone pad's line is flat until the first press, which may be minutes in.
    long from = probes.recording().start();
    for (int polls = 0; polls < MOST_POLLS && moves() < ENOUGH_MOVES; ) {
      long edge = line.open(probes.recording().from(from)).next();
      PollSegmenter stretch =
          new PollSegmenter(
              port,
              probes.recording().from(Math.max(from, edge == Edges.NONE ? edge : edge - 50 * MS)));
      Poll poll = edge == Edges.NONE ? null : stretch.next();
      for (int quiet = 0;
          poll != null
              && polls < MOST_POLLS
              && moves() < ENOUGH_MOVES
              && (quiet < 8 || poll.rise < edge);
          poll = stretch.next()) {
        quiet = add(poll) ? 0 : quiet + 1;
        polls += quiet == 0 ? 1 : 0;
        from = poll.end - 1;
      }
      if (poll == null) {
        return;
      }
      polls++;
    }
  }

  private boolean add(Poll poll) {
    int before = moves();
    for (Poll each : Lists.join(List.of(poll), poll.idle)) {
      for (DataEdge move : DataEdge.of(each, Role.DATA)) {
        switch (move.cause()) {
          case STROBE -> loads++;
          case SHIFT, LATE -> delays.add(move.delay());
          case CONVERSION -> conversions++;
          case STRAY -> strays++;
        }
      }
    }
    return moves() > before;
  }

  private int moves() {
    return loads + conversions + strays + (int) delays.count();
  }

  HostHabits host() {
    return host;
  }

  PortLine line() {
    return line;
  }

  long delay() {
    return delays.median();
  }

  /** The share of its edges that the host explains, with prompt answers counting most. */
  double score() {
    return moves() == 0
        ? 0
        : (double) (moves() - strays + delays.countBetween(0, promptly())) / moves();
  }

  private long promptly() {
    return 1500 * NS + 2 * host.port().sample() + (host.port().timed() ? 0 : US);
  }

  /** It moves just after the clock rises, as only a shift register does. */
  boolean isPrompt() {
    boolean loses = host.port().clocking().losesPulses();
    long prompt = delays.countBetween(0, promptly());
    return 100L * prompt >= (loses ? 8L : 20L) * moves()
        && prompt > 0
        && (loses || (2 * strays <= moves() && 10 * prompt >= 6 * delays.count()));
  }

  /** It moves a steady while after the clock rises, as from a slow microcontroller. */
  boolean isSlow() {
    long steady = delays.countBetween(delay() / 2, delay() * 3 / 2 + host.port().sample());
    return delays.count() > 0
        && 4 * strays <= moves()
        && 4 * delays.count() >= moves()
        && 10 * steady >= 6 * delays.count();
  }

  /** It moves with the strobe alone, as from a register that gets no clock. */
  boolean onlyLoads() {
    return loads > 0 && 10 * loads >= 9 * moves();
  }
}
