package fcpad.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Reads captures that are written out in a test. */
public final class Texts {
  private Texts() {}

  public static Recording read(String text) {
    return read(text, ReadOptions.NONE);
  }

  public static Recording read(String text, ReadOptions options) {
    return read(new ByteArrayInputStream(text.getBytes(UTF_8)), options);
  }

  public static Recording read(byte[] bytes) {
    return read(new ByteArrayInputStream(bytes), ReadOptions.NONE);
  }

  public static Recording read(InputStream stream, ReadOptions options) {
    Recorder recorder = new Recorder(Long.MAX_VALUE);
    try (Source source = Source.of(stream)) {
      Captures.read(source, options, recorder);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return recorder.snapshot();
  }

  /** A file or folder. */
  public static Recording read(Path path) throws IOException {
    Recorder recorder = new Recorder(Long.MAX_VALUE);
    InputStream stream =
        Files.isDirectory(path) ? InputStream.nullInputStream() : Files.newInputStream(path);
    try (Source source = Source.of(stream, path)) {
      Captures.read(source, ReadOptions.NONE, recorder);
    }
    return recorder.snapshot();
  }

  /** The message with which a capture is refused. */
  public static String refusal(InputStream stream, Recorder recorder) {
    try (Source source = Source.of(stream)) {
      Captures.read(source, ReadOptions.NONE, recorder);
    } catch (CaptureException e) {
      return e.getMessage();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new AssertionError("read as " + waves(recorder.snapshot()));
  }

  public static String refusal(byte[] bytes) {
    return refusal(new ByteArrayInputStream(bytes), new Recorder(Long.MAX_VALUE));
  }

  public static String refusal(String text) {
    return refusal(text.getBytes(UTF_8));
  }

  /** Each channel's name, first level and edges in nanoseconds. */
  public static String waves(Recording recording) {
    return IntStream.range(0, recording.channels().size())
        .mapToObj(i -> recording.channels().get(i) + " " + Zips.wave(recording, i))
        .collect(Collectors.joining(", "));
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** A stream that gives at most {@code most} bytes at a time, as a pipe may. */
  public static InputStream trickle(byte[] bytes, int most) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, most));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
