package fcpad.devices.bus;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.support.Lookahead;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Groups readings of numbered rows, taken in any order, into scans. */
public final class RowScans<T> implements Feed<List<T>> {
  /** Rows of one scan come closer than this, unless the host reads a row per video frame. */
  private static final long PAUSE = 6 * MS;

  private final Lookahead<T> readings;
  private final ToIntFunction<T> row;
  private final ToLongFunction<T> time;
  private final int rows;

  /** A bit for each row of a full scan. */
  private final int wanted;

  /** A full scan has rows 1 to {@code rows}; row 0 may come with them. */
  public RowScans(Feed<T> readings, ToIntFunction<T> row, ToLongFunction<T> time, int rows) {
    this(readings, row, time, IntStream.rangeClosed(1, rows).boxed().toList());
  }

  /** A full scan has these rows; others may come with them. */
  public RowScans(
      Feed<T> readings, ToIntFunction<T> row, ToLongFunction<T> time, List<Integer> rows) {
    this.readings = new Lookahead<>(readings);
    this.row = row;
    this.time = time;
    this.rows = rows.size();
    wanted = rows.stream().mapToInt(each -> 1 << each).sum();
  }

  /** Every reading of the next scan; a row that the host re-read at once is in it twice or more. */
  @Override
  public @Nullable List<T> next() {
    List<T> scan = new ArrayList<>();
    for (T next = readings.peek(0);
        next != null && continues(scan, next);
        next = readings.peek(0)) {
      scan.add(requireNonNull(readings.next()));
    }
    return scan.isEmpty() ? null : scan;
  }

  public boolean full(List<T> scan) {
    return (seen(scan) & wanted) == wanted;
  }

  private int seen(List<T> scan) {
    int seen = 0;
    for (T reading : scan) {
      seen |= 1 << row.applyAsInt(reading);
    }
    return seen;
  }

  private boolean continues(List<T> scan, T next) {
    if (scan.isEmpty()) {
      return true;
    }
    T last = scan.get(scan.size() - 1);
    long gap = gap(last, next);
    int seen = seen(scan);
    if ((seen >> row.applyAsInt(next) & 1) == 1) {
      boolean rereads = Integer.bitCount(seen) < scan.size();
      return row.applyAsInt(next) == row.applyAsInt(last)
          && gap < PAUSE
          && (rereads || !full(scan))
          && scan.size() < 4 * (rows + 1);
    }
    T after = readings.peek(1);
    long near =
        Math.min(
            after == null ? gap : gap(next, after),
            scan.size() < 2 ? gap : gap(scan.get(scan.size() - 2), last));
    return gap <= PAUSE || gap <= 3 * near;
  }

  private long gap(T earlier, T later) {
    return time.applyAsLong(later) - time.applyAsLong(earlier);
  }
}
