package fcpad.formats.store;

import fcpad.formats.Edges;
import java.util.List;
import java.util.function.Supplier;

/**
 * The edges of one channel, as blocks of base-128 gaps.
 *
 * @param last the time of the last edge, or {@link Edges#NONE}
 */
public record EdgeTrack(boolean firstLevel, long count, long last, List<Block> blocks) {
  /** Gaps that count on from {@code time}, when the line was at level {@code high}. */
  record Block(long time, boolean high, Supplier<byte[]> gaps) {}

  /** A cursor that has passed every edge up to and including {@code time}. */
  public Edges from(long time) {
    int low = 0;
    int high = blocks.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (blocks.get(middle).time() <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    Edges cursor = new EdgeCursor(blocks, low);
    cursor.advanceTo(time);
    return cursor;
  }

  private static final class EdgeCursor implements Edges {
    private final List<Block> blocks;
    private int block;
    private byte[] gaps;
    private int position;
    private boolean high;
    private long next;

    EdgeCursor(List<Block> blocks, int first) {
      this.blocks = blocks;
      block = first;
      gaps = blocks.get(first).gaps().get();
      high = !blocks.get(first).high();
      next = blocks.get(first).time();
      step();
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
      while (position == gaps.length) {
        if (block + 1 == blocks.size()) {
          next = NONE;
          return;
        }
        gaps = blocks.get(++block).gaps().get();
        position = 0;
      }
      long gap = 0;
      for (int shift = 0; ; shift += 7) {
        byte part = gaps[position++];
        gap |= (part & 0x7fL) << shift;
        if (part >= 0) {
          break;
        }
      }
      next += gap;
    }
  }
}
