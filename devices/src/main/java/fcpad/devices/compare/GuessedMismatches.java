package fcpad.devices.compare;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.identify.Explanation;
import fcpad.devices.identify.GuessedInputs;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a comparison from blaming a button whose name is a guess: of a port with such buttons, it
 * gives only the first mismatch, and says what that proves.
 */
public final class GuessedMismatches implements Feed<Finding> {
  private final Feed<Finding> mismatches;
  private final boolean everyOrderTried;
  private final Set<Integer> guessed = new HashSet<>();
  private final Set<Integer> told = new HashSet<>();

  /** With {@code everyOrderTried}, no other placing of the pins would have matched either. */
  public GuessedMismatches(Feed<Finding> mismatches, Explanation capture, boolean everyOrderTried) {
    this.mismatches = mismatches;
    this.everyOrderTried = everyOrderTried;
    for (ExplainedPort port : capture.ports(true)) {
      if (!port.guessedPins().isEmpty() && hasGuess(port.frames(capture.recording()))) {
        guessed.add(port.port().number());
      }
    }
  }

  private static boolean hasGuess(Feed<Frame> frames) {
    Frame frame = frames.next();
    while (frame != null && !GuessedInputs.areIn(frame)) {
      frame = frames.next();
    }
    return frame != null;
  }

  @Override
  public @Nullable Finding next() {
    for (Finding found = mismatches.next(); found != null; found = mismatches.next()) {
      if (!guessed.contains(found.port())) {
        return found;
      } else if (told.add(found.port())) {
        return reworded(found);
      }
    }
    return null;
  }

  private Finding reworded(Finding found) {
    String cause =
        everyOrderTried
            ? "No order of the pins gives what you pressed, so a button is dead, stuck or pressed"
                + " out of turn. The pins are a guess: give --map to have that button named."
            : "The pins are a guess, so this may be no fault, and the rest is not compared. Give"
                + " --map to say which is which.";
    Finding.Detail detail = found.detail();
    return new Finding(
        everyOrderTried ? Kind.INPUT_MISMATCH : Kind.UNREAD,
        found.time(),
        found.frame(),
        found.port(),
        new Finding.Detail(null, null, detail.expected(), detail.seen() + " (as guessed)", cause));
  }
}
