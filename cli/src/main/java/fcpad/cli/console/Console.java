package fcpad.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.cli.text.Printable;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/** The standard streams. Results go to stdout and all else to stderr. */
public final class Console {
  /** The reader of stdout has gone, as {@code head} does. */
  public static final class Closed extends RuntimeException {}

  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Terminal outTerminal;
  private final Terminal errTerminal;
  private ProgressLine progress;
  private boolean quiet;
  private boolean broken;

  /** Over any streams. One that is said to be a terminal takes UTF-8. */
  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal,
      Map<String, String> environment) {
    this(
        in,
        out,
        err,
        new Terminal(outIsTerminal, UTF_8, environment),
        new Terminal(errIsTerminal, UTF_8, environment));
  }

  private Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Terminal outTerminal,
      Terminal errTerminal) {
    this.in = in;
    this.out = new BufferedOutputStream(out, BUFFER);
    this.err = new PrintStream(err, true, errTerminal.charset());
    this.outTerminal = outTerminal;
    this.errTerminal = errTerminal;
    progress = new ProgressLine(errTerminal.isPresent() ? this.err : null);
  }

  public static Console system() {
    Map<String, String> environment = System.getenv();
    return new Console(
        new FileInputStream(FileDescriptor.in),
        StandardStream.OUT.open(),
        StandardStream.ERR.open(),
        StandardStream.OUT.terminal(environment),
        StandardStream.ERR.terminal(environment));
  }

  /** From now on, shows no remarks and no progress. */
  public void hush() {
    quiet = true;
    progress = new ProgressLine(null);
  }

  /** Where stdout leads. */
  public Terminal terminal() {
    return outTerminal;
  }

  public InputStream in() {
    return in;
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
    byte[] bytes = text.getBytes(outTerminal.charset());
    write(bytes, 0, bytes.length);
  }

  public void println(String line) {
    print(line + "\n");
  }

  private void write(byte[] bytes, int offset, int length) {
    if (outTerminal.isPresent()) {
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
    return StandardStream.OUT.lostItsReader(e)
        ? new Closed()
        : new Failure("cannot write the output", e);
  }

  /** Says why a job cannot be done, after the results so far. */
  public void complain(String message) {
    flush();
    progress.above(String.join("\n", errTerminal.wrap("fcpad: ", Printable.of(message))), err);
  }

  /** Says what was inferred or done, unless the user asked for quiet. */
  public void remark(String message) {
    if (!quiet) {
      complain(message);
    }
  }

  public void usage(String text) {
    err.print(text);
  }

  public void finish() {
    progress.stop();
    flush();
  }
}
