package fcpad.formats.io;

import org.jspecify.annotations.Nullable;

/**
 * The name of a bus, as hardware description languages write it: {@code data[7:0]}.
 *
 * @param left with {@code right}, the numbers of its highest and lowest bit
 */
public record BusName(String stem, long left, long right) {
  /** Null unless the name ends with a range. */
  public static @Nullable BusName of(String name) {
    int open = name.lastIndexOf('[');
    int colon = name.lastIndexOf(':');
    if (open <= 0 || colon < open || !name.endsWith("]")) {
      return null;
    }
    double left = DecimalParser.of(name.substring(open + 1, colon));
    double right = DecimalParser.of(name.substring(colon + 1, name.length() - 1));
    boolean whole = left == (int) left && right == (int) right;
    return whole ? new BusName(name.substring(0, open), (long) left, (long) right) : null;
  }

  /** A bus that is known only by its width, and so is numbered from 0. */
  public static BusName numbered(String stem, int width) {
    return new BusName(stem, width - 1, 0);
  }

  public long width() {
    return Math.abs(left - right) + 1;
  }

  /** The name of a bit, counted from the lowest. */
  public String bit(int bit) {
    return stem + "[" + (left < right ? right - bit : right + bit) + "]";
  }
}
