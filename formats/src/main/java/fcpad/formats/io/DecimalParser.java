package fcpad.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.Time;

/** The last number parsed, with a decimal point or comma, kept exactly to 18 digits. */
public final class DecimalParser {
  public static final long TOO_LARGE = Long.MIN_VALUE;

  private static final long[] POWERS = new long[19];

  static {
    POWERS[0] = 1;
    for (int power = 1; power < POWERS.length; power++) {
      POWERS[power] = 10 * POWERS[power - 1];
    }
  }

  private long digits;
  private int exponent;
  private byte mark;
  private boolean plain;

  /** The number in a text, or NaN. */
  public static double of(String text) {
    DecimalParser number = new DecimalParser();
    byte[] bytes = text.strip().getBytes(UTF_8);
    return number.parse(bytes, 0, bytes.length) ? number.value() : Double.NaN;
  }

  /** The number that the digits spell, or a negative one if they spell none. */
  public static long natural(String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  public boolean parse(byte[] bytes, int from, int to) {
    int at = from;
    boolean negative = at < to && bytes[at] == '-';
    if (negative || (at < to && bytes[at] == '+')) {
      at++;
    } else if (at + 2 < to && bytes[at] == -30 && bytes[at + 1] == -120 && bytes[at + 2] == -110) {
      negative = true; // U+2212, the minus sign of some locales
      at += 3;
    }
    int first = at;
    long sum = 0;
    int shift = 0;
    byte point = 0;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        if (point != 0 || (bytes[at] != '.' && bytes[at] != ',')) {
          break;
        }
        point = bytes[at];
      } else if (sum < 100_000_000_000_000_000L) {
        sum = 10 * sum + digit;
        shift -= point == 0 ? 0 : 1;
      } else {
        shift += point == 0 ? 1 : 0;
      }
    }
    digits = negative ? -sum : sum;
    exponent = shift;
    mark = point;
    plain = point == 0 && at == to;
    return at - first > (point == 0 ? 0 : 1) && (at == to || parseExponent(bytes, at, to));
  }

  private boolean parseExponent(byte[] bytes, int from, int to) {
    int at = from + 1;
    boolean negative = at < to && bytes[at] == '-';
    if (negative || (at < to && bytes[at] == '+')) {
      at++;
    }
    if ((bytes[from] | 0x20) != 'e' || at == to || to - at > 4) {
      return false;
    }
    int power = 0;
    for (; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return false;
      }
      power = 10 * power + bytes[at] - '0';
    }
    exponent += negative ? -power : power;
    return true;
  }

  /** Whether it was written with neither a fraction nor an exponent. */
  public boolean plain() {
    return plain;
  }

  /** The point or comma that it was written with, or 0. */
  public byte mark() {
    return mark;
  }

  /** The power of ten that its last digit stands for. */
  public int exponent() {
    return exponent;
  }

  public double value() {
    if (exponent <= 0 && exponent > -POWERS.length) {
      return (double) digits / (double) POWERS[-exponent];
    }
    return digits == 0 ? 0 : digits * Math.pow(10, exponent);
  }

  /** The number times a power of ten, rounded, or {@link #TOO_LARGE} beyond {@link Time#LIMIT}. */
  public long scaled(int shift) {
    int power = exponent + shift;
    if (digits == 0 || power <= -POWERS.length) {
      return 0;
    } else if (power < 0) {
      return Math.floorDiv(digits + POWERS[-power] / 2, POWERS[-power]);
    } else if (power >= POWERS.length || Math.multiplyHigh(Math.abs(digits), POWERS[power]) != 0) {
      return TOO_LARGE;
    }
    long size = Math.abs(digits) * POWERS[power];
    return size < 0 || size > Time.LIMIT ? TOO_LARGE : digits * POWERS[power];
  }
}
