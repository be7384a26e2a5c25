package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.TextScanner;
import fcpad.formats.store.BlockSpool;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.row.TableRow;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Reads the rows of a CSV or other table, in any {@link TableDialect}. */
public final class TableReader {
  static final String SIGROK_ANALOG =
      "sigrok-cli garbles text that has analog channels; save the capture as .sr, or export only"
          + " the logic channels with -C";

  private final TextScanner text;
  private final EdgeStore store;
  private final TableLayout layout;
  private final CellRecorder recorder;
  private final TableLayout.Group[] groups;
  private final TableColumn[][] columns;
  private final double[][] values;
  private final long[] times;
  private final long[] lastTimes;
  private final DecimalParser number = new DecimalParser();
  private long rows;

  private TableReader(
      TextScanner text, EdgeStore store, TableLayout layout, CellRecorder recorder) {
    this.text = text;
    this.store = store;
    this.layout = layout;
    this.recorder = recorder;
    groups = layout.groups().toArray(new TableLayout.Group[0]);
    columns = new TableColumn[groups.length][];
    values = new double[groups.length][];
    times = new long[groups.length];
    lastTimes = new long[groups.length];
    for (int group = 0; group < groups.length; group++) {
      columns[group] = groups[group].columns().toArray(new TableColumn[0]);
      values[group] = new double[columns[group].length];
      lastTimes[group] = Long.MIN_VALUE;
    }
  }

  public static void read(TextScanner text, ReadOptions options, EdgeStore store)
      throws IOException {
    TableLayout layout = new TableLayout(text, options, store);
    if (!layout.hasOpenBus()) {
      read(text, layout, options, store);
      return;
    }
    try (EdgeStore wide = new EdgeStore(BlockSpool.MEMORY)) {
      try {
        read(text, layout, options, wide);
      } finally {
        if (wide.begun()) {
          OpenBuses.copy(layout.columns(), wide, store);
        }
      }
    }
  }

  private static void read(
      TextScanner text, TableLayout layout, ReadOptions options, EdgeStore store)
      throws IOException {
    try (CellRecorder recorder = new CellRecorder(layout, options, store)) {
      new TableReader(text, store, layout, recorder).readRows();
    }
  }

  private void readRows() throws IOException {
    for (TableRow row : layout.rows().taken()) {
      take(row, false);
    }
    boolean counted = groups.length == 1 && groups[0].times().counted();
    TableRow row = new TableRow(layout.rows().delimiter());
    boolean timeFirst = groups.length == 1 && groups[0].timeCell() == 0 && !counted;
    AlikeRows alike = new AlikeRows(text, groups[0].times(), columns[0], recorder, store);
    while (text.nextLine()) {
      if (take(row.view(text), counted) && timeFirst) {
        rows += alike.readAfter(row, lastTimes[0]);
        lastTimes[0] = alike.time();
      }
    }
    if (recorder.isEmpty()) {
      throw text.problem("the table has no row of samples");
    } else if (layout.dialect() == TableDialect.SIGROK
        && groups[0].timeCell() != SampleTimes.NO_CELL) {
      warnOfLostTiming(counted);
    }
  }

  /** False if the row holds no sample. */
  private boolean take(TableRow row, boolean skipRepeats) throws CaptureException {
    try {
      if (!parse(row)) {
        return false;
      } else if (!row.whole() && lostExponent(row)) {
        store.warn(Complaints.cutAt(row.line()));
        return false;
      }
    } catch (CaptureException e) {
      if (isRemark(row)) {
        return false;
      } else if (row.whole() || rows == 0 || !looksCut(row)) {
        throw e;
      }
      store.warn(Complaints.cutAt(row.line()));
      return false;
    }
    int repeats = skipRepeats ? text.skipRepeats() : 0;
    int channel = 0;
    for (int group = 0; group < groups.length; group++) {
      long time = times[group];
      boolean present = time != Long.MIN_VALUE;
      if (present) {
        recorder.row(time, groups[group].times().end(row, time, repeats), 1 + repeats);
        lastTimes[group] = time;
      }
      for (int at = 0; at < columns[group].length; at++) {
        if (present) {
          recorder.put(row, channel, time, values[group][at]);
        }
        channel += columns[group][at].channels().size();
      }
    }
    rows += 1 + repeats;
    return true;
  }

