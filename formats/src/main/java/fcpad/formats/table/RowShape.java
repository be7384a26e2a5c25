package fcpad.formats.table;

import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.Inline;
import fcpad.formats.io.TextScanner;
import fcpad.formats.table.row.EightBytes;
import fcpad.formats.table.row.TableRow;
import java.util.ArrayList;
import java.util.List;

/**
 * What the rows of an analyzer's export have in common with one of them, the model: every byte but
 * the levels and the last digits of the time.
 */
final class RowShape {
  private static final int SIZE = EightBytes.SIZE;
  private static final int MOST_DIGITS = 2 * SIZE;
  private static final long EIGHT_DIGITS = 100_000_000;

  /** A piece has its levels in the lowest bit of its bytes, so eight pieces share one number. */
  private static final int MOST_PIECES = Byte.SIZE;

  /** Eight bytes of a row, with masks for the bits that are as in the model and those to read. */
  private record Piece(int offset, long model, long fixed, long read) {}

  private final EightBytes text;
  private final int timeEnd;

  // The sixteen bytes that end the time, of which its last digits are read.
  private final Piece high;
  private final Piece low;

  /** All the rest of a row: what follows the time, and then what precedes those bytes. */
  private final Piece[] pieces;

  // The higher digits seldom change.
  private long highBytes;
  private long highNumber;

  private long digits;
  private long levels;

  /**
   * The model is the current line, and one that {@link #fits}. {@code text} has the same buffer.
   */
  RowShape(TextScanner line, EightBytes text, TableRow model, TableColumn[] columns) {
    this.text = text;
    int start = line.from();
    timeEnd = model.length(0);
    int count = 0;
    while (count < Math.min(timeEnd, MOST_DIGITS)
        && isDigit(line.bytes()[start + timeEnd - 1 - count])) {
      count++;
    }
    high = endOfTime(start, timeEnd - MOST_DIGITS, timeEnd - count);
    low = endOfTime(start, timeEnd - SIZE, timeEnd - count);
    long levelBits = 0;
    for (TableColumn column : columns) {
      levelBits |= levelBit(model.start(column.cell()) - start);
    }
    List<Piece> all = new ArrayList<>();
    addPieces(all, start, timeEnd, line.position() - start, levelBits);
    addPieces(all, start, 0, timeEnd - MOST_DIGITS, 0);
    pieces = all.toArray(new Piece[0]);
  }

  /** A negative offset is in the row before, which does not count. */
  private Piece endOfTime(int start, int offset, int firstDigit) {
    long beforeDigits = EightBytes.first(firstDigit - offset);
    long fixed = beforeDigits & ~EightBytes.first(-offset);
    return new Piece(offset, text.at(start + offset), fixed, ~beforeDigits);
  }

  private void addPieces(List<Piece> all, int start, int from, int to, long levelBits) {
    for (int offset = from; offset < to; offset += SIZE) {
      long own = (levelBits >>> all.size()) & EightBytes.EACH;
      all.add(
          new Piece(offset, text.at(start + offset), EightBytes.first(to - offset) & ~own, own));
    }
  }

  /** Whether the current line is a time with no exponent, and then bare levels. */
  static boolean fits(TextScanner line, TableRow row, TableColumn[] columns) {
    int start = line.from();
    int timeEnd = start + row.length(0);
    // The digits of a time are fetched backwards from its end.
    if (!row.liesIn(line.bytes())
        || row.start(0) != start
        || timeEnd < MOST_DIGITS
        || line.position() - timeEnd > MOST_PIECES * SIZE) {
      return false;
    }
    for (TableColumn column : columns) {
      if (row.bit(column.cell()) < 0) {
        return false;
      }
    }
    int digits = 0;
    for (int at = start; at < timeEnd; at++) {
      digits += isDigit(line.bytes()[at]) ? 1 : 0;
      if (line.bytes()[at] > '9') {
        return false;
      }
    }
    return digits <= DecimalParser.DIGITS_KEPT;
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }

  /** The bit of {@link #levels} for the level at an offset in a row. */
  long levelBit(int offset) {
    int afterTime = offset - timeEnd;
    return 1L << (Byte.SIZE * (afterTime % SIZE) + afterTime / SIZE);
  }

  /** Reads the row at {@code start}; false if it has another shape. */
  @Inline
  boolean read(int start) {
    long unlike = 0;
    long bits = 0;
    for (int index = 0; index < pieces.length; index++) {
      Piece piece = pieces[index];
      long eight = text.at(start + piece.offset);
      unlike |= (eight ^ piece.model) & piece.fixed;
      bits |= (eight & piece.read) << index;
    }
    long upper = text.at(start + high.offset);
    long lower = text.at(start + low.offset);
    unlike |= ((upper ^ high.model) & high.fixed) | ((lower ^ low.model) & low.fixed);
    if ((upper & high.read) != highBytes) {
      highBytes = upper & high.read;
      highNumber = EightBytes.number(upper, high.read);
    }
    long lowNumber = EightBytes.number(lower, low.read);
    levels = bits;
    digits = highNumber * EIGHT_DIGITS + lowNumber;
    return unlike == 0 && lowNumber >= 0 && highNumber >= 0;
  }

  /** The number that the last digits of the time spell, in the row last read. */
  long digits() {
    return digits;
  }

  long levels() {
    return levels;
  }
}
