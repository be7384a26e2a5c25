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
import java.nio.channels.FileChannel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps blocks of bytes: the first few megabytes in memory, the rest in a temporary file. */
public final class BlockSpool implements Closeable {
  /** The bytes that a spool usually keeps in memory. */
  public static final long MEMORY = 8 << 20;

  private long room;
  private long size;
  private @Nullable FileChannel file;

  public BlockSpool(long memory) {
    room = memory;
  }

  /** Takes over {@code block}, and gives the way to get it back. */
  public Supplier<byte[]> keep(byte[] block) {
    if (room >= block.length) {
      room -= block.length;
      return () -> block;
    }
    try {
      if (file == null) {
        file = FileChannel.open(TempFiles.create(".edges"), READ, WRITE, DELETE_ON_CLOSE);
      }
      FileChannel channel = file;
      long offset = size;
      int length = block.length;
      for (ByteBuffer bytes = ByteBuffer.wrap(block); bytes.hasRemaining(); ) {
        size += channel.write(bytes, size);
      }
      return () -> fetch(channel, offset, length);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private static byte[] fetch(FileChannel channel, long offset, int length) {
    byte[] block = new byte[length];
    try {
      for (ByteBuffer bytes = ByteBuffer.wrap(block); bytes.hasRemaining(); ) {
        if (channel.read(bytes, offset + bytes.position()) < 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw failed(e);
    }
    return block;
  }

  private static UncheckedIOException failed(IOException e) {
    IOException failure = TempFiles.failure(e);
    return new UncheckedIOException(failure.getMessage(), failure);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
