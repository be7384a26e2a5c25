package fcpad.formats;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Reads a capture that gzip has packed. */
final class Gzip {
  private Gzip() {}

  static void read(Source source, ReadOptions options, Recorder recorder) throws IOException {
    try (Source inner = Source.of(new GZIPInputStream(new Unhurried(source.stream()), 1 << 16))) {
      if (inner.startsWith("\037\213")) {
        throw new CaptureException("the file was packed with gzip twice; unpack it once");
      }
      Captures.read(inner, options, recorder);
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
