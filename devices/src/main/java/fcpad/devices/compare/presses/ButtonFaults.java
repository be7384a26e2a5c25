package fcpad.devices.compare.presses;

import fcpad.devices.Finding;
import fcpad.devices.support.Phrases;
import fcpad.formats.Time;
import java.util.Collection;
import java.util.List;

/** The wording of the faults that show whatever the order of the presses. */
final class ButtonFaults {
  private ButtonFaults() {}

  static Finding dead(Grip at, List<PlayerButton> buttons, String expected) {
    return at.mismatch(
        buttons.get(0),
        expected,
        "no press of " + Phrases.list(PlayerButton.labels(buttons), "or"),
        subject(buttons)
            + " dead: never down in the whole capture. If the press was made while it ran, look for"
            + " a dirty or worn contact, or a broken track or wire.");
  }

  /** So many dead buttons at once are more likely one fault. */
  static Finding allDead(Grip at, List<PlayerButton> buttons, String expected) {
    return at.mismatch(
        buttons.get(0),
        expected,
        "no press of " + Phrases.list(PlayerButton.labels(buttons), "or"),
        "No button ever went down: the whole controller is dead or unplugged, the probes are on the"
            + " other port, or the capture was not running.");
  }

  static Finding unread(Grip at, List<PlayerButton> buttons, String expected) {
    return at.mismatch(
        buttons.get(0),
        expected,
        "no reading of " + Phrases.list(PlayerButton.labels(buttons), "or"),
        subject(buttons)
            + " never read, so the capture cannot tell what works: the console does not ask that"
            + " far, or the line is not probed.");
  }

  static Finding stuck(Grip from, PlayerButton button, String howLong) {
    return from.mismatch(
        button,
        button.label() + " to come up again",
        "it stay down " + howLong,
        button.label()
            + " is stuck, unless a finger was left on it. Look for a sticky button, or a short to"
            + " ground.");
  }

  static Finding bouncing(Grip first, PlayerButton button, long count, long gap) {
    return first.mismatch(
        button,
        "a steady press of " + button.label(),
        "it drop out for "
            + Time.format(gap)
            + (count > 1 ? ", and " + Phrases.count(count - 1, "more time") + " after that" : ""),
        button.label()
            + " is bouncing, so a game sees one press as several. Look for a dirty or worn contact,"
            + " or a turbo switch that is on.");
  }

  private static String subject(Collection<PlayerButton> buttons) {
    return Phrases.list(PlayerButton.labels(buttons), "and")
        + (buttons.size() == 1 ? " is" : " are");
  }
}
