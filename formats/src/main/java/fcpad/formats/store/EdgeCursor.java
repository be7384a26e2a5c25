package fcpad.formats.store;

import fcpad.formats.Edges;
import java.util.List;

/** Walks an {@link EdgeTrack}, and reaches a far time without visiting the edges on the way. */
public final class EdgeCursor implements Edges {
  private static final long[] END = {NONE};

  private final EdgeTrack track;
  private int block = -1;
  private long[] times = END;
  private int position;
  private boolean high;
  private long next;

  /** It is nowhere until the first {@link #seek}. */
  EdgeCursor(EdgeTrack track) {
    this.track = track;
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
    if (++position == times.length) {
      open(block + 1);
    }
    next = times[position];
  }

  /**
   * Passes edges before {@code end} into {@code into}, from index {@code at}, and gives how many.
   * It stops short if the array is full, or the next block would have to be opened.
   */
  public int take(long end, long[] into, int at) {
    long[] open = times;
    int first = position;
    int most = Math.min(into.length - at, open.length - 1 - first);
    int taken = 0;
    for (; taken < most && open[first + taken] < end; taken++) {
      into[at + taken] = open[first + taken];
    }
    moveTo(first + taken);
    return taken;
  }

  @Override
  public boolean advanceTo(long time) {
    if (next <= time) {
      advance(time);
    }
    return high;
  }

  /** Most moves are of an edge or two, so the strides start small. */
  private void advance(long time) {
    if (times[times.length - 1] <= time) {
      seek(time);
      return;
    }
    int passed = position;
    int stride = 1;
    for (; passed + stride < times.length && times[passed + stride] <= time; stride *= 2) {
      passed += stride;
    }
    moveToFirstAfter(time, passed + 1, Math.min(passed + stride, times.length - 1));
  }

  /** Moves to a time that lies beyond the open block. */
  void seek(long time) {
    List<EdgeTrack.Block> blocks = track.blocks();
    int from = Math.min(block + 1, blocks.size());
    for (int to = blocks.size(); from < to; ) {
      int middle = (from + to) >>> 1;
      if (blocks.get(middle).last() <= time) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    open(from);
    high = track.firstLevel() ^ (times == END && track.count() % 2 == 1);
    moveToFirstAfter(time, 0, times.length - 1);
  }

  private void open(int index) {
    block = index;
    times = index < track.blocks().size() ? track.blocks().get(index).times().get() : END;
    position = 0;
  }

  /** The edge is known to lie between two positions, both included. */
  private void moveToFirstAfter(long time, int first, int last) {
    int from = first;
    for (int to = last; from < to; ) {
      int middle = (from + to) >>> 1;
      if (times[middle] <= time) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    moveTo(from);
  }

  private void moveTo(int later) {
    high ^= ((later - position) & 1) == 1;
    position = later;
    next = times[later];
  }
}
