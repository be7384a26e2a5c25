package fcpad.devices.identify;

import fcpad.devices.Cell;
import fcpad.devices.Frame;
import fcpad.devices.bus.Suspect;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Marks the buttons and values of a frame whose names rest on a guess at the pins. */
public final class GuessedInputs {
  static final GuessedInputs NONE = new GuessedInputs(Set.of());

  private static final String NOTE = "pins guessed for ";

  private final Set<String> lines;

  private GuessedInputs(Set<String> lines) {
    this.lines = lines;
  }

  static GuessedInputs of(Suspect suspect, int port) {
    Set<String> lines = new HashSet<>();
    for (List<Role> group : suspect.notes().openPins()) {
      group.stream().filter(suspect.port()::has).forEach(role -> lines.add(role.label(port)));
    }
    return new GuessedInputs(lines);
  }

  public static boolean areIn(Frame frame) {
    return frame.notes().stream().anyMatch(note -> note.startsWith(NOTE));
  }

  /** The frame's notes, with one more if any of its inputs is a guess. */
  List<String> notes(Frame frame) {
    List<String> guessed = lines.isEmpty() ? List.of() : in(frame);
    return guessed.isEmpty()
        ? frame.notes()
        : Lists.join(frame.notes(), List.of(NOTE + Phrases.list(guessed, "and")));
  }

  private List<String> in(Frame frame) {
    Set<String> unread = new HashSet<>(lines);
    Set<String> labels = new HashSet<>();
    for (Cell cell : frame.cells()) {
      if (lines.contains(cell.line())) {
        unread.remove(cell.line());
        labels.add(cell.label());
      }
    }
    // A line that is never read is one of the host's selects, and every answer rests on that.
    boolean all = !unread.isEmpty();
    List<String> guessed = new ArrayList<>();
    for (String button : frame.inputs().pressed()) {
      if (all || labels.contains(button)) {
        guessed.add(button);
      }
    }
    for (String value : frame.inputs().values().keySet()) {
      if (all || labels.stream().anyMatch(label -> label.startsWith(value))) {
        guessed.add(value);
      }
    }
    return guessed;
  }
}
