package fcpad.cli.option;

import fcpad.cli.console.Failure;
import fcpad.devices.BadRequest;
import fcpad.devices.Hints;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What was pressed, for the commands that use it only to tell unnamed pins apart. */
public final class PressFlag {
  @Option(
      names = "--presses",
      paramLabel = "LIST",
      order = 24,
      description =
          "Say what you pressed, in order, as in Up,Down,Left,Right,Fire. It settles the pins that"
              + " would otherwise be a guess.")
  @Nullable String presses;

  public Hints addTo(Hints hints) {
    try {
      return hints.withPresses(presses);
    } catch (BadRequest e) {
      throw new Failure("--presses", e);
    }
  }
}