  /** Checks a whole row before any of it is recorded; false if it is blank. */
  private boolean parse(TableRow row) throws CaptureException {
    layout.rows().mend(row);
    int width = row.width();
    if (width == 0) {
      return false;
    } else if (width > layout.width()
        || (width < layout.needed() && !row.whole())
        || (row.size() < layout.needed() && groups.length == 1)) {
      throw row.problem(
          "the row has "
              + width
              + (width == 1 ? " cell, " + Complaints.quote(row.text(0)) + "," : " cells")
              + " where the table has "
              + layout.width()
              + " columns");
    }
    for (int group = 0; group < groups.length; group++) {
      if (groups.length > 1 && row.length(groups[group].timeCell()) == 0) {
        for (TableColumn column : columns[group]) {
          if (row.length(column.cell()) > 0) {
            throw column.problem(row, "has no time");
          }
        }
        times[group] = Long.MIN_VALUE;
        continue;
      }
      times[group] = groups[group].times().time(row, rows);
      if (times[group] < lastTimes[group]) {
        throw row.problem(
            "time runs backwards, from "
                + Time.seconds(lastTimes[group])
                + " s to "
                + Time.seconds(times[group])
                + " s");
      }
      for (int at = 0; at < columns[group].length; at++) {
        values[group][at] = columns[group][at].value(row, number);
      }
    }
    return true;
  }

  /** A cut leaves a row short of cells, or spoils its last one. */
  private boolean looksCut(TableRow row) {
    int last = layout.width() - 1;
    if (row.width() != layout.width()) {
      return row.width() < layout.needed();
    }
    String cell = row.text(last);
    return !row.parse(last, number)
        && (cell.startsWith("\"")
            || !Double.isNaN(DecimalParser.of(cell + "0"))
            || cell.equals("0x"));
  }

  /** What is left of 8.00e-02 may still be a number, and a much larger one. */
  private boolean lostExponent(TableRow row) {
    String model = layout.rows().get(0).text(layout.needed() - 1).toLowerCase(Locale.ROOT);
    String cell = row.text(layout.needed() - 1).toLowerCase(Locale.ROOT);
    return !Double.isNaN(DecimalParser.of(model))
        && model.contains("e")
        && layout.dialect().cells() == TableDialect.Cells.VOLTS
        && (!cell.contains("e")
            || cell.length() - cell.indexOf('e') < model.length() - model.indexOf('e'));
  }

  /** Whether a line among the rows is a comment, or one of sigrok's notices. */
  private boolean isRemark(TableRow row) throws CaptureException {
    List<String> cells = row.texts();
    String line = String.join(",", cells);
    String plain = TablePreamble.squeeze(line);
    if (plain.startsWith("metasamplerate:") && row.whole()) {
      long rate = TablePreamble.rate(text, line.substring(line.indexOf(':') + 1));
      if (rate != layout.statedRate()) {
        throw row.problem("the sample rate changes inside the capture");
      }
    } else if (layout.dialect() == TableDialect.SIGROK
        && plain.contains(":")
        && plain.endsWith("vdc")) {
      throw row.problem(SIGROK_ANALOG);
    }
    // A spreadsheet's #N/A or #### stands in a full row, and is no comment.
    boolean marked = line.startsWith("#") || line.startsWith(";");
    return line.startsWith("META ")
        || plain.equals("frame-begin")
        || plain.equals("frame-end")
        || line.startsWith("# ")
        || line.startsWith("; ")
        || (marked && cells.size() < layout.width());
  }

  /** sigrok's dedup loses the timing if the times are all 0 or, after 0.5.2, only count rows. */
  private void warnOfLostTiming(boolean zeros) {
    long rate = layout.statedRate();
    boolean gapless = rate > 0 && Time.toSample(lastTimes[0], rate) == rows - 1;
    if ((zeros || gapless) && rows >= 8 && recorder.changedRows() >= rows * (zeros ? 0.5 : 0.8)) {
      store.warn(
          "most rows differ from the one before; if this was exported with dedup=true its"
              + " timing is lost, so export it again without");
    }
  }
}
