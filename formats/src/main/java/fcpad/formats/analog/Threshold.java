package fcpad.formats.analog;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Where volts turn from low to high.
 *
 * @param hysteresis how far past the threshold they must go, either way; infinite on a flat line
 */
public record Threshold(double volts, double hysteresis) {
  /** Less is taken for noise. */
  private static final double LEAST_SWING = 0.95;

  /** TTL's threshold, which tells whether a line that never moves is high. */
  private static final double TTL = 1.4;

  public static Threshold given(double volts) {
    return new Threshold(volts, Math.min(0.2, Math.abs(volts) / 10));
  }

  /** Halfway between the two levels at which a line rests, with a tenth of the swing each way. */
  public static Threshold find(VoltTrace trace, double scale, long end) {
    VoltHistogram histogram = new VoltHistogram(trace, scale, end);
    VoltHistogram.RestingVolts levels = histogram.levels();
    if (isSignal(levels) && !histogram.isNoise(levels)) {
      return new Threshold(levels.middle(), levels.swing() / 10);
    }
    // Beyond every value, so that the level does not hang on the first sample.
    return new Threshold(
        histogram.median() > TTL ? -Double.MAX_VALUE : Double.MAX_VALUE, Double.POSITIVE_INFINITY);
  }

  /** Rare excursions of under 2 V are crosstalk, unless they span the levels of 1.8 V logic. */
  private static boolean isSignal(VoltHistogram.RestingVolts levels) {
    boolean frequent = levels.rarer() > (levels.timeLow() + levels.timeHigh()) / 20;
    return levels.swing() >= 2
        || (levels.swing() >= LEAST_SWING
            && (frequent || (levels.low() < 0.5 && levels.high() > 1.6)));
  }

  public String describe() {
    if (Double.isInfinite(hysteresis)) {
      return "none (flat or noise, taken as " + (volts < 0 ? "high)" : "low)");
    }
    BigDecimal rounded = BigDecimal.valueOf(volts).setScale(2, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString() + " V";
  }
}
