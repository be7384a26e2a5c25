package fcpad.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a capture, from a file or from a stream that can be read only once. */
public final class Source implements Closeable {
  private static final int HEAD = 4096;

  private final PushbackInputStream stream;
  private @Nullable Path file;
  private boolean temporary;

  private Source(InputStream stream, @Nullable Path file) {
    this.stream = new PushbackInputStream(stream, HEAD);
    this.file = file;
  }

  public static Source of(InputStream stream) {
    return new Source(stream, null);
  }

  /** A regular file, and a stream over it from its start. */
  public static Source of(InputStream stream, Path file) {
    return new Source(stream, file);
  }

  /** The first bytes, or fewer if there are no more; they stay in the stream. */
  byte[] head(int length) throws IOException {
    byte[] head = stream.readNBytes(Math.min(length, HEAD));
    stream.unread(head);
    return head;
  }

  boolean startsWith(byte[] magic) throws IOException {
    return Arrays.equals(head(magic.length), magic);
  }

  InputStream stream() {
    return stream;
  }

  /** The bytes as a file, for formats that are read out of order. This uses up a stream. */
  Path file() throws IOException {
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
}
