package fcpad.devices;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.formats.Edges;

/** The pulses of one line, from its first few thousand edges. */
record Census(Spread lows, Spread highs, Spread periods, boolean firstLevel, long firstEdge) {
  private static final int ENOUGH = 6000;

  static Census of(Edges edges) {
    Census census =
        new Census(new Spread(), new Spread(), new Spread(), edges.high(), edges.next());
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
  boolean rests(boolean high) {
    Spread resting = high ? highs : lows;
    Spread pulses = high ? lows : highs;
    if (resting.count() == 0 || pulses.count() == 0) {
      return pulses.count() > 0 || resting.count() == 0 || firstLevel != high;
    }
    return resting.quantile(0.6) > 2 * pulses.median();
  }

  /**
   * Whether all these thousands of edges come with no pause, which no bouncing contact explains.
   */
  boolean ceaseless() {
    return periods.count() == ENOUGH - 2 && periods.greatest() < 5 * MS;
  }

  /** Whether it pulses briefly once a video frame, as a latch does. */
  boolean strobesEachFrame() {
    return followsVideo() && highs.quantile(0.9) < 30 * US;
  }

  /** Whether the line repeats once per video frame, at 50 or 60 Hz. */
  boolean followsVideo() {
    return periods.count() > 0
        && periods.countBetween(15 * MS, 21 * MS) >= 0.8 * (double) periods.count();
  }
}
