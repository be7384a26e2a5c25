package fcpad.formats.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** The bytes of a capture as a reader wants them: to peek at, as a stream, as text or as a file. */
public final class CaptureInput implements Closeable {
  private final Peekable stream;
  private @Nullable Path file;
  private @Nullable TextScanner text;
  private boolean temporary;

  /** {@code file} is the regular file that the stream reads from its start, if there is one. */
  public CaptureInput(InputStream stream, @Nullable Path file) {
    this.stream = new Peekable(stream);
    this.file = file;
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

  /** The bytes as a file, for formats that are read out of order. This uses up a stream. */
  public Path file() throws IOException {
    if (file == null) {
      file = Files.createTempFile("fcpad", ".capture");
      file.toFile().deleteOnExit();
      temporary = true;
      Files.copy(stream, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    if (temporary && file != null) {
      Files.deleteIfExists(file);
    }
    stream.close();
  }

  /** Unlike its parent, does not wait for more bytes while it holds some. */
  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream stream) {
      super(stream, 16);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int held = buf.length - pos;
      return super.read(bytes, offset, held > 0 ? Math.min(held, length) : length);
    }
  }
}
