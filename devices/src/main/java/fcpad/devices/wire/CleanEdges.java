package fcpad.devices.wire;

import static fcpad.formats.Time.NS;

import fcpad.devices.Feed;
import fcpad.formats.Edges;
import fcpad.formats.store.EdgeCursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The edges of a line, with its glitches and contact bounce taken out. */
public final class CleanEdges implements Edges {
  public record Glitch(long time, long width, boolean high) {}

  private static final long SPIKE = 500 * NS;
  private static final int MOST_FILTERED = 256;

  private final Deque<Long> filtered = new ArrayDeque<>(0);
  private final PortLine line;
  private final Edges raw;
  private final boolean clean;
  private boolean high;
  private long next;
  private long last = Long.MIN_VALUE;

  /** {@code clean} if no pulse is short enough to be taken out. */
  CleanEdges(PortLine line, Edges raw, boolean clean) {
    this.clean = clean;
    this.line = line;
    this.raw = raw;
    high = raw.high() ^ line.inverted();
    next = raw.next();
    if (!clean) {
      seek();
    }
  }

  @Override
  public boolean high() {
    return high;
  }

  @Override
  public long next() {
    return next;
  }

  @Override
  public void step() {
    high = !high;
    last = next;
    if (clean) {
      raw.step();
      next = raw.next();
    } else {
      seek();
    }
  }

  /** Passes edges before {@code end} into {@code times} until it is full. Gives the new count. */
  int take(long end, long[] times, int count) {
    int taken = count;
    if (clean && raw instanceof EdgeCursor cursor) {
      taken += cursor.take(end, times, count);
      high = cursor.high() ^ line.inverted();
      last = taken > count ? times[taken - 1] : last;
      next = cursor.next();
    }
    for (; next < end && taken < times.length; step()) {
      times[taken++] = next;
    }
    return taken;
  }

  /** The latest edge passed, or {@link Long#MIN_VALUE}. */
  public long last() {
    return last;
  }

  /** A burst of edges is one edge, at its first, if it leaves the line at the other level. */
  private void seek() {
    for (next = raw.next(); next != NONE; next = raw.next()) {
      long edges = burst(line, raw);
      for (long pulse = edges / 2; pulse > 0 && filtered.size() < MOST_FILTERED; pulse--) {
        filtered.add(next + 1);
      }
      if (edges % 2 == 1) {
        return;
      }
    }
  }

  /** When each pulse began that was taken out before {@code end}, and since the last call. */
  public List<Long> takeFiltered(long end) {
    if (filtered.isEmpty()) {
      return List.of();
    }
    List<Long> taken = new ArrayList<>();
    while (!filtered.isEmpty() && filtered.getFirst() < end) {
      taken.add(filtered.removeFirst());
    }
    return taken;
  }

  public static Feed<Glitch> glitches(PortLine line, Edges raw) {
    return new Feed<>() {
      private long before = Long.MIN_VALUE;

      @Override
      public @Nullable Glitch next() {
        while (raw.next() != NONE) {
          long time = raw.next();
          raw.step();
          boolean high = raw.high() ^ line.inverted();
          long end = raw.next();
          long more = rest(line, raw, time);
          boolean pulse = line.bounces() ? more == 1 : more > 0;
          boolean alone =
              before < time - PortLine.MOST_CHATTER && raw.next() > time + PortLine.MOST_CHATTER;
          before = time;
          if (pulse && (alone || line.noise() != PortLine.Noise.CHATTER)) {
            return new Glitch(time, end - time, high);
          }
        }
        return null;
      }
    };
  }

  /** Passes the next edge and those that belong with it; an even count leaves the level alone. */
  private static long burst(PortLine line, Edges raw) {
    long time = raw.next();
    raw.step();
    return 1 + rest(line, raw, time);
  }

  private static long rest(PortLine line, Edges raw, long first) {
    long count = 0;
    long time = first;
    while (raw.next() != NONE && raw.next() - time < line.shortest(raw.high() ^ line.inverted())) {
      // Crosstalk is briefer than a contact's first touch, and must not move the press after it.
      if (count == 1 && line.bounces() && time - first < SPIKE && raw.next() - time > 2 * SPIKE) {
        break;
      }
      time = raw.next();
      raw.step();
      count++;
    }
    return count;
  }
}
