package fcpad.formats.analog;

import fcpad.formats.store.BlockSpool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The values of one column in bounded memory, each of which holds until the next. */
public final class VoltTrace {
  /** An entry is a time and the bits of a value. */
  private static final int ENTRY = 2;

  private static final int FIRST_CAPACITY = 16 * ENTRY;
  private static final int BLOCK = 512 * ENTRY;

  private final BlockSpool spool;
  private final List<Supplier<long[]>> blocks = new ArrayList<>();
  private long[] open = new long[FIRST_CAPACITY];
  private int size;

  public VoltTrace(BlockSpool spool) {
    this.spool = spool;
  }

  public void add(long time, float value) {
    if (size == BLOCK) {
      blocks.add(spool.keep(open));
      size = 0;
    } else if (size == open.length) {
      open = Arrays.copyOf(open, 2 * size);
    }
    open[size++] = time;
    open[size++] = Float.floatToRawIntBits(value);
  }

  /** The last value holds until {@code end}. */
  VoltCursor cursor(long end) {
    return new VoltCursor(end);
  }

  final class VoltCursor {
    private final long end;
    private int block;
    private long[] entries = {};
    private int position;
    private long time;
    private float value;

    private VoltCursor(long end) {
      this.end = end;
    }

    boolean step() {
      if (!hasNext()) {
        return false;
      }
      time = entries[position++];
      value = Float.intBitsToFloat((int) entries[position++]);
      return true;
    }

    private boolean hasNext() {
      if (position == entries.length && block <= blocks.size()) {
        entries = block < blocks.size() ? blocks.get(block).get() : Arrays.copyOf(open, size);
        position = 0;
        block++;
      }
      return position < entries.length;
    }

    long time() {
      return time;
    }

    double value() {
      return value;
    }

    long duration() {
      return (hasNext() ? entries[position] : end) - time;
    }
  }
}
