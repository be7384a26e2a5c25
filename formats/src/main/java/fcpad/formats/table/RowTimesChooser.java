package fcpad.formats.table;

import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.row.ColumnHeading;
import fcpad.formats.table.row.FirstRows;
import java.io.IOException;

/** Chooses how the rows of a table get their times. */
final class RowTimesChooser {
  private static final int NONE = SampleTimes.NO_CELL;

  private static final int EVEN_ROWS = 16;

  private final TablePreamble preamble;
  private final TableHead headings;
  private final FirstRows rows;
  private final EdgeStore store;
  private final long givenRate;
  private final long rate;
  private final double interval;
  private boolean timed = true;

  RowTimesChooser(
      TablePreamble preamble, TableHead headings, FirstRows rows, long givenRate, EdgeStore store)
      throws IOException {
    this.preamble = preamble;
    this.headings = headings;
    this.rows = rows;
    this.store = store;
    this.givenRate = givenRate;
    rate = givenRate > 0 ? givenRate : preamble.rate();
    if (TablePreamble.isBesideSettings(rows.get(0))) {
      interval = rows.value(1, 1);
    } else if (preamble.mentions("startincrement\n") && Double.isNaN(headings.step())) {
      interval = evenStep();
    } else {
      interval = Double.isNaN(headings.step()) ? preamble.interval() : headings.step();
    }
  }

  /** RigolWFM has a row for each sample. This gives the seconds between them, or 0 if uneven. */
  private double evenStep() throws IOException {
    int cell = 0;
    while (cell < headings.all().size() - 1 && !headings.all().get(cell).isTime()) {
      cell++;
    }
    double step = rows.value(1, cell) - rows.value(0, cell);
    int last = 1;
    for (; last < EVEN_ROWS && rows.has(last + 1); last++) {
      if (!(Math.abs(rows.value(last + 1, cell) - rows.value(last, cell) - step) < step / 1000)) {
        return 0;
      }
    }
    double unit = Math.pow(10, ColumnHeading.power(headings.all().get(cell).unit()));
    // Whole picoseconds shed the noise of the subtraction.
    return Math.rint((rows.value(last, cell) - rows.value(0, cell)) / last * unit) / Time.SECOND;
  }

  /** The times in a column, or those of a table that has none. */
  RowTimes of(int cell) throws IOException {
    if (!Double.isNaN(headings.step())) {
      double start = headings.start() * Time.SECOND;
      if (!(hasInterval() && Math.abs(start) < (double) Time.LIMIT)) {
        throw rows.get(0).problem("the start and increment above this row are impossible");
      }
      double period = givenRate > 0 ? (double) Time.SECOND / givenRate : interval * Time.SECOND;
      return new SampleTimes(cell, Math.round(start), period);
    } else if (cell == NONE) {
      return counted(NONE);
    }
    ColumnHeading heading = headings.all().get(cell);
    boolean sigrok = preamble.dialect() == TableDialect.SIGROK;
    if (sigrok && rows.value(0, cell) == 0 && rows.value(1, cell) == 0) {
      // sigrok writes a column of zeros when its input is a VCD or raw file.
      return counted(NONE);
    } else if (heading.isCount()
        || (heading.name().isEmpty() && heading.unit().isEmpty() && !sigrok && countsRows(cell))) {
      return counted(cell);
    } else if (IsoTimes.looksLike(rows.get(0).text(cell))) {
      return new IsoTimes(cell);
    } else if (!heading.unit().isEmpty()
        && ColumnHeading.power(heading.unit()) == ColumnHeading.NO_UNIT) {
      throw rows.get(0)
          .problem(
              "the times are in "
                  + Complaints.quote(heading.unit())
                  + ", which is not s, ms, us, ns or ps"
                  + (preamble.isUtf8() ? "" : "; save the file as UTF-8"));
    }
    long fileRate = preamble.rate() > 0 ? preamble.rate() : givenRate;
    double ticks = rows.value(0, cell);
    if (fileRate > 0 && isSigrokColumn(cell, heading, fileRate, sigrok)) {
      return SampleTimes.ofSigrok(cell, fileRate, rate, ticks);
    } else if (givenRate > 0
        && heading.name().isEmpty()
        && heading.unit().isEmpty()
        && areWhole(cell)) {
      return counted(cell);
    } else if (sigrok && fileRate == 0 && ticks > 0 && 1000 % ticks != 0) {
      store.warn("sigrok's time column drifts at some sample rates; give the rate with --rate");
    }
    boolean scope = preamble.dialect().cells() == TableDialect.Cells.VOLTS;
    return new PrintedTimes(cell, heading, scope && hasInterval() ? interval : 0, store);
  }

  /** Whole numbers in the unit that sigrok takes for the rate. Without its header, it starts so. */
  private boolean isSigrokColumn(int cell, ColumnHeading heading, long fileRate, boolean sigrok)
      throws IOException {
    long perSecond = SampleTimes.sigrokTicks(fileRate);
    double ticks = rows.value(0, cell);
    if (!sigrok) {
      long cutPeriod = perSecond / fileRate;
      return (heading.name().equals("Time") || heading.name().isEmpty())
          && heading.unit().isEmpty()
          && ticks == (double) cutPeriod;
    }
    boolean whole = ticks % 1 == 0 && (ticks > 0 || !(rows.value(1, cell) % 1 > 0));
    return whole
        && (heading.unit().isEmpty()
            || Math.round(Math.pow(10, 12 - ColumnHeading.power(heading.unit()))) == perSecond);
  }

  private boolean areWhole(int cell) throws IOException {
    return rows.value(0, cell) % 1 == 0
        && rows.value(1, cell) % 1 == 0
        && rows.value(2, cell) % 1 == 0;
  }

  private boolean countsRows(int cell) throws IOException {
    return rows.value(0, cell) == 0 && rows.value(1, cell) == 1 && rows.value(2, cell) == 2;
  }

  private RowTimes counted(int cell) {
    if (rate == 0 && hasInterval()) {
      return new SampleTimes(cell, 0, interval * Time.SECOND);
    }
    timed = rate > 0;
    return SampleTimes.atRate(cell, rate);
  }

  private boolean hasInterval() {
    return interval >= 1e-12 && interval < 1e6;
  }

  /** Samples per second, or 0 if nobody says. */
  long rate() {
    return rate == 0 && hasInterval() ? Math.round(1 / interval) : rate;
  }

  boolean timed() {
    return timed;
  }
}
