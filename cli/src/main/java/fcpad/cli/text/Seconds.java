package fcpad.cli.text;

import fcpad.formats.Time;

/**
 * Times as decimal seconds. Every frame has one, and BigDecimal would cost more than all the rest
 * of its line.
 */
public final class Seconds {
  private static final int PICO_DIGITS = 12;
  private static final int MICRO_DIGITS = 6;

  private Seconds() {}

  /** With all its digits and no trailing zero, as in {@code 0.0266393} or {@code 2}. */
  public static String exact(long time) {
    long count = time;
    int places = PICO_DIGITS;
    for (; places > 0 && count % 10 == 0; places--) {
      count /= 10;
    }
    return decimal(count, places);
  }

  /** To the nearest microsecond, as in {@code 0.010000}. */
  public static String rounded(long time) {
    return decimal(Long.signum(time) * ((Math.abs(time) + Time.US / 2) / Time.US), MICRO_DIGITS);
  }

  private static String decimal(long count, int places) {
    String digits = Long.toString(Math.abs(count));
    if (digits.length() <= places) {
      digits = "0".repeat(places + 1 - digits.length()) + digits;
    }
    int point = digits.length() - places;
    return (count < 0 ? "-" : "")
        + digits.substring(0, point)
        + (places == 0 ? "" : ".")
        + digits.substring(point);
  }
}
