package fcpad.devices.bus.shift.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.List;

/** A line's pulses, grouped by the pauses between them, for when no latch frames them. */
final class ClockBursts {
  private static final int ENOUGH = 60;

  private record Burst(long first, long last) {}

  private final Channels channels;
  private final PortLine clock;
  private final List<Burst> bursts = new ArrayList<>();
  private final Quantiles sizes = new Quantiles();
  private final Cadence cadence = new Cadence();
  private final long period;

  ClockBursts(Channels channels, int channel) {
    this.channels = channels;
    PulseCensus census = channels.census(channel);
    period = census.periods().median();
    clock =
        GlitchLimits.clock(
            channels, channel, census.highs().quantile(0.99) < census.lows().quantile(0.99));
    Edges line = clock.open(channels.recording());
    while (line.next() != Edges.NONE && bursts.size() < ENOUGH) {
      long first = line.next();
      long last = first;
      int edges = 0;
      for (;
          line.next() != Edges.NONE && line.next() - last <= 6 * period && edges < 1000;
          line.step(), edges++) {
        last = line.next();
      }
      bursts.add(new Burst(first, last));
      sizes.add(edges / 2);
      cadence.add(first);
    }
  }

  int channel() {
    return clock.channel();
  }

  long usualPulses() {
    return sizes.median();
  }

  /** The same one to four bytes each time, at a pad's speed and once a video frame. */
  boolean areLikePolls() {
    long pulses = usualPulses();
    return channels.timed()
        && bursts.size() >= 3
        && pulses % 4 == 0
        && pulses >= 8
        && pulses <= 32
        && period > 2 * US
        && period < 200 * US
        && 10 * sizes.countBetween(pulses, pulses) >= 8 * sizes.count()
        && (cadence.frame() > 0 || clock.named() || (cadence.steady() && period > 5 * US));
  }

  /** Whether a line moves just after the clock rises, as a shift register's output does. */
  boolean areFollowedBy(int channel) {
    CleanEdges cause = clock.open(channels.recording());
    Edges line = channels.recording().edges(channel);
    int prompt = 0;
    int edges = 0;
    for (; line.next() != Edges.NONE && edges < 4 * ENOUGH; line.step(), edges++) {
      prompt +=
          cause.advanceTo(line.next())
                  && cause.last() >= line.next() - Poll.SETTLE - channels.sample()
              ? 1
              : 0;
    }
    return prompt >= 2 && 5 * prompt >= 2 * edges;
  }

  /** Whether a line rests low, and is high from before each burst until after it. */
  boolean areInsideHighsOf(int channel) {
    CleanEdges line = GlitchLimits.raw(channels, channel, Role.LATCH).open(channels.recording());
    int inside = 0;
    for (Burst burst : bursts) {
      inside +=
          line.advanceTo(burst.first())
                  && line.next() > burst.last()
                  && line.last() > burst.first() - 2 * MS
              ? 1
              : 0;
    }
    return 10 * inside >= 9 * bursts.size() && channels.census(channel).rests(false);
  }
}
