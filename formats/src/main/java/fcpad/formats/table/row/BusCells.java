package fcpad.formats.table.row;

import fcpad.formats.Header;
import fcpad.formats.io.DecimalParser;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * How the cells of a column spell the levels of several channels as one number.
 *
 * @param width the bits that the number may have
 * @param firstBit where this column's channels start, since a wide bus is read in parts
 * @param open whether the width is unknown, so that the highest bit in use will tell it
 */
public record BusCells(int radix, int width, int firstBit, boolean open) {
  /** The most bits that one part has. */
  public static final int PART = 32;

  public static BusCells of(int radix, int width) {
    return new BusCells(radix, width, 0, false);
  }

  /** The number in a cell in lower case, or null if it is none. */
  public @Nullable BigInteger parse(String word) {
    boolean hex = word.startsWith("0x") || word.startsWith("h");
    boolean binary = radix != 16 && (word.startsWith("0b") || word.startsWith("b"));
    String digits = hex || binary ? word.substring(word.startsWith("0") ? 2 : 1) : word;
    if (digits.length() > 2 * Header.MAX_CHANNELS) {
      return null;
    }
    try {
      return new BigInteger(digits.replace(" ", ""), hex ? 16 : binary ? 2 : radix);
    } catch (NumberFormatException e) {
      // A spreadsheet may have given a whole number decimals.
      double value = radix == 10 ? DecimalParser.of(word) : Double.NaN;
      return value == (int) value ? BigInteger.valueOf((int) value) : null;
    }
  }

  /** A negative number is in two's complement, which needs a known width. */
  public boolean holds(BigInteger number) {
    return number.signum() < 0
        ? radix == 10 && !open && number.bitLength() < width
        : number.bitLength() <= width;
  }

  public long part(BigInteger number) {
    return number.shiftRight(firstBit).longValue() & ((1L << Math.min(PART, width - firstBit)) - 1);
  }
}
