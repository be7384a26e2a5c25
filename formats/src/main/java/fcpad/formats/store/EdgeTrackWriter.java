package fcpad.formats.store;

import fcpad.formats.Edges;
import fcpad.formats.io.Inline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds an {@link EdgeTrack}. The newest edge stays in memory, as another at its time undoes it.
 */
final class EdgeTrackWriter {
  private static final int FIRST_CAPACITY = 16;

  private final BlockSpool spool;
  private final long start;
  private final int blockSize;
  private final List<EdgeTrack.Block> blocks = new ArrayList<>();
  private long[] times = new long[FIRST_CAPACITY];
  private int size;
  private long latest;
  private long shortest = Long.MAX_VALUE;
  private boolean firstLevel;
  private boolean level;

  /** {@code blockSize} is a power of two. */
  EdgeTrackWriter(BlockSpool spool, long start, int blockSize) {
    this.spool = spool;
    this.start = start;
    this.blockSize = blockSize;
    latest = start;
  }

  void set(long time, boolean high) {
    if (high != level) {
      flip(time);
    }
  }

  @Inline
  void flip(long time) {
    if (time < latest) {
      throw outOfOrder(time);
    } else if (time == start) {
      firstLevel = !level;
    } else if (time == latest && size > 0 && times[size - 1] == time) {
      size--;
    } else {
      if (size == times.length) {
        makeRoom();
      }
      times[size++] = time;
      // The first level is no pulse.
      shortest = latest == start ? shortest : Math.min(shortest, time - latest);
    }
    latest = time;
    level ^= true;
  }

  private IllegalArgumentException outOfOrder(long time) {
    return new IllegalArgumentException("an edge at " + time + " ps follows one at " + latest);
  }

  private void makeRoom() {
    if (size < blockSize) {
      times = Arrays.copyOf(times, 2 * size);
    } else {
      blocks.add(new EdgeTrack.Block(times[size - 1], spool.keep(times)));
      size = 0;
    }
  }

  EdgeTrack snapshot() {
    List<EdgeTrack.Block> all = new ArrayList<>(blocks);
    if (size > 0) {
      all.add(
          new EdgeTrack.Block(
              times[size - 1], new BlockSpool.InMemory(Arrays.copyOf(times, size))));
    }
    long last = all.isEmpty() ? Edges.NONE : all.get(all.size() - 1).last();
    return new EdgeTrack(firstLevel, (long) blocks.size() * blockSize + size, last, shortest, all);
  }
}
