package fcpad.cli.console;

import fcpad.cli.text.Columns;
import fcpad.cli.text.Printable;
import java.io.PrintStream;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A line on a terminal's stderr that says what long work is doing. It shows only after a second.
 */
public final class ProgressLine {
  private static final int LONGEST_STAGE = 56;
  private static final long TICK_MILLIS = 250;
  private static final int QUIET_TICKS = 4;

  private final @Nullable PrintStream terminal;
  private @Nullable Thread ticker;
  private @Nullable String stage;
  private LongSupplier percent = () -> 0;

  /** How many columns of the line are in use. */
  private int shown;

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
    stage = Columns.clip(Printable.of(doing), LONGEST_STAGE);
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
      String line = "fcpad: " + stage + (done > 0 ? ", " + done + "%" : "") + ", " + seconds + " s";
      erase();
      terminal.print(line);
      shown = Columns.width(line);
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

  /** With spaces, since Windows' own console takes no escape codes. */
  private void erase() {
    if (terminal != null && shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      shown = 0;
    }
  }
}
