package fcpad.devices.identify.price;

import fcpad.devices.Cell;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.model.Device;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one reading would mean if a given suspect gave it.
 *
 * @param known the buttons that the reading shows, pressed or not
 * @param wrong the places at which it contradicts the device; empty if there is none
 * @param complaint the first of those, in words
 * @param unreadPress a button is pressed that the host stops short of
 * @param levels how many were read
 * @param habits those of its notes that are summed up for the user
 */
public record Observation(
    boolean vacant,
    boolean blank,
    BitSet pressed,
    BitSet known,
    Map<String, Integer> values,
    Set<Kind> kinds,
    List<String> wrong,
    String complaint,
    boolean unreadPress,
    boolean allButtons,
    double oddness,
    int levels,
    List<String> habits) {
  /** Faults by which the device itself departs from its model. */
  private static final Set<Kind> STRIKES =
      EnumSet.of(
          Kind.MISSED_CLOCK,
          Kind.DOUBLE_SHIFT,
          Kind.NO_RESPONSE,
          Kind.STUCK_LINE,
          Kind.UNCLOCKED_CHANGE,
          Kind.CHECKSUM);

  public static Observation of(Device device, Frame frame, boolean vacant) {
    List<String> buttons = device.buttons();
    BitSet pressed = new BitSet();
    for (String button : frame.inputs().pressed()) {
      pressed.set(Math.max(0, buttons.indexOf(button)));
    }
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    frame.findings().forEach(finding -> kinds.add(finding.kind()));
    boolean contradicted = kinds.contains(Kind.BAD_PACKET) || device.contradictedBy(frame);
    BitSet known = (BitSet) pressed.clone();
    known.set(0, frame.complete() ? buttons.size() : 0);
    List<String> wrong = new ArrayList<>();
    String complaint = "";
    boolean unreadPress = false;
    for (Cell cell : frame.cells()) {
      int button = frame.complete() && cell.read() ? -1 : buttons.indexOf(cell.label());
      if (button >= 0 && cell.read()) {
        known.set(button);
      }
      unreadPress |= button >= 0 && cell.active() && !cell.read();
      if (contradicted && cell.high() != cell.expected()) {
        complaint = wrong.isEmpty() ? complaint(cell) : complaint;
        wrong.add(cell.line() + cell.index());
      }
    }
    if (contradicted && wrong.isEmpty()) {
      wrong.add(kinds.toString());
      complaint =
          frame.findings().isEmpty()
              ? "the host does not read it so"
              : frame.findings().get(0).contrast();
    }
    List<String> habits = new ArrayList<>(device.habits());
    habits.retainAll(frame.notes());
    return new Observation(
        vacant,
        frame.blank(),
        pressed,
        known,
        frame.inputs().values(),
        kinds,
        wrong,
        complaint,
        unreadPress,
        known.cardinality() == buttons.size(),
        device.oddness(frame),
        frame.cells().size(),
        habits);
  }

  private static String complaint(Cell cell) {
    return cell.line()
        + " bit "
        + cell.index()
        + " is "
        + Phrases.level(cell.high())
        + " where it has "
        + Phrases.level(cell.expected());
  }

  /** Whether a healthy device of this kind could not have given the reading. */
  public boolean isStrike() {
    return !wrong.isEmpty() || (!kinds.isEmpty() && !Collections.disjoint(kinds, STRIKES));
  }
}
