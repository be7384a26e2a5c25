package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.table.row.BusCells;
import fcpad.formats.table.row.ColumnHeading;
import fcpad.formats.table.row.TableRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table that holds one channel, or several as the bits of a number.
 *
 * @param cell its place in a row
 * @param bus null unless it holds bits
 */
record TableColumn(
    int cell,
    ColumnHeading heading,
    TableDialect.Cells holds,
    List<String> channels,
    @Nullable BusCells bus) {
  /** What {@link #value} gives for an empty cell or an X. */
  static final double NO_DATA = Double.NaN;

  private static final int WORD_BITS = 16;

  static TableColumn of(
      int cell, ColumnHeading heading, String name, TablePreamble preamble, TableRow first) {
    String word = heading.word();
    String sample = first.text(cell).toLowerCase(Locale.ROOT);
    if (word.equals("d7d0") || word.equals("d15d8") || word.equals("d15d0")) {
      int lowest = word.endsWith("8") ? 8 : 0;
      return bits(cell, heading, "D", lowest, word.equals("d15d0") ? 16 : 8, 16);
    } else if (name.endsWith("]") && List.of("datahex", "databin", "datadec").contains(word)) {
      int radix = word.endsWith("hex") ? 16 : word.endsWith("bin") ? 2 : 10;
      return bits(cell, heading, "Channel ", 0, WORD_BITS, radix);
    } else if (preamble.dialect() == TableDialect.WAVEFORMS
        && first.width() == 2
        && preamble.mentions("rawdata\n")) {
      return bits(cell, heading, "DIO ", 0, 32, 10);
    } else if (preamble.dialect() == TableDialect.WAVEFORMS && sample.length() > 1) {
      int digits = Math.min(sample.length() - 1, 32);
      if (sample.startsWith("h")) {
        return bits(cell, heading, name + "[", 0, Math.min(4 * digits, 32), 16);
      } else if (sample.startsWith("b")) {
        return bits(cell, heading, name + "[", 0, digits, 2);
      }
    }
    if (preamble.mentions("digilentwaveformslogic") && !word.matches("dio\\d+")) {
      // A bus in decimal states no width, and may well start at 0 or 1.
      List<String> channels = names(name + "[", 0, BusCells.PART);
      return new TableColumn(
          cell,
          heading,
          TableDialect.Cells.LEVELS,
          channels,
          new BusCells(10, BusCells.PART, 0, true));
    }
    TableDialect.Cells holds = preamble.dialect().cells();
    if (heading.isLogic() || heading.isVolts()) {
      holds = heading.isLogic() ? TableDialect.Cells.LEVELS : TableDialect.Cells.VOLTS;
    } else if (holds == TableDialect.Cells.LEVELS && sample.contains(".")) {
      holds = TableDialect.Cells.EITHER;
    }
    return new TableColumn(cell, heading, holds, List.of(name), null);
  }

  private static TableColumn bits(
      int cell, ColumnHeading heading, String prefix, int lowest, int count, int radix) {
    List<String> channels = names(prefix, lowest, count);
    return new TableColumn(
        cell, heading, TableDialect.Cells.LEVELS, channels, BusCells.of(radix, count));
  }

  private static List<String> names(String prefix, int lowest, int count) {
    List<String> channels = new ArrayList<>();
    for (int bit = lowest; bit < lowest + count; bit++) {
      channels.add(prefix + bit + (prefix.endsWith("[") ? "]" : ""));
    }
    return channels;
  }

  /** Whether a word stands for a level, or for the lack of one. */
  static boolean isLevel(String cell) {
    return !cell.isEmpty() && level(cell.toLowerCase(Locale.ROOT)) != -1;
  }

  /** Whether a cell is text that no reading could be. */
  static boolean isProse(String cell) {
    return !cell.isEmpty()
        && Character.isLetter(cell.charAt(0))
        && !isLevel(cell)
        && !cell.equalsIgnoreCase("infinity")
        && cell.length() > 3;
  }

  private static double level(String word) {
    return switch (word) {
      case "h", "high", "true" -> 1;
      case "l", "low", "false" -> 0;
      case "", "x" -> NO_DATA;
      default -> -1;
    };
  }

  boolean holdsVolts(TableRow first) {
    return holds == TableDialect.Cells.VOLTS
        || (holds == TableDialect.Cells.EITHER
            && first.bit(cell) < 0
            && first.parse(cell, new DecimalParser()));
  }

  /** The level, the bits or the number of units in a row. */
  double value(TableRow row, DecimalParser number) throws CaptureException {
    int bit = row.bit(cell);
    if (bit >= 0 && (bus == null || bus.firstBit() == 0)) {
      return bit;
    } else if (bus != null) {
      return bits(row, bus);
    } else if (row.parse(cell, number)) {
      double value = number.value();
      if (holds == TableDialect.Cells.LEVELS && value != 0 && value != 1) {
        throw problem(row, "is not a level, 0 or 1");
      }
      // Instruments write 9.9E+37 for a reading that they do not have.
      return Math.abs(value) > 1e30 ? NO_DATA : value;
    }
    String word = row.text(cell).toLowerCase(Locale.ROOT);
    if (level(word) != -1) {
      return level(word);
    } else if (holds == TableDialect.Cells.VOLTS
        && (word.endsWith("∞") || word.endsWith("infinity"))) {
      return word.startsWith("-") || word.startsWith("−")
          ? Double.NEGATIVE_INFINITY
          : Double.POSITIVE_INFINITY;
    }
    throw problem(row, "is not a number" + row.hint(cell));
  }

  private double bits(TableRow row, BusCells cells) throws CaptureException {
    String word = row.text(cell).toLowerCase(Locale.ROOT);
    if (word.isEmpty() || word.endsWith("x")) {
      return NO_DATA;
    } else if (cells.open() && level(word) != -1) {
      return level(word);
    }
    BigInteger number = cells.parse(word);
    if (number == null) {
      throw problem(row, "is not a number");
    } else if (!cells.holds(number)) {
      throw problem(
          row, number.signum() < 0 ? "is negative" : "has more than " + cells.width() + " bits");
    }
    return (double) cells.part(number);
  }

  boolean isOpenBus() {
    return bus != null && bus.open();
  }

  CaptureException problem(TableRow row, String cause) {
    String column = bus == null ? channels.get(0) : heading.name();
    return row.problem(
        Complaints.quote(row.text(cell)) + " under " + Complaints.quote(column) + " " + cause);
  }
}
