package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.analog.SchmittTrigger;
import fcpad.formats.analog.Threshold;
import fcpad.formats.analog.ThresholdFinder;
import fcpad.formats.analog.VoltTrace;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.BlockSpool;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.row.TableRow;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values in a table into edges. Levels go straight to the store. Volts need a threshold,
 * and if that has to be found, every column waits as a {@link VoltTrace} until the close.
 */
final class CellRecorder implements Closeable {
  private static final long NEVER = Long.MIN_VALUE;
  private static final double BETWEEN_LEVELS = 0.5;
  private static final String NO_LEVEL =
      "is not a level, 0 or 1; if it is volts, add (V) to the name";

  private final EdgeStore store;
  private final Header header;
  private final @Nullable Double threshold;
  private final BlockSpool spool = new BlockSpool(BlockSpool.MEMORY);
  private final ChannelCells[] channels;
  private final boolean severalClocks;
  private final boolean waiting;
  private long start = NEVER;
  private long end = NEVER;
  private long rows;
  private int copies;
  private long lastChange = NEVER;
  private long lastChangeLine;
  private long changedRows;
  private boolean warnedOfMerge;
  private boolean warnedOfGap;

  CellRecorder(TableLayout layout, ReadOptions options, EdgeStore store) {
    this.store = store;
    header = layout.header();
    threshold = options.threshold();
    channels = new ChannelCells[header.channels().size()];
    TableRow first = layout.rows().get(0);
    boolean volts = false;
    int channel = 0;
    for (TableLayout.Group group : layout.groups()) {
      for (TableColumn column : group.columns()) {
        for (int bit = 0; bit < column.channels().size(); bit++, channel++) {
          channels[channel] = new ChannelCells(channel, column, column.holdsVolts(first));
          volts |= channels[channel].volts;
        }
      }
    }
    severalClocks = layout.groups().size() > 1;
    waiting = (volts && threshold == null) || severalClocks;
  }

  /** Announces a row that stands {@code copies} times, from {@code time} to {@code until}. */
  void row(long time, long until, int copies) {
    if (start == NEVER || time < start) {
      start = time;
      if (!waiting) {
        begin();
      }
    }
    this.copies = copies;
    rows += copies;
    end = Math.max(end, until);
    if (!waiting) {
      store.reach(until);
    }
  }

  private void begin() {
    store.begin(header, start);
    if (!header.timed()) {
      store.warn(
          "the table has no times and no sample rate, so only the order of edges is known; give"
              + " the rate with --rate");
    }
  }

  /** Takes a column's value; {@code channel} is the first of the column's. */
  void put(TableRow row, int channel, long time, double value) throws CaptureException {
    ChannelCells cells = channels[channel];
    if (Double.isNaN(value)) {
      if (!warnedOfGap) {
        store.warn("line " + row.line() + ": a cell has no value; the level before it is held");
      }
      warnedOfGap = true;
    } else if (cells.column.bus() == null) {
      cells.put(row, time, value);
    } else if (value != cells.busValue) {
      cells.busValue = value;
      for (int bit = 0; bit < cells.column.channels().size(); bit++) {
        channels[channel + bit].put(row, time, (double) ((long) value >>> bit & 1));
      }
    }
  }

  /** Whether each channel has a column of its own and a level, which goes straight to the store. */
  boolean takesOnlyLevels() {
    for (ChannelCells cells : channels) {
      if (cells.volts || cells.column.bus() != null) {
        return false;
      }
    }
    return !waiting;
  }

  /** Takes note of a channel's last edge, which went to the store without passing here. */
  void noteFlip(int channel, long time, boolean high) {
    channels[channel].value = high ? 1 : 0;
    channels[channel].changed = time;
    lastChange = Math.max(lastChange, time);
  }

  /** Takes note of such rows, of which the last is at {@code time}. */
  void noteRows(long time, long until, int count, long changed) {
    row(time, until, count);
    changedRows += changed;
  }

  boolean isEmpty() {
    return start == NEVER;
  }

  /** How many rows have changed a level. */
  long changedRows() {
    return changedRows;
  }

