package fcpad.formats.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CaptureException;
import fcpad.formats.io.ShutdownHook;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The output of one run of sigrok-cli, whose end throws if the run failed. */
public final class SigrokProcess extends InputStream {
  private static final int MAX_ERROR_TEXT = 2000;
  private static final int SIGINT = 128 + 2;
  private static final int SIGFPE = 128 + 8;

  private final Process process;
  private final Thread listener = new Thread(this::listen);
  private final ShutdownHook hook;
  private volatile String errors = "";
  private volatile boolean stopped;

  public SigrokProcess(List<String> arguments) throws CaptureException {
    this("sigrok-cli", arguments);
  }

  public SigrokProcess(String program, List<String> arguments) throws CaptureException {
    // At level 1 libsigrok reports only errors. They do not always show in the exit status.
    List<String> command = new ArrayList<>(List.of(program, "--loglevel=1"));
    command.addAll(arguments);
    try {
      // Its stdin stays an open pipe, as --continuous stops at a key or the end of input.
      process = new ProcessBuilder(command).start();
    } catch (IOException e) {
      throw new CaptureException(
          "cannot run sigrok-cli; install it (apt install sigrok-cli, brew install sigrok-cli, or"
              + " from sigrok.org) and put it on the PATH",
          e);
    }
    hook = new ShutdownHook(this::stop);
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    try (InputStream stderr = process.getErrorStream()) {
      errors =
          new String(stderr.readNBytes(MAX_ERROR_TEXT), UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("Press any key"))
              .collect(Collectors.joining(" "));
      stderr.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      errors = "its messages cannot be read: " + e.getMessage();
    }
  }

  /** Whether the program was ended from outside, so that its output may stop anywhere. */
  boolean stopped() {
    return stopped;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = process.getInputStream().read(bytes, offset, length);
    if (count < 0) {
      checkExit();
    }
    return count;
  }

  @Override
  public int available() throws IOException {
    return process.getInputStream().available();
  }

  private void checkExit() throws IOException {
    int status;
    try {
      status = process.waitFor();
      listener.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for sigrok-cli");
    }
    // Ctrl-C at a terminal reaches the program too, perhaps first.
    if (stopped || status == SIGINT) {
      stopped = true;
    } else if (!errors.isEmpty()) {
      throw new CaptureException("sigrok-cli: " + errors);
    } else if (status == SIGFPE) {
      throw new CaptureException(
          "sigrok-cli crashed, as it does with no sample rate; add :samplerate=HZ to the format");
    } else if (status != 0) {
      throw new CaptureException("sigrok-cli failed with exit status " + status);
    }
  }

  /** Unlike Process.destroy, leaves the output open for a thread that is still reading it. */
  private void stop() {
    stopped = true;
    process.toHandle().destroy();
    try {
      if (!process.waitFor(2, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor(2, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      process.toHandle().destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    stop();
    hook.remove();
  }
}
