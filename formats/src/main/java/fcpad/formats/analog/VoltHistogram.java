package fcpad.formats.analog;

/** How long a trace spends at each voltage. */
final class VoltHistogram {
  /** The medians of the two halves of a range, and the time spent in each half. */
  record RestingVolts(double low, double high, double timeLow, double timeHigh) {
    double swing() {
      return high - low;
    }

    double middle() {
      return (low + high) / 2;
    }

    double rarer() {
      return Math.min(timeLow, timeHigh);
    }
  }

  private static final int BINS = 4096;

  private final double[] time = new double[BINS];
  private final double[] sum = new double[BINS];
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private double leastStep = Double.POSITIVE_INFINITY;
  private final double meanStep;

  VoltHistogram(VoltTrace trace, double scale, long end) {
    double steps = 0;
    long count = 0;
    double last = 0;
    for (VoltTrace.VoltCursor cursor = trace.cursor(end); cursor.step(); ) {
      double volts = cursor.value() * scale;
      if (Double.isFinite(volts)) {
        least = Math.min(least, volts);
        most = Math.max(most, volts);
        double step = count++ == 0 ? 0 : Math.abs(volts - last);
        steps += step;
        leastStep = step > 0 ? Math.min(leastStep, step) : leastStep;
        last = volts;
      }
    }
    meanStep = steps / (double) Math.max(1, count - 1);
    for (VoltTrace.VoltCursor cursor = trace.cursor(end); count > 0 && cursor.step(); ) {
      double volts = Math.max(least, Math.min(most, cursor.value() * scale));
      double duration = cursor.duration() + 1.0;
      time[bin(volts)] += duration;
      sum[bin(volts)] += duration * volts;
    }
  }

  private int bin(double volts) {
    return Math.max(0, Math.min(BINS - 1, (int) ((volts - least) / (most - least) * BINS)));
  }

  RestingVolts levels() {
    return levels(0, BINS);
  }

  /** A rare spike far outside the logic levels must not pass for one of them. */
  private RestingVolts levels(int first, int end) {
    int from = first;
    int to = end;
    while (from < to - 1 && time[from] == 0) {
      from++;
    }
    while (from < to - 1 && time[to - 1] == 0) {
      to--;
    }
    int half = (from + to + 1) / 2;
    double low = median(from, half);
    RestingVolts all =
        new RestingVolts(
            low, half < to ? median(half, to) : low, total(from, half), total(half, to));
    if (half == to || all.rarer() > total(from, to) / 100) {
      return all;
    }
    RestingVolts rest = all.timeLow() < all.timeHigh() ? levels(half, to) : levels(from, half);
    boolean better = rest.swing() >= 2 && rest.rarer() > 4 * all.rarer() && between(rest) < 0.05;
    return better ? rest : all;
  }

  /** Noise jumps by its whole swing from sample to sample, yet is often found in the middle. */
  boolean isNoise(RestingVolts levels) {
    return between(levels) > 0.05 && meanStep > levels.swing() / 2;
  }

  /** Whether each half of the swing is mostly spent close to its level, as noise's is not. */
  boolean isTight(RestingVolts levels) {
    double margin = levels.swing() / 6;
    return near(levels.low(), margin) > 0.75 * levels.timeLow()
        && near(levels.high(), margin) > 0.75 * levels.timeHigh()
        && between(levels) < 0.05;
  }

  /** Whether the scope shows steps much finer than the swing, which is then no flickering digit. */
  boolean isResolved(RestingVolts levels) {
    return leastStep < levels.swing() / 5;
  }

  private double near(double volts, double margin) {
    return total(bin(volts - margin), bin(volts + margin) + 1);
  }

  /** The share of the time that is spent in the middle fifth of the swing. */
  private double between(RestingVolts levels) {
    return near(levels.middle(), levels.swing() / 10) / total(0, BINS);
  }

  double median() {
    return median(0, BINS);
  }

  private double median(int from, int to) {
    double left = total(from, to) / 2;
    for (int bin = from; bin < to; bin++) {
      left -= time[bin];
      if (left <= 0 && time[bin] > 0) {
        return sum[bin] / time[bin];
      }
    }
    return 0;
  }

  private double total(int from, int to) {
    double total = 0;
    for (int bin = from; bin < to; bin++) {
      total += time[bin];
    }
    return total;
  }
}
