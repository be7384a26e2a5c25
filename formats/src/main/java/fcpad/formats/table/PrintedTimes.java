package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.store.EdgeStore;
import fcpad.formats.table.row.ColumnHeading;
import fcpad.formats.table.row.TableRow;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A column of decimal times. */
final class PrintedTimes implements RowTimes {
  private static final int TELLING = 16;

  private final DecimalParser number = new DecimalParser();
  private final EdgeStore store;
  private final int cell;
  private final int power;
  private final boolean unitless;
  private double step;
  private @Nullable BigDecimal origin;
  private long first;
  private double firstError;
  private byte mark;
  private boolean asPrinted;
  private long previous;
  private long leastStep = Long.MAX_VALUE;

  /** {@code interval} is the seconds between samples if the file states them, else 0. */
  PrintedTimes(int cell, ColumnHeading heading, double interval, EdgeStore store) {
    this.cell = cell;
    this.store = store;
    unitless = ColumnHeading.power(heading.unit()) == ColumnHeading.NO_UNIT;
    power = unitless ? 12 : ColumnHeading.power(heading.unit());
    step = interval * Time.SECOND;
  }

  @Override
  public long time(TableRow row, long index) throws CaptureException {
    if (!row.parse(cell, number)) {
      throw row.problem(Complaints.quote(row.text(cell)) + " is not a time" + row.hint(cell));
    } else if (number.mark() != mark && number.mark() != 0) {
      noteMark(row);
    }
    long time = number.scaled(power);
    if (origin != null || time == DecimalParser.TOO_LARGE) {
      time = sinceOrigin(row, index);
    }
    if (index == 0) {
      first = time;
      firstError = time == 0 ? 0 : lastDigit();
    } else if (unitless && index <= TELLING && isHardlySeconds(time, index)) {
      store.warn(
          "the time column names no unit and is read as seconds; if it is not, head it Time [us]"
              + " or the like");
    }
    previous = time;
    asPrinted = index > TELLING && origin == null && step == 0;
    return step > 0 ? unrounded(time, index) : time;
  }

  @Override
  public long timeLike(TableRow model, DecimalParser other) {
    return asPrinted ? other.scaled(power) : DecimalParser.TOO_LARGE;
  }

  /** Whole numbers, or first rows of which no two are as close as a poll's edges. */
  private boolean isHardlySeconds(long time, long index) {
    leastStep = time > previous ? Math.min(leastStep, time - previous) : leastStep;
    return (index < 4 && number.plain() && time != first)
        || (index == TELLING && leastStep > 40 * Time.US);
  }

  private void noteMark(TableRow row) throws CaptureException {
    String text = Complaints.quote(row.text(cell));
    if (mark != 0) {
      throw row.problem(
          "the times have both points and commas, so "
              + text
              + " is ambiguous; save them with"
              + " one decimal mark and no thousands separators");
    }
    mark = number.mark();
    if (mark == ',' && power < 12 && number.exponent() == -3 && Math.abs(number.value()) >= 1) {
      store.warn(
          "line "
              + row.line()
              + ": the comma in "
              + text
              + " is read as a decimal comma, not as"
              + " a thousands separator");
    }
  }

  private double lastDigit() {
    return Math.pow(10, number.exponent() + power);
  }

  /** Scopes print few digits. The stated interval is better, for as long as the two agree. */
  private long unrounded(long printed, long index) {
    double offset = index * step;
    double error = Math.abs(offset - (double) (printed - first));
    if (error < 1 || Math.abs(first + offset) > (double) Time.LIMIT) {
      return printed;
    } else if (number.mark() != 0 && error <= (lastDigit() + firstError) / 2 + 1) {
      return first + Math.round(offset);
    }
    step = 0;
    return printed;
  }

  /** Times since 1970 are too large to keep, so they count from the first. */
  private long sinceOrigin(TableRow row, long index) throws CaptureException {
    if (Math.abs(number.exponent()) < 30 && row.length(cell) < 60) {
      BigDecimal value = new BigDecimal(row.text(cell).replace(',', '.').replace('−', '-'));
      if (index == 0) {
        origin = value;
      }
      BigDecimal since = (origin == null ? value : value.subtract(origin)).movePointRight(power);
      if (since.abs().compareTo(BigDecimal.valueOf(Time.LIMIT)) <= 0) {
        return since.setScale(0, RoundingMode.HALF_UP).longValue();
      }
    }
    throw row.problem(
        Complaints.TOO_LONG
            + (unitless ? "; if it is not in seconds, head it Time [ns] or the like" : ""));
  }
}
