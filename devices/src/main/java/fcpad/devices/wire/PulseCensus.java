package fcpad.devices.wire;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.support.Quantiles;
import fcpad.formats.Edges;

/** The pulses of one line, from its first few thousand edges. */
public record PulseCensus(
    Quantiles lows, Quantiles highs, Quantiles periods, boolean firstLevel, long firstEdge) {
  private static final int ENOUGH = 6000;

  public static PulseCensus of(Edges edges) {
    PulseCensus census =
        new PulseCensus(
            new Quantiles(), new Quantiles(), new Quantiles(), edges.high(), edges.next());
    long last = Edges.NONE;
    long beforeLast = Edges.NONE;
    for (int i = 0; i < ENOUGH && edges.next() != Edges.NONE; i++) {
      long time = edges.next();
      if (last != Edges.NONE) {
        (edges.high() ? census.highs : census.lows).add(time - last);
      }
      if (beforeLast != Edges.NONE) {
        census.periods.add(time - beforeLast);
      }
      beforeLast = last;
      last = time;
      edges.step();
    }
    return census;
  }

  /** Whether the line mostly sits at one level and leaves it in short pulses. */
  public boolean rests(boolean high) {
    Quantiles resting = high ? highs : lows;
    Quantiles pulses = high ? lows : highs;
    if (resting.count() == 0 || pulses.count() == 0) {
      return pulses.count() > 0 || resting.count() == 0 || firstLevel != high;
    }
    return resting.quantile(0.6) > 2 * pulses.median();
  }

  /**
   * Whether all these thousands of edges come with no pause, which no bouncing contact explains.
   */
  public boolean ceaseless() {
    return periods.count() == ENOUGH - 2 && periods.greatest() < 5 * MS;
  }

  /** Whether it pulses briefly once a video frame, as a latch does. */
  public boolean strobesEachFrame() {
    return followsVideo() && highs.quantile(0.9) < 30 * US;
  }

  /** Whether the line repeats once per video frame, at 50 or 60 Hz. */
  public boolean followsVideo() {
    return periods.count() > 0
        && periods.countBetween(15 * MS, 21 * MS) >= 0.8 * (double) periods.count();
  }
}
