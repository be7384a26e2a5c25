package fcpad.formats.table.row;

import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.TextScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The first rows of a table, read only as far as it takes to understand its columns. */
public final class FirstRows {
  private final TextScanner text;
  private final char delimiter;
  private final List<TableRow> rows = new ArrayList<>();
  private final DecimalParser number = new DecimalParser();
  private int width = -1;
  private boolean commasLikely;

  public FirstRows(TextScanner text, KeptLine first) {
    this.text = text;
    delimiter = TableRow.delimiterOf(first.text());
    rows.add(first.row(delimiter));
  }

  public char delimiter() {
    return delimiter;
  }

  /** Reads on until there is a row at {@code index}, if the file has so many. */
  public boolean has(int index) throws IOException {
    while (rows.size() <= index && text.nextLine()) {
      TableRow row = new KeptLine(text).row(delimiter);
      if (row.width() > 0) {
        mend(row);
        rows.add(row);
      }
    }
    return index < rows.size();
  }

  public TableRow get(int index) {
    return rows.get(index);
  }

  /** NaN if there is no such number. */
  public double value(int index, int cell) throws IOException {
    return has(index) && get(index).parse(cell, number) ? number.value() : Double.NaN;
  }

  /** The rows that have been taken from the text. */
  public List<TableRow> taken() {
    return rows;
  }

  /** Says that rows have {@code width} cells, of which the first is a time. */
  public void expect(int width, boolean commasLikely) {
    this.width = width;
    this.commasLikely = commasLikely;
    mend(rows.get(0));
  }

  /** DSView wrote decimal commas between commas, which gives some rows a cell too many. */
  public void mend(TableRow row) {
    if (row.size() > width
        && row.width() == width + 1
        && width > 0
        && (commasLikely || (row.length(1) > 1 && row.bit(width) >= 0))) {
      row.joinFirstTwo(number);
    }
  }
}