  /** Records what has been waiting. */
  @Override
  public void close() throws IOException {
    try (spool) {
      if (start == NEVER) {
        return;
      } else if (waiting) {
        begin();
        store.reach(end);
      }
      ThresholdFinder finder = new ThresholdFinder();
      for (ChannelCells cells : channels) {
        cells.survey(finder);
      }
      for (ChannelCells cells : channels) {
        cells.replay(finder);
      }
      finder.report(store);
    }
  }

  private final class ChannelCells {
    private final int channel;
    private final TableColumn column;
    private boolean volts;
    private double value = TableColumn.NO_DATA;

    /** The last value of the whole column, if this is the first channel of a bus. */
    private double busValue = TableColumn.NO_DATA;

    private long changed = NEVER;
    private @Nullable VoltTrace trace;
    private @Nullable SchmittTrigger trigger;
    private @Nullable CaptureException stray;
    private long rowsOfVolts;

    ChannelCells(int channel, TableColumn column, boolean volts) {
      this.channel = channel;
      this.column = column;
      this.volts = volts;
    }

    void put(TableRow row, long time, double next) throws CaptureException {
      if (next != 0 && next != 1) {
        noteVolts(row, next);
      }
      if (next == value) {
        return;
      }
      boolean first = Double.isNaN(value);
      if (!first && rowsOfVolts == 0) {
        checkTime(row, time);
      }
      value = next;
      emit(time, first);
    }

    /** A column that starts with a bare 0 or 1 may yet be volts, unless it has moved as a level. */
    private void noteVolts(TableRow row, double next) throws CaptureException {
      if (rowsOfVolts == 0 && column.holds() == TableDialect.Cells.EITHER) {
        if (!volts && changed != NEVER) {
          throw column.problem(row, NO_LEVEL);
        }
        stray =
            next % 1 == 0 && row.length(column.cell()) < 3 ? column.problem(row, NO_LEVEL) : null;
      }
      rowsOfVolts += copies;
      if (!volts) {
        volts = true;
        if (!Double.isNaN(value) && !waiting) {
          emit(start, true);
        }
      }
    }

    private void emit(long time, boolean first) throws CaptureException {
      if (waiting || (volts && threshold == null)) {
        trace = trace == null ? new VoltTrace(spool) : trace;
        trace.add(time, (float) value);
      } else if (volts && threshold != null) {
        trigger = trigger == null ? trigger(Threshold.given(threshold)) : trigger;
        trigger.put(time, value * column.heading().voltsPerUnit());
      } else {
        store.set(channel, first ? start : time, value != 0);
      }
    }

    private void checkTime(TableRow row, long time) throws CaptureException {
      if (time == changed) {
        throw row.problem(
            Complaints.quote(name())
                + " changes twice at "
                + Time.seconds(time)
                + " s"
                + Complaints.ROUNDED);
      } else if (row.line() != lastChangeLine) {
        if ((time == lastChange || time == start) && !warnedOfMerge && !severalClocks) {
          warnedOfMerge = true;
          store.warn(
              "line " + row.line() + ": rows that differ have the same time" + Complaints.ROUNDED);
        }
        lastChange = time;
        lastChangeLine = row.line();
        changedRows++;
      }
      changed = time;
    }

    private SchmittTrigger trigger(Threshold at) {
      return new SchmittTrigger(at, store, channel, name(), start);
    }

    private String name() {
      return header.channels().get(channel);
    }

    void survey(ThresholdFinder finder) throws CaptureException {
      if (stray != null && rowsOfVolts == 1 && rows > 4) {
        throw stray;
      }
      double scale = column.heading().voltsPerUnit();
      if (trace != null && (!volts || threshold == null) && (rowsOfVolts > 0 || scale != 1)) {
        finder.survey(channel, name(), trace, scale, end);
      }
    }

    void replay(ThresholdFinder finder) throws CaptureException {
      if (trace != null) {
        Threshold at =
            finder.has(channel)
                ? finder.threshold(channel)
                : Threshold.given(volts && threshold != null ? threshold : BETWEEN_LEVELS);
        trigger = trigger(at);
        trigger.replay(trace, column.heading().voltsPerUnit());
      }
      if (volts && trigger != null) {
        trigger.finish(end);
      }
    }
  }
}
