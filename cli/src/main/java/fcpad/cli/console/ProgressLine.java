package fcpad.cli.console;

import fcpad.cli.text.Printable;
import java.io.PrintStream;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A line on a terminal's stderr that says what long work is doing. It shows only after a second.
 */
public final class ProgressLine {
  private static final String ERASE = "\r\033[K";
  private static final long TICK_MILLIS = 250;
  private static final int QUIET_TICKS = 4;

  private final @Nullable PrintStream terminal;
  private @Nullable Thread ticker;
  private @Nullable String stage;
  private LongSupplier percent = () -> 0;
  private boolean shown;

  /** With no terminal it shows nothing. */
  ProgressLine(@Nullable PrintStream terminal) {
    this.terminal = terminal;
  }

  public boolean isOn() {
    return terminal != null;
  }

  public void stage(String doing) {
    stage(doing, () -> 0);
  }

  /** {@code done} gives the percentage, or 0 if it is unknown. */
  public synchronized void stage(String doing, LongSupplier done) {
    if (terminal == null) {
      return;
    }
    String plain = Printable.of(doing);
    stage = plain.length() > 56 ? plain.substring(0, 53) + "..." : plain;
    percent = done;
    if (ticker == null) {
      ticker = new Thread(this::tick, "progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  private void tick() {
    try {
      for (long ticks = 1; ; ticks++) {
        Thread.sleep(TICK_MILLIS);
        if (ticks >= QUIET_TICKS) {
          show(ticks * TICK_MILLIS / 1000);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void show(long seconds) {
    if (terminal != null && stage != null) {
      long done = percent.getAsLong();
      terminal.print(
          ERASE + "fcpad: " + stage + (done > 0 ? ", " + done + "%" : "") + ", " + seconds + " s");
      shown = true;
    }
  }

  /** Prints a line that stays, where the progress line was. */
  synchronized void above(String line, PrintStream err) {
    erase();
    err.print(line + "\n");
  }

  synchronized void stop() {
    stage = null;
    erase();
  }

  private void erase() {
    if (terminal != null && shown) {
      terminal.print(ERASE);
      shown = false;
    }
  }
}
