package fcpad.formats.analog;

import fcpad.formats.store.BlockSpool;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The values of one column in bounded memory, each of which holds until the next. */
public final class VoltTrace {
  private static final int ENTRY = Long.BYTES + Float.BYTES;
  private static final int LARGEST_BLOCK = 1024 * ENTRY;

  private final BlockSpool spool;
  private final List<Supplier<byte[]>> blocks = new ArrayList<>();
  private ByteBuffer open = ByteBuffer.allocate(16 * ENTRY);

  public VoltTrace(BlockSpool spool) {
    this.spool = spool;
  }

  public void add(long time, float value) {
    if (!open.hasRemaining()) {
      blocks.add(spool.keep(open.array()));
      open = ByteBuffer.allocate(Math.min(2 * open.capacity(), LARGEST_BLOCK));
    }
    open.putLong(time).putFloat(value);
  }

  /** The last value holds until {@code end}. */
  VoltCursor cursor(long end) {
    return new VoltCursor(end);
  }

  final class VoltCursor {
    private final long end;
    private int block;
    private ByteBuffer entries = ByteBuffer.allocate(0);
    private long time;
    private float value;

    private VoltCursor(long end) {
      this.end = end;
    }

    boolean step() {
      if (!hasNext()) {
        return false;
      }
      time = entries.getLong();
      value = entries.getFloat();
      return true;
    }

    private boolean hasNext() {
      if (!entries.hasRemaining() && block <= blocks.size()) {
        entries =
            block < blocks.size()
                ? ByteBuffer.wrap(blocks.get(block).get())
                : open.duplicate().flip();
        block++;
      }
      return entries.hasRemaining();
    }

    long time() {
      return time;
    }

    double value() {
      return value;
    }

    long duration() {
      return (hasNext() ? entries.getLong(entries.position()) : end) - time;
    }
  }
}
