package fcpad.formats;

import fcpad.formats.io.CaptureInput;
import fcpad.formats.store.EdgeStore;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads a capture that gzip has packed. */
final class Gzip {
  private Gzip() {}

  static void read(CaptureInput input, ReadOptions options, EdgeStore store) throws IOException {
    try (CaptureInput inner =
        new CaptureInput(new GZIPInputStream(new Unhurried(input.stream()), 1 << 16), null)) {
      if (inner.startsWith("\037\213")) {
        throw new CaptureException("the file was packed with gzip twice; unpack it once");
      }
      Captures.read(inner, options, store);
    } catch (EOFException e) {
      throw new CaptureException("the gzip data is cut short", e);
    } catch (ZipException e) {
      throw new CaptureException("the gzip data is corrupt (" + e.getMessage() + ")", e);
    }
  }

  /** The JDK takes a pipe that is empty for a moment to hold no further gzip member. */
  private static final class Unhurried extends FilterInputStream {
    Unhurried(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() {}
  }
}
