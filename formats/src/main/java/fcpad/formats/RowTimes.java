package fcpad.formats;

/** Says when each row of a table was sampled. */
interface RowTimes {
  String TOO_LONG = "the time is more than 46 days from zero";

  /** The time of a row that has {@code index} rows before it. */
  long time(Row row, long index) throws CaptureException;

  /** Until when the levels are known, if the row last timed came {@code repeats} more times. */
  default long end(Row row, long time, int repeats) throws CaptureException {
    return time;
  }

  /** Whether time is told by counting rows, so that equal rows need no parsing. */
  default boolean counted() {
    return false;
  }
}
