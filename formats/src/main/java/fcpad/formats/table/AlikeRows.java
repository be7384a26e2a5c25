package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.io.Inline;
import fcpad.formats.io.TextScanner;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.row.EightBytes;
import fcpad.formats.table.row.TableRow;

/**
 * Reads on from a row of a time and levels, for as long as the rows have its {@link RowShape} and
 * their times rise. Nearly all of an analyzer's export does. Such rows need no cutting into cells
 * and no checks, and only their flips are recorded. Every other row is left to {@link TableReader}.
 */
final class AlikeRows {
  /** No two of its runs of six bits are the same. */
  private static final long DE_BRUIJN = 0x03f79d71b4cb0a89L;

  private final TextScanner text;
  private final RowTimes times;
  private final TableColumn[] columns;
  private final CellRecorder recorder;
  private final EdgeStore store;
  private final DecimalParser number = new DecimalParser();

  private final EightBytes eights = new EightBytes();

  /** The channel of each of a shape's levels, by its {@link #slot}. */
  private final int[] channelOf = new int[Long.SIZE];

  /** For each channel, when these rows last flipped it. */
  private final long[] flippedAt;

  private long loaded = -1;
  private long time;
  private long changedRows;

  /** The table has its times in the first cell, and a channel in each of the columns. */
  AlikeRows(
      TextScanner text,
      RowTimes times,
      TableColumn[] columns,
      CellRecorder recorder,
      EdgeStore store) {
    this.text = text;
    this.times = times;
    this.columns = columns;
    this.recorder = recorder;
    this.store = store;
    flippedAt = new long[columns.length];
  }

  /**
   * Records the rows in the text's buffer that follow {@code model} and are like it, and counts
   * them. The model is the text's current line, and has just been recorded at {@code modelTime}.
   */
  int readAfter(TableRow model, long modelTime) throws CaptureException {
    time = modelTime;
    int length = text.position() - text.from();
    int nextEnd = text.position() + length - 1;
    if (nextEnd >= text.limit()
        || text.bytes()[nextEnd] != text.bytes()[nextEnd - length]
        || !RowShape.fits(text, model, columns)
        || !model.parse(0, number)
        || !recorder.takesOnlyLevels()) {
      return 0;
    } else if (loaded != text.fills()) {
      eights.load(text.bytes(), text.limit());
      loaded = text.fills();
    }
    RowShape shape = new RowShape(text, eights, model, columns);
    for (int channel = 0; channel < columns.length; channel++) {
      channelOf[slot(shape.levelBit(model.start(columns[channel].cell()) - text.from()))] = channel;
      flippedAt[channel] = modelTime;
    }
    changedRows = 0;
    int count = readRows(model, shape, length);
    if (count > 0) {
      catchUp(model, modelTime, count);
    }
    return count;
  }

  /** A different number under 64 for each single bit. */
  private static int slot(long bit) {
    return (int) ((bit * DE_BRUIJN) >>> 58);
  }

  private int readRows(TableRow model, RowShape shape, int length) {
    int sign = text.bytes()[text.from()] == '-' ? -1 : 1;
    int count = 0;
    shape.read(text.from());
    for (int start = text.position(); start + length <= text.limit(); start += length, count++) {
      long digitsBefore = shape.digits();
      long levelsBefore = shape.levels();
      if (!shape.read(start)) {
        break;
      }
      number.add(sign * (shape.digits() - digitsBefore));
      if (!timeRises(model)) {
        break;
      } else if (shape.levels() != levelsBefore) {
        record(shape.levels() ^ levelsBefore);
      }
    }
    return count;
  }

  @Inline
  private boolean timeRises(TableRow model) {
    try {
      long next = times.timeLike(model, number);
      boolean rises = next > time;
      time = rises ? next : time;
      return rises;
    } catch (CaptureException e) {
      return false; // The complaint must quote the row itself.
    }
  }

  @Inline
  private void record(long flips) {
    for (long rest = flips; rest != 0; rest &= rest - 1) {
      int channel = channelOf[slot(rest & -rest)];
      store.flip(channel, time);
      flippedAt[channel] = time;
    }
    changedRows++;
  }

  /** Leaves the recorder and the text as if they had taken the rows one by one. */
  private void catchUp(TableRow model, long modelTime, int count) throws CaptureException {
    int distance = count * (text.position() - text.from());
    for (int channel = 0; channel < columns.length; channel++) {
      if (flippedAt[channel] > modelTime) {
        boolean high = text.bytes()[model.start(columns[channel].cell()) + distance] == '1';
        recorder.noteFlip(channel, flippedAt[channel], high);
      }
    }
    recorder.noteRows(time, times.end(model, time, 0), count, changedRows);
    text.skipLines(count);
  }

  /** The time of the last row recorded. */
  long time() {
    return time;
  }
}
