package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.table.row.TableRow;

/** Says when each row of a table was sampled. */
interface RowTimes {
  /** The time of a row that has {@code index} rows before it. */
  long time(TableRow row, long index) throws CaptureException;

  /**
   * The time of a row that is like the last one timed, {@code model}, but for having {@code number}
   * in its time column. It is {@link DecimalParser#TOO_LARGE} if it takes the row itself to tell.
   */
  default long timeLike(TableRow model, DecimalParser number) throws CaptureException {
    return DecimalParser.TOO_LARGE;
  }

  /** Until when the levels are known, if the row last timed came {@code repeats} more times. */
  default long end(TableRow row, long time, int repeats) throws CaptureException {
    return time;
  }

  /** Whether time is told by counting rows, so that equal rows need no parsing. */
  default boolean counted() {
    return false;
  }
}
