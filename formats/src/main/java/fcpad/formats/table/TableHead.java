package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.table.row.ColumnHeading;
import fcpad.formats.table.row.FirstRows;
import fcpad.formats.table.row.KeptLine;
import fcpad.formats.table.row.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The headings of a table, from its rows of names and units.
 *
 * @param start with {@code step}, the seconds that a Rigol heading gives for the samples
 * @param step NaN if the heading gives none
 */
record TableHead(List<ColumnHeading> all, double start, double step) {
  static TableHead of(TablePreamble preamble, TableRow first, char delimiter)
      throws CaptureException {
    List<KeptLine> titles = preamble.titles();
    List<String> last = cells(titles, 1, first, delimiter);
    List<String> above = cells(titles, 2, first, delimiter);
    List<String> names = last;
    List<String> units = List.of();
    double start = 0;
    double step = Double.NaN;
    int stated = above.size() - 2;
    if (stated > 0 && above.get(stated).equalsIgnoreCase("start") && last.size() == above.size()) {
      if (!hasOwnTimes(above, last)) {
        start = DecimalParser.of(last.get(stated));
        step = DecimalParser.of(last.get(stated + 1));
      }
      names = above.subList(0, stated);
      units = last.subList(0, stated);
    } else if (areUnits(last)) {
      units = last;
      names = above.size() >= last.size() && above.size() <= first.size() ? above : List.of();
    } else if (isSpoiltRow(last, above)) {
      throw titles.get(titles.size() - 1).row(delimiter).firstWord();
    } else if (last.size() == 1 && first.width() > 1) {
      names = List.of();
    }
    List<ColumnHeading> all = new ArrayList<>();
    for (int cell = 0; cell < Math.max(names.size(), units.size()); cell++) {
      String name = cell < names.size() ? names.get(cell) : "";
      String plain = TablePreamble.squeeze(name);
      if (plain.startsWith("t0=")) {
        start = seconds(plain);
      } else if (plain.startsWith("tinc=")) {
        step = seconds(plain);
      } else {
        all.add(ColumnHeading.of(name, cell < units.size() ? units.get(cell) : ""));
      }
    }
    if (all.isEmpty()) {
      while (all.size() < first.width()) {
        all.add(ColumnHeading.of("", ""));
      }
    }
    return new TableHead(all, start, step);
  }

  /**
   * RigolWFM copies Rigol's heading, but its X column holds times where Rigol's has the unit
   * Sequence, and its start and increment may describe the screen.
   */
  private static boolean hasOwnTimes(List<String> names, List<String> units) {
    for (int cell = 0; cell < names.size(); cell++) {
      ColumnHeading heading = ColumnHeading.of(names.get(cell), units.get(cell));
      if (heading.word().equals("x")) {
        return !heading.unit().isEmpty() && !heading.isCount();
      }
    }
    return false;
  }

  /** A Tektronix TBS gives each channel six columns: three of settings, time, volts and a gap. */
  static TableHead beside(FirstRows rows) throws IOException {
    List<ColumnHeading> all = new ArrayList<>();
    for (int cell = 0; cell < rows.get(0).width(); cell++) {
      all.add(ColumnHeading.of("", cell == 3 ? "s" : ""));
    }
    for (int index = 1; index < 8 && rows.has(index); index++) {
      for (int cell = 4; cell < all.size(); cell += 6) {
        if (rows.get(index).text(cell - 4).equalsIgnoreCase("source")) {
          all.set(cell, ColumnHeading.of(rows.get(index).text(cell - 3), ""));
        }
      }
    }
    return new TableHead(all, 0, Double.NaN);
  }

  private static double seconds(String setting) {
    return DecimalParser.of(setting.substring(setting.indexOf('=') + 1).replace("s", ""));
  }

  /** The cells of a line counted from the last. Logic 1 keeps commas here when rows have tabs. */
  private static List<String> cells(
      List<KeptLine> titles, int back, TableRow first, char delimiter) {
    if (titles.size() < back) {
      return List.of();
    }
    KeptLine line = titles.get(titles.size() - back);
    List<String> cells = line.row(delimiter).texts();
    if (cells.size() != first.width() && line.row(',').width() == first.width()) {
      cells = line.row(',').texts();
    } else if (cells.size() == 1
        && line.row().width() == first.width()
        && TableRow.delimiterOf(line.text()) != ' ') {
      cells = line.row().texts();
    }
    if (!cells.isEmpty() && cells.get(0).startsWith("#")) {
      cells.set(0, cells.get(0).substring(1).strip());
    }
    // With spaces for a delimiter, "Time [s]" has come apart.
    for (int cell = cells.size() - 1; delimiter == ' ' && cell >= 0; cell--) {
      if (cell > 0 && (cells.get(cell).startsWith("[") || cells.get(cell).startsWith("("))) {
        String unit = cells.remove(cell);
        cells.set(cell - 1, cells.get(cell - 1) + " " + unit);
      } else if (cells.get(cell).isEmpty()) {
        cells.remove(cell);
      }
    }
    return cells;
  }

  private static boolean areUnits(List<String> cells) {
    boolean any = false;
    for (String cell : cells) {
      if (ColumnHeading.isUnit(cell)
          || cell.equals("-")
          || (cell.startsWith("(") && cell.endsWith(")"))) {
        any = true;
      } else if (!cell.isEmpty()
          && !(any && (cell.equalsIgnoreCase("value") || cell.equalsIgnoreCase("trigger")))) {
        return false;
      }
    }
    return any;
  }

  /** Whether what seems a row of names is the first row of numbers, with a word among them. */
  private static boolean isSpoiltRow(List<String> last, List<String> above) {
    int numbers = 0;
    for (String cell : last) {
      numbers += Double.isNaN(DecimalParser.of(cell)) ? 0 : 1;
    }
    return numbers > 0
        && numbers == last.size() - 1
        && above.size() == last.size()
        && !ColumnHeading.of(last.get(0), "").isTime();
  }
}
