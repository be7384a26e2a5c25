package fcpad.formats.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The bytes of a capture as a reader wants them: to peek at, as a stream, as text or as a file. */
public final class CaptureInput implements Closeable {
  /** How many of the first bytes {@link #peek} can show. */
  public static final int PEEKABLE = 32;

  private final Peekable stream;
  private final @Nullable Path origin;
  private @Nullable TextScanner text;
  private @Nullable Path copy;

  /** {@code origin} is the regular file that the stream reads from its start, or a folder. */
  public CaptureInput(InputStream stream, @Nullable Path origin) {
    this.stream = new Peekable(stream);
    this.origin = origin;
  }

  /** One of the first few bytes, or -1 if there are not so many. It stays in the stream. */
  public int peek(int index) throws IOException {
    byte[] head = stream.readNBytes(index + 1);
    stream.unread(head);
    return index < head.length ? head[index] & 0xff : -1;
  }

  /** Takes a byte per character, and waits for none after the first that differs. */
  public boolean startsWith(String magic) throws IOException {
    for (int at = 0; at < magic.length(); at++) {
      if (peek(at) != magic.charAt(at)) {
        return false;
      }
    }
    return true;
  }

  public InputStream stream() {
    return stream;
  }

  /** The bytes as text. This takes over the stream. */
  public TextScanner text() throws IOException {
    if (text == null) {
      text = new TextScanner(Utf8Stream.asUtf8(this));
    }
    return text;
  }

  /** Where the user keeps the capture, or null if it comes as a stream. */
  public @Nullable Path origin() {
    return origin;
  }

  /** The bytes as a file, for formats that are read out of order. This uses up a stream. */
  public Path file() throws IOException {
    if (origin != null) {
      return origin;
    } else if (copy == null) {
      copy = TempFiles.copyOf(stream);
    }
    return copy;
  }

  @Override
  public void close() throws IOException {
    if (copy != null) {
      Files.deleteIfExists(copy);
    }
    stream.close();
  }

  /** Unlike its parent, does not wait for more bytes while it holds some. */
  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream stream) {
      super(stream, PEEKABLE);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int held = buf.length - pos;
      return super.read(bytes, offset, held > 0 ? Math.min(held, length) : length);
    }
  }
}
