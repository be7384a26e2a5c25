package fcpad.cli.file;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.formats.Captures;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Sigrok;
import fcpad.formats.Source;
import fcpad.formats.io.TempFiles;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A capture as the user named it, and its edges once read. */
public final class NamedCapture implements AutoCloseable {
  public static final String HELP =
      "A capture file, or - for stdin. Its format is told by content.";

  /** Counts bytes for the progress line. */
  private static final class Counted extends FilterInputStream {
    final AtomicLong count = new AtomicLong();

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      count.addAndGet(Math.max(read, 0));
      return read;
    }
  }

  private final String name;
  private final InputStream stream;
  private final @Nullable Path file;
  private final ReadOptions options;
  private final Recorder recorder = new Recorder();

  /** {@code file} is null unless the stream is over a regular file, or the capture is a folder. */
  private NamedCapture(String name, InputStream stream, @Nullable Path file, ReadOptions options) {
    this.name = name;
    this.stream = stream;
    this.file = file;
    this.options = options;
  }

  public static NamedCapture open(String word, ReadOptions options, Console console) {
    try {
      if (isFolder(word)) {
        return new NamedCapture(word, InputStream.nullInputStream(), Path.of(word), options);
      }
      return of(word, stream(word, console), options);
    } catch (IOException | InvalidPathException e) {
      throw new Failure(nameOf(word), e);
    }
  }

  /** {@code stream} has the bytes of what {@code word} names, from the first. */
  public static NamedCapture of(String word, InputStream stream, ReadOptions options) {
    return new NamedCapture(nameOf(word), stream, isFile(word) ? Path.of(word) : null, options);
  }

  /** What a program such as sigrok-cli is writing. */
  public static NamedCapture piped(String name, InputStream stream, ReadOptions options) {
    return new NamedCapture(name, stream, null, options);
  }

  /** Has sigrok-cli read the file, as one of libsigrok's input formats. */
  public static NamedCapture imported(
      String word, String format, ReadOptions options, Console console) {
    try {
      return piped(nameOf(word), Sigrok.importFile(onDisk(word, console), format), options);
    } catch (IOException | InvalidPathException e) {
      throw new Failure(nameOf(word), e);
    }
  }

  /** Logic 2 exports a capture as a folder, with a file for each channel. */
  public static boolean isFolder(String word) {
    return !word.equals("-") && new File(word).isDirectory();
  }

  private static boolean isFile(String word) {
    return !word.equals("-") && Files.isRegularFile(Path.of(word));
  }

  public static String nameOf(String word) {
    return word.equals("-") ? "stdin" : word;
  }

  /** The bytes of a file, or of stdin for {@code -}. */
  public static InputStream stream(String word, Console console) throws IOException {
    if (word.equals("-")) {
      return console.in();
    }
    Path path = Path.of(word);
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    } else if (!Files.isReadable(path)) {
      throw Files.exists(path) ? new AccessDeniedException(word) : new NoSuchFileException(word);
    }
    return new FileInputStream(word);
  }

  /** sigrok-cli reads only from a file. */
  private static Path onDisk(String word, Console console) throws IOException {
    try (InputStream in = stream(word, console)) {
      return isFile(word) ? Path.of(word) : TempFiles.copyOf(in);
    }
  }

  public String name() {
    return name;
  }

  /** Whether it may still be on its way, so that frames should not wait for its end. */
  public boolean isPipe() {
    return file == null;
  }

  /** Reads all of it. After a failure, {@link #sofar} has what came before. */
  public Recording read(Console console) {
    return DecodedChannels.leftOutOf(readAllChannels(console));
  }

  /** As {@link #read}, with any channels that {@code convert --annotate} added. */
  public Recording readAllChannels(Console console) {
    Counted counted = new Counted(stream);
    long size = file == null || !console.progress().isOn() ? 0 : file.toFile().length();
    if (console.progress().isOn()) {
      console
          .progress()
          .stage(
              "reading " + name,
              () -> size == 0 ? 0 : Math.min(99, 100 * counted.count.get() / size));
    }
    Recording recording = read(counted);
    console.progress().stage("working on " + name);
    return recording;
  }

  /** Reads all of it, through a wrapper around {@link #stream()}. */
  public Recording read(InputStream through) {
    try (Source source = file == null ? Source.of(through) : Source.of(through, file)) {
      Captures.read(source, options, recorder);
      return recorder.snapshot();
    } catch (IOException | UncheckedIOException e) {
      throw new Failure(name, e);
    }
  }

  InputStream stream() {
    return stream;
  }

  public @Nullable Recording sofar() {
    return recorder.begun() ? DecodedChannels.leftOutOf(recorder.snapshot()) : null;
  }

  @Override
  public void close() {
    try (recorder) {
      stream.close();
    } catch (IOException e) {
      throw new Failure(name, e);
    }
  }
}
