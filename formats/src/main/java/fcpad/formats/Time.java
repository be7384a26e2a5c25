package fcpad.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Every time is a count of picoseconds in a {@code long}. */
public final class Time {
  public static final long NS = 1_000;
  public static final long US = 1_000 * NS;
  public static final long MS = 1_000 * US;
  public static final long SECOND = 1_000 * MS;

  /** The furthest a time may lie from zero, 46 days, so that no difference of two overflows. */
  public static final long LIMIT = 4_000_000 * SECOND;

  public static final long MAX_RATE = SECOND;

  private static final String[] UNITS = {"ps", "ns", "us", "ms", "s"};
  private static final String[] RATES = {"Hz", "kHz", "MHz", "GHz"};

  private Time() {}

  /** When a sample was taken, to the nearest picosecond; the error does not accumulate. */
  public static long ofSample(long sample, long rate) {
    long whole = Math.multiplyExact(sample / rate, SECOND);
    return Math.addExact(whole, Math.round((double) (sample % rate) * SECOND / rate));
  }

  /** The sample nearest to a time. */
  public static long toSample(long time, long rate) {
    return time / SECOND * rate + Math.round((double) (time % SECOND) * rate / SECOND);
  }

  /** Seconds, exactly, with no trailing zeros. */
  public static String seconds(long time) {
    return BigDecimal.valueOf(time, 12).stripTrailingZeros().toPlainString();
  }

  /** A duration to three figures, such as {@code 15.6 us}. */
  public static String format(long duration) {
    return duration == 0 ? "0 ns" : scaled(duration, 3, UNITS);
  }

  public static String formatRate(long rate) {
    return scaled(rate, 6, RATES);
  }

  private static String scaled(long value, int figures, String[] units) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(figures));
    int unit = Math.min((rounded.precision() - rounded.scale() - 1) / 3, units.length - 1);
    return rounded.movePointLeft(3 * unit).stripTrailingZeros().toPlainString() + " " + units[unit];
  }

  /** Reads {@code 1.5s}, {@code 200 ns} or bare seconds. */
  public static long parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u');
    String problem = "'" + text + "' is not a time such as 1.5s, 20ms or 200ns";
    for (int unit = 0; unit < UNITS.length; unit++) {
      if (plain.endsWith(UNITS[unit])) {
        String digits = plain.substring(0, plain.length() - UNITS[unit].length());
        return number(digits, 3 * unit, LIMIT, problem);
      }
    }
    return number(plain, 12, LIMIT, problem);
  }

  /** Reads {@code 24MHz}, {@code 2.4 MHz}, {@code 500k} or bare hertz. {@code m} is always mega. */
  public static long parseRate(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    plain = plain.endsWith("hz") ? plain.substring(0, plain.length() - 2).strip() : plain;
    int prefix = plain.isEmpty() ? 0 : "kmg".indexOf(plain.charAt(plain.length() - 1)) + 1;
    String problem = "'" + text + "' is not a sample rate such as 24MHz";
    String digits = prefix == 0 ? plain : plain.substring(0, plain.length() - 1);
    long rate = number(digits, 3 * prefix, MAX_RATE, problem);
    if (rate <= 0) {
      throw new IllegalArgumentException(problem);
    }
    return rate;
  }

  private static long number(String digits, int shift, long limit, String problem) {
    try {
      BigDecimal value = new BigDecimal(digits.strip()).scaleByPowerOfTen(shift);
      // Rounding 1e-999999999 would take minutes.
      if (value.scale() < 100 && value.abs().compareTo(BigDecimal.valueOf(limit)) <= 0) {
        return value.setScale(0, RoundingMode.HALF_UP).longValue();
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException(problem, e);
    }
    throw new IllegalArgumentException(problem);
  }
}
