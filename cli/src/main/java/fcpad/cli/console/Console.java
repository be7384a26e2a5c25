package fcpad.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.cli.text.Printable;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The standard streams. Results go to stdout and all else to stderr, both as UTF-8. */
public final class Console {
  /** The reader of stdout has gone, as {@code head} does. */
  public static final class Closed extends RuntimeException {}

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean terminal;
  private final Map<String, String> environment;
  private final ProgressLine progress;
  private boolean broken;

  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal,
      Map<String, String> environment) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.environment = environment;
    terminal = outIsTerminal;
    progress = new ProgressLine(errIsTerminal ? this.err : null);
  }

  public static Console system() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal(1),
        isTerminal(2),
        System.getenv());
  }

  /** Java can only tell whether stdin and stdout both are; Linux tells of each. */
  private static boolean isTerminal(int descriptor) {
    String target = target(descriptor);
    return target == null
        ? hasConsole()
        : target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
  }

  @SuppressWarnings("SystemConsoleNull") // only Java 22 to 24 have a console in a pipe too
  private static boolean hasConsole() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  private static @Nullable String target(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException | UnsupportedOperationException e) {
      return null;
    }
  }

  public InputStream in() {
    return in;
  }

  public boolean isTerminal() {
    return terminal;
  }

  @Nullable String variable(String name) {
    return environment.get(name);
  }

  public ProgressLine progress() {
    return progress;
  }

  /** Stdout, for binary results. Closing it does nothing. */
  public OutputStream stream() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        Console.this.write(bytes, offset, length);
      }
    };
  }

  public void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, 0, bytes.length);
  }

  public void println(String line) {
    print(line + "\n");
  }

  private void write(byte[] bytes, int offset, int length) {
    if (terminal) {
      progress.stop();
    }
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw broken(e);
    }
  }

  public void flush() {
    try {
      if (!broken) {
        out.flush();
      }
    } catch (IOException e) {
      throw broken(e);
    }
  }

  private RuntimeException broken(IOException e) {
    broken = true;
    // The message is in the user's language, so ask the system too.
    boolean pipe =
        String.valueOf(e.getMessage()).contains("pipe")
            || String.valueOf(target(1)).startsWith("pipe:");
    return pipe ? new Closed() : new Failure("cannot write the output", e);
  }

  /** A line for the user, after the results so far. */
  public void say(String message) {
    flush();
    progress.above("fcpad: " + Printable.of(message), err);
  }

  public void usage(String text) {
    err.print(text);
  }

  public void finish() {
    progress.stop();
    flush();
  }
}
