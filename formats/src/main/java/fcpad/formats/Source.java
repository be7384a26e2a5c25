package fcpad.formats;

import fcpad.formats.io.CaptureInput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** The bytes of a capture, from a file or from a stream that can be read only once. */
public final class Source implements Closeable {
  private final CaptureInput input;

  private Source(CaptureInput input) {
    this.input = input;
  }

  public static Source of(InputStream stream) {
    return new Source(new CaptureInput(stream, null));
  }

  /**
   * A regular file, and a stream over it from its start. It may also be the folder of a Saleae
   * Logic 2 binary export, with an empty stream.
   */
  public static Source of(InputStream stream, Path file) {
    return new Source(new CaptureInput(stream, file));
  }

  CaptureInput input() {
    return input;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
