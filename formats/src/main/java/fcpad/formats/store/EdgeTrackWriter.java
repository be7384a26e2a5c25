package fcpad.formats.store;

import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds a {@link EdgeTrack}. The newest edge is held back, as another at its time would undo it.
 */
final class EdgeTrackWriter {
  private static final int BLOCK = 8192;
  private static final int LONGEST_GAP = 10;

  private final BlockSpool spool;
  private final long start;
  private final List<EdgeTrack.Block> blocks = new ArrayList<>();
  private byte[] gaps = new byte[2 * LONGEST_GAP];
  private int size;
  private long blockTime;
  private long writtenBeforeBlock;
  private long written;
  private long lastWritten;
  private long held = Edges.NONE;
  private long latest;
  private boolean firstLevel;
  private boolean level;

  EdgeTrackWriter(BlockSpool spool, long start) {
    this.spool = spool;
    this.start = start;
    blockTime = start;
    lastWritten = start;
    latest = start;
  }

  void set(long time, boolean high) {
    if (high == level) {
      return;
    }
    if (time < latest) {
      throw new IllegalArgumentException("an edge at " + time + " ps follows one at " + latest);
    }
    latest = time;
    level = high;
    if (time == start) {
      firstLevel = high;
    } else if (time == held) {
      held = Edges.NONE;
    } else {
      if (held != Edges.NONE) {
        write(held);
      }
      held = time;
    }
  }

  private void write(long time) {
    size = encode(time - lastWritten, size);
    lastWritten = time;
    written++;
    if (size >= BLOCK) {
      blocks.add(
          new EdgeTrack.Block(blockTime, blockLevel(), spool.keep(Arrays.copyOf(gaps, size))));
      blockTime = time;
      writtenBeforeBlock = written;
      size = 0;
    } else if (size + LONGEST_GAP > gaps.length) {
      gaps = Arrays.copyOf(gaps, Math.min(2 * gaps.length, BLOCK + LONGEST_GAP));
    }
  }

  private int encode(long gap, int at) {
    long rest = gap;
    int end = at;
    for (; rest > 0x7f; rest >>>= 7) {
      gaps[end++] = (byte) (rest | 0x80);
    }
    gaps[end] = (byte) rest;
    return end + 1;
  }

  private boolean blockLevel() {
    return firstLevel ^ (writtenBeforeBlock % 2 == 1);
  }

  EdgeTrack snapshot() {
    boolean holding = held != Edges.NONE;
    int length = holding ? encode(held - lastWritten, size) : size;
    byte[] open = Arrays.copyOf(gaps, length);
    List<EdgeTrack.Block> all = new ArrayList<>(blocks);
    all.add(new EdgeTrack.Block(blockTime, blockLevel(), () -> open));
    long last = holding || written == 0 ? held : lastWritten;
    return new EdgeTrack(firstLevel, written + (holding ? 1 : 0), last, all);
  }
}
