package fcpad.formats.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CaptureException;
import fcpad.formats.io.ShutdownHook;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The output of one run of another program, whose end throws if the run failed. */
abstract class ProgramOutput extends InputStream {
  private static final int MAX_ERROR_TEXT = 2000;
  private static final int SIGINT = 128 + 2;
  private static final int WINDOWS_CTRL_C = 0xc000013a;

  private final String name;
  private final Process process;
  private final Thread listener = new Thread(this::listen);
  private final ShutdownHook hook;
  private volatile String errors = "";
  private volatile boolean stopped;

  /** {@code advice} says how to install the program, which is the first word of {@code command}. */
  ProgramOutput(List<String> command, String advice) throws CaptureException {
    name = command.get(0);
    try {
      // Its stdin stays an open pipe, as sigrok-cli stops at a key or the end of input.
      process = new ProcessBuilder(command).start();
    } catch (IOException e) {
      throw new CaptureException("cannot run " + name + "; " + advice, e);
    }
    hook = new ShutdownHook(this::stop);
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    try (InputStream stderr = process.getErrorStream()) {
      String text = new String(stderr.readNBytes(MAX_ERROR_TEXT), UTF_8);
      errors =
          text.lines()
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
      throw new InterruptedIOException("interrupted while waiting for " + name);
    }
    // Ctrl-C at a terminal reaches the program too, perhaps first.
    if (stopped || status == SIGINT || status == WINDOWS_CTRL_C) {
      stopped = true;
    } else {
      checkEnd(status, errors);
    }
  }

  /** Throws if a run that ended by itself, with these words on stderr, has failed. */
  abstract void checkEnd(int status, String errors) throws CaptureException;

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
