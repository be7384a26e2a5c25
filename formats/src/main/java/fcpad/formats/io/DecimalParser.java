package fcpad.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.Time;

/** The last number parsed, with a decimal point or comma, kept exactly to 18 digits. */
public final class DecimalParser {
  public static final long TOO_LARGE = Long.MIN_VALUE;

  public static final int DIGITS_KEPT = 18;

  /** A number this large has no room for another digit. */
  private static final long FULL = 100_000_000_000_000_000L;

  private static final long[] POWERS = new long[19];

  /** For each of the powers, the largest number whose product with it is a time. */
  private static final long[] LARGEST = new long[POWERS.length];

  static {
    for (int power = 0; power < POWERS.length; power++) {
      POWERS[power] = power == 0 ? 1 : 10 * POWERS[power - 1];
      LARGEST[power] = Time.LIMIT / POWERS[power];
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
    boolean negative = from < to && bytes[from] == '-';
    int first = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
    if (from + 2 < to && bytes[from] == -30 && bytes[from + 1] == -120 && bytes[from + 2] == -110) {
      negative = true; // U+2212, the minus sign of some locales
      first += 3;
    }
    digits = 0;
    int kept = appendDigits(bytes, first, to);
    int at = kept == to ? to : skipDigits(bytes, kept, to);
    exponent = at - kept;
    plain = at == to;
    mark = at < to && (bytes[at] == '.' || bytes[at] == ',') ? bytes[at] : 0;
    if (mark != 0) {
      kept = appendDigits(bytes, ++at, to);
      exponent -= kept - at;
      at = kept == to ? to : skipDigits(bytes, kept, to);
    }
    digits = negative ? -digits : digits;
    return at - first > (mark == 0 ? 0 : 1) && (at == to || parseExponent(bytes, at, to));
  }

  /** Takes as many digits as there is room for, and gives where it stopped. */
  @Inline
  private int appendDigits(byte[] bytes, int from, int to) {
    long sum = digits;
    int at = from;
    for (; at < to && sum < FULL; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        break;
      }
      sum = 10 * sum + digit;
    }
    digits = sum;
    return at;
  }

  private static int skipDigits(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at;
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

  /** Adds to the number, in units of its last digit. */
  public void add(long units) {
    digits += units;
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
  @Inline
  public long scaled(int shift) {
    int power = exponent + shift;
    if (digits == 0 || power <= -POWERS.length) {
      return 0;
    } else if (power < 0) {
      return Math.floorDiv(digits + POWERS[-power] / 2, POWERS[-power]);
    }
    boolean fits = power < POWERS.length && digits <= LARGEST[power] && -digits <= LARGEST[power];
    return fits ? digits * POWERS[power] : TOO_LARGE;
  }
}
