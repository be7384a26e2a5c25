package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.table.row.TableRow;

/** Times that follow from the number of a sample: that of its row, or one given in a column. */
final class SampleTimes implements RowTimes {
  static final int NO_CELL = -1;

  private final DecimalParser number = new DecimalParser();
  private final int cell;
  private final long start;
  private final double period;
  private long fileRate;
  private long ticksPerSecond;
  private long cutPeriod;
  private long sample;

  /** Sample 0 is at {@code start}; {@code period} is in picoseconds. */
  SampleTimes(int cell, long start, double period) {
    this.cell = cell;
    this.start = start;
    this.period = period;
  }

  /** At a rate of 0, a sample lasts {@link Header#UNTIMED_ROW}. */
  static SampleTimes atRate(int cell, long rate) {
    return new SampleTimes(cell, 0, rate > 0 ? (double) Time.SECOND / rate : Header.UNTIMED_ROW);
  }

  /**
   * sigrok's time column, whose unit follows from the rate. Up to 0.5.2 it starts at one period and
   * sums a period cut to an integer, so it drifts; later it starts at 0 and cuts each time.
   */
  static SampleTimes ofSigrok(int cell, long fileRate, long rate, double firstTicks) {
    SampleTimes times = atRate(cell, rate);
    times.fileRate = fileRate;
    times.ticksPerSecond = sigrokTicks(fileRate);
    long cut = times.ticksPerSecond / fileRate;
    times.cutPeriod = firstTicks > 0 && (long) firstTicks % cut == 0 ? cut : 0;
    return times;
  }

  /** How many units of sigrok's time column make a second. */
  static long sigrokTicks(long rate) {
    long ticks = 1;
    while (ticks < rate) {
      ticks *= 1000;
    }
    return ticks;
  }

  @Override
  public long time(TableRow row, long index) throws CaptureException {
    sample = cell == NO_CELL ? index : sample(row);
    return timeOf(row, sample);
  }

  @Override
  public long timeLike(TableRow model, DecimalParser other) throws CaptureException {
    if (!other.plain()) {
      return DecimalParser.TOO_LARGE;
    }
    long next = sampleAt(model, other.scaled(0));
    long time = timeOf(model, next);
    sample = next > sample ? next : sample;
    return time;
  }

  private long sample(TableRow row) throws CaptureException {
    if (!row.parse(cell, number) || (!number.plain() && number.value() % 1 != 0)) {
      throw row.problem(Complaints.quote(row.text(cell)) + " is not a whole number");
    }
    return sampleAt(row, number.scaled(0));
  }

  private long sampleAt(TableRow row, long count) throws CaptureException {
    if (count == DecimalParser.TOO_LARGE) {
      throw row.problem(Complaints.TOO_LONG);
    } else if (cutPeriod > 0) {
      if (count % cutPeriod != 0) {
        throw row.problem(
            "the time "
                + count
                + " fits no sample at "
                + Time.formatRate(fileRate)
                + "; a spreadsheet may have rounded it or grouped its digits");
      }
      return count / cutPeriod - 1;
    } else if (fileRate > 0) {
      double part = (double) (count % ticksPerSecond) * fileRate / ticksPerSecond;
      return count / ticksPerSecond * fileRate + (long) Math.ceil(part - 1e-6);
    }
    return count;
  }

  private long timeOf(TableRow row, long at) throws CaptureException {
    if (!(Math.abs(start + at * period) < (double) Time.LIMIT)) {
      throw row.problem(Complaints.TOO_LONG);
    }
    long whole = (long) period;
    return start + at * whole + Math.round(at * (period - whole));
  }

  @Override
  public long end(TableRow row, long time, int repeats) throws CaptureException {
    return timeOf(row, sample + repeats + 1);
  }

  @Override
  public boolean counted() {
    return cell == NO_CELL;
  }
}
