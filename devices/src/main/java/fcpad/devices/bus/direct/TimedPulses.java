package fcpad.devices.bus.direct;

import fcpad.devices.Feed;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/** The pulses of a line that times a charge. One edge of each is slow, and may chatter. */
public final class TimedPulses implements Feed<TimedPulses.Pulse> {
  /** {@code end} is {@link Edges#NONE} if the capture ends first. */
  public record Pulse(long start, long end) {
    public long width() {
      return end - start;
    }
  }

  /** Chatter lasts less than one part in this many of a cycle, whatever the host's rate. */
  private static final int CHATTER_SHARE = 24;

  private final Edges line;
  private final long chatter;
  private long ended = Long.MIN_VALUE / 2;
  private @Nullable Pulse ahead;

  public TimedPulses(PortLine line, boolean restsHigh, long chatter, Recording recording) {
    this.line = line.open(recording);
    this.chatter = chatter;
    if (this.line.high() != restsHigh && this.line.next() != Edges.NONE) {
      ended = passEdge();
    }
    ahead = pulse();
  }

  /** For how long a line with these pulses may chatter. */
  public static long chatter(PulseCensus census) {
    return Math.min(
        PortLine.MOST_CHATTER,
        Math.max(census.lows().quantile(0.99), census.highs().quantile(0.99)) / CHATTER_SHARE);
  }

  @Override
  public @Nullable Pulse next() {
    Pulse pulse = ahead;
    ahead = pulse();
    while (pulse != null && ahead != null && ahead.start() - pulse.start() < chatter) {
      pulse = new Pulse(pulse.start(), ahead.end());
      ahead = pulse();
    }
    return pulse;
  }

  private @Nullable Pulse pulse() {
    while (line.next() != Edges.NONE) {
      long start = passEdge();
      long before = start - ended;
      ended = passEdge();
      if (before > chatter || ended == Edges.NONE || ended - start > chatter) {
        return new Pulse(start, ended);
      }
    }
    return null;
  }

  private long passEdge() {
    long time = line.next();
    if (time != Edges.NONE) {
      line.step();
    }
    return time;
  }
}
