package fcpad.cli.text;

import fcpad.formats.Time;

/**
 * Times as decimal seconds. Every frame has one, and BigDecimal would cost more than all the rest
 * of its line.
 */
public final class Seconds {
  private static final int MILLION = 1_000_000;

  private Seconds() {}

  /** With all its digits and no trailing zero, as in {@code 0.0266393} or {@code 2}. */
  public static void appendExact(StringBuilder text, long time) {
    long micros = Math.abs(time) / Time.US;
    appendMicros(text, time < 0, micros);
    int picos = text.length();
    appendSixDigits(text, (int) (Math.abs(time) - micros * Time.US));
    text.deleteCharAt(picos);
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    text.setLength(text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  /** To the nearest microsecond, as in {@code 0.010000}. */
  public static void appendRounded(StringBuilder text, long time) {
    long micros = (Math.abs(time) + Time.US / 2) / Time.US;
    appendMicros(text, time < 0 && micros > 0, micros);
  }

  private static void appendMicros(StringBuilder text, boolean negative, long micros) {
    int whole = (int) (micros / MILLION);
    if (negative) {
      text.append('-');
    }
    text.append(whole);
    appendSixDigits(text, (int) (micros - (long) whole * MILLION));
  }

  /** A point and the digits. The million keeps the leading zeros, and its 1 becomes the point. */
  private static void appendSixDigits(StringBuilder text, int digits) {
    int point = text.length();
    text.append(MILLION + digits).setCharAt(point, '.');
  }
}
