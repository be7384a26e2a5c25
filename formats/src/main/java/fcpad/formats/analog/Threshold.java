package fcpad.formats.analog;

/**
 * Where volts turn from low to high.
 *
 * @param hysteresis how far past the threshold they must go, either way; infinite on a flat line
 */
public record Threshold(double volts, double hysteresis) {
  public static Threshold given(double volts) {
    return new Threshold(volts, Math.min(0.2, Math.abs(volts) / 10));
  }

  /** Beyond every value, so that the level does not hang on the first sample. */
  static Threshold flat(boolean high) {
    return new Threshold(high ? -Double.MAX_VALUE : Double.MAX_VALUE, Double.POSITIVE_INFINITY);
  }
}
