package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.US;

import fcpad.devices.bus.direct.QuadraturePair;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.PortLine;
import fcpad.formats.Edges;
import fcpad.formats.Recording;

/**
 * What the first steps of two lines say for their being a quadrature pair. In a true pair the lines
 * take turns, so that the count travels; in a false one it only wobbles.
 *
 * @param cost in bits
 * @param steady it runs one way at one speed, as a motor or a pair of clocks does
 * @param quick how far apart its quicker steps are
 * @param restsHigh it lingers with both lines high, where a ball stops anywhere
 */
record PairMotion(double cost, int steps, boolean steady, long quick, boolean restsHigh) {
  static final PairMotion STILL = new PairMotion(0, 0, false, Long.MAX_VALUE, true);

  /** Four steps in five go the way of the one before, against one in two by chance. */
  private static final double ONWARD = -0.7;

  private static final double BACK = 1.3;

  /** A low sample rate can also put two steps together. */
  private static final double BOTH_AT_ONCE = 1;

  private static final double MOST = 14;

  /** A hand changes speed smoothly, while a line that follows another does so at once. */
  private static final int MOST_CHANGE_OF_PACE = 20;

  /** No hand makes steps quicker. */
  private static final long QUICKEST = 10 * US;

  /** One roll of a stick from a direction to the next, and back, is as many steps. */
  private static final int FEW = 6;

  private static final int ENOUGH = 600;

  static PairMotion of(PortLine one, PortLine other, Recording recording) {
    QuadraturePair pair = new QuadraturePair(one, other, recording);
    Quantiles gaps = new Quantiles();
    Quantiles rests = new Quantiles();
    Quantiles holds = new Quantiles();
    double cost = 0;
    int steps = 0;
    int turns = 0;
    int heading = 0;
    long last = recording.start();
    long gapBefore = 0;
    for (; steps < ENOUGH && pair.next() != Edges.NONE; steps++) {
      long gap = pair.next() - last;
      last = pair.next();
      (pair.leadingHigh() && pair.trailingHigh() ? rests : holds).add(gap);
      int step = pair.step();
      boolean even =
          !recording.header().timed()
              || (gap >= QUICKEST
                  && Math.max(gap, gapBefore) / MOST_CHANGE_OF_PACE <= Math.min(gap, gapBefore));
      if (step == 0) {
        cost += BOTH_AT_ONCE;
      } else if (step == -heading) {
        cost += BACK;
        turns++;
      } else if (step == heading) {
        cost += even ? ONWARD : 0;
      }
      if (steps > 0) {
        gaps.add(gap + gapBefore);
      }
      heading = step;
      gapBefore = gap;
    }
    boolean steady = turns == 0 && gaps.quantile(0.9) < gaps.quantile(0.1) * 11 / 10;
    // However long it goes on, a pair earns the most only if nearly every step is onward.
    return new PairMotion(
        Math.min(MOST, Math.max(cost, -MOST * Math.max(0, cost / (ONWARD * Math.max(1, steps))))),
        steps,
        steady,
        steps < 2 ? Long.MAX_VALUE : gaps.quantile(0.3) / 2,
        steps < FEW || rests.quantile(0.4) > 2 * holds.median());
  }

  boolean travels() {
    return cost < 2 * ONWARD;
  }
}
