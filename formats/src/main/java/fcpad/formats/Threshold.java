package fcpad.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Where volts turn from low to high.
 *
 * @param hysteresis how far past the threshold they must go, either way; infinite on a flat line
 */
record Threshold(double volts, double hysteresis) {
  /** Less is noise or crosstalk. The smallest logic swing in use on a port is 3.3 V. */
  private static final double LEAST_SWING = 0.95;

  /** TTL's threshold, which tells whether a line that never moves is high. */
  private static final double TTL = 1.4;

  static Threshold given(double volts) {
    return new Threshold(volts, Math.min(0.2, Math.abs(volts) / 10));
  }

  /** Halfway between the two levels at which a line rests, with a tenth of the swing each way. */
  static Threshold find(Trace trace, double scale, long end) {
    Histogram histogram = new Histogram(trace, scale, end);
    Histogram.Levels levels = histogram.levels();
    if (levels.swing() >= LEAST_SWING && !histogram.isNoise(levels)) {
      return new Threshold(levels.middle(), levels.swing() / 10);
    }
    // Beyond every value, so that the level does not hang on the first sample.
    return new Threshold(
        histogram.median() > TTL ? -Double.MAX_VALUE : Double.MAX_VALUE, Double.POSITIVE_INFINITY);
  }

  String describe() {
    if (Double.isInfinite(hysteresis)) {
      return "none (no clear swing of 1 V, taken as " + (volts < 0 ? "high)" : "low)");
    }
    BigDecimal rounded = BigDecimal.valueOf(volts).setScale(2, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString() + " V";
  }
}
