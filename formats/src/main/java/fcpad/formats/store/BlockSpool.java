package fcpad.formats.store;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import fcpad.formats.io.TempFiles;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps blocks of numbers: the first few megabytes in memory, the rest in a temporary file. */
public final class BlockSpool implements Closeable {
  /** The bytes that a spool usually keeps in memory. */
  public static final long MEMORY = 8 << 20;

  /** The most numbers in a block. */
  public static final int LARGEST_BLOCK = 4096;

  private long room;
  private @Nullable SpillFile file;

  public BlockSpool(long memory) {
    room = memory;
  }

  /** Copies {@code block}, and gives the way to get it back, on any thread and only to read. */
  public Supplier<long[]> keep(long[] block) {
    long bytes = (long) block.length * Long.BYTES;
    if (room >= bytes) {
      room -= bytes;
      return new InMemory(block.clone());
    }
    try {
      file = file == null ? new SpillFile() : file;
      return new OnDisk(file, file.append(block), block.length);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private static UncheckedIOException failed(IOException e) {
    IOException failure = TempFiles.failure(e);
    return new UncheckedIOException(failure.getMessage(), failure);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.channel.close();
    }
  }

  static final class InMemory implements Supplier<long[]> {
    private final long[] block;

    InMemory(long[] block) {
      this.block = block;
    }

    @Override
    public long[] get() {
      return block;
    }
  }

  private record OnDisk(SpillFile file, long offset, int length) implements Supplier<long[]> {
    @Override
    public long[] get() {
      try {
        return file.read(offset, length);
      } catch (IOException e) {
        throw failed(e);
      }
    }
  }

  private static final class SpillFile {
    private final FileChannel channel;
    private final ByteBuffer buffer =
        ByteBuffer.allocateDirect(LARGEST_BLOCK * Long.BYTES).order(ByteOrder.nativeOrder());
    private long size;

    SpillFile() throws IOException {
      channel = FileChannel.open(TempFiles.create(".edges"), READ, WRITE, DELETE_ON_CLOSE);
    }

    synchronized long append(long[] block) throws IOException {
      long offset = size;
      buffer.clear().limit(block.length * Long.BYTES).asLongBuffer().put(block);
      while (buffer.hasRemaining()) {
        size += channel.write(buffer, size);
      }
      return offset;
    }

    synchronized long[] read(long offset, int length) throws IOException {
      buffer.clear().limit(length * Long.BYTES);
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, offset + buffer.position()) < 0) {
          throw new EOFException("it has been cut short");
        }
      }
      long[] block = new long[length];
      buffer.flip().asLongBuffer().get(block);
      return block;
    }
  }
}
