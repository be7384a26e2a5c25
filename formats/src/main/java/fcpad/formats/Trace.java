package fcpad.formats;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The values of one column in bounded memory, each of which holds until the next. */
final class Trace {
  private static final int ENTRY = Long.BYTES + Float.BYTES;
  private static final int LARGEST_BLOCK = 1024 * ENTRY;

  private final Spool spool;
  private final List<Supplier<byte[]>> blocks = new ArrayList<>();
  private ByteBuffer open = ByteBuffer.allocate(16 * ENTRY);

  Trace(Spool spool) {
    this.spool = spool;
  }

  void add(long time, float value) {
    if (!open.hasRemaining()) {
      blocks.add(spool.keep(open.array()));
      open = ByteBuffer.allocate(Math.min(2 * open.capacity(), LARGEST_BLOCK));
    }
    open.putLong(time).putFloat(value);
  }

  /** The last value holds until {@code end}. */
  Cursor cursor(long end) {
    return new Cursor(end);
  }

  final class Cursor {
    private final long end;
    private int block;
    private ByteBuffer entries = ByteBuffer.allocate(0);
    private long time;
    private float value;

    private Cursor(long end) {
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
