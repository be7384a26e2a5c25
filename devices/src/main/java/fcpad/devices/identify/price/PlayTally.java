package fcpad.devices.identify.price;

import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.model.Device;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * How odd the play would have to be, in bits. People press few buttons at once, let go of them, and
 * move a knob by small steps. No amount of play counts for more than a set figure, since a TAS or a
 * test script can do anything.
 */
public final class PlayTally {
  /** About one byte in five is what a hand would give, so each such state is worth two bits. */
  static final double PLAIN_STATE = -2;

  public static final double MOST_CREDIT = -10;
  private static final double ODD_STATE = 2;
  private static final double MOST_CROWDED = 6;

  /** With this many buttons down, a state is neither plain nor odd. */
  private static final int HANDFUL = 3;

  /** A rocker cannot press opposite directions, nor fingers often make a rectangle of keys. */
  private static final double IMPOSSIBLE_STATE = 3.5;

  private static final double MOST_IMPOSSIBLE = 7;

  /** Random levels press opposite directions in this share of states. */
  private static final double IMPOSSIBLE_BY_CHANCE = 0.4;

  /** A level that never moves is likelier fixed than held, the more so the more else moves. */
  private static final double HELD_THROUGHOUT = 1.5;

  private static final double HELD_PER_CHANGE = 0.75;
  private static final double MOST_HELD_EACH = 4;
  private static final double MOST_HELD = 12;

  /** Nobody presses a button that the game does not read. */
  private static final double UNREAD_PRESS = 4;

  /** Still less do they hold it down all the time. */
  private static final double UNREAD_HOLD = 6;

  /** A hand moves a value by less than one part in this many of its range between two readings. */
  private static final int STEPS = 8;

  private final Device device;
  private final BitSet state = new BitSet();
  private final int[] statesPressed;
  private Map<String, Integer> values = Map.of();
  private List<String> wrong = List.of();
  private long states;
  private long impossible;
  private double crowding;
  private double oddness;
  private double oddest;
  private long readings;
  private long unreadPresses;

  public PlayTally(Device device) {
    this.device = device;
    statesPressed = new int[device.buttons().size() + 1];
  }

  public void add(Observation seen, long count) {
    readings += count;
    unreadPresses += seen.unreadPress() ? count : 0;
    if (!seen.wrong().isEmpty() && !seen.wrong().equals(wrong)) {
      // Calling a level wrong must be no way out of paying for what it carries.
      crowding += wrong.isEmpty() ? 0 : 2 * ODD_STATE;
      wrong = seen.wrong();
    }
    BitSet released = (BitSet) seen.known().clone();
    released.andNot(seen.pressed());

    int before = state.cardinality();
    state.or(seen.pressed());
    boolean changed =
        state.cardinality() != before
            || state.intersects(released)
            || (!seen.values().isEmpty() && !seen.values().equals(values));
    if (seen.blank() || (!changed && states > 0)) {
      return;
    }
    state.andNot(released);
    for (int button = state.nextSetBit(0); button >= 0; button = state.nextSetBit(button + 1)) {
      statesPressed[button]++;
    }
    states++;
    oddness += seen.oddness();
    oddest = Math.max(oddest, seen.oddness());
    if (seen.kinds().contains(Kind.OPPOSITE_DIRECTIONS) || seen.kinds().contains(Kind.GHOST_KEY)) {
      impossible++;
      crowding += ODD_STATE;
    } else if (jumps(seen.values())) {
      crowding += ODD_STATE;
    } else if (!seen.vacant()) {
      crowding += Math.max(PLAIN_STATE, Math.min(ODD_STATE, state.cardinality() - HANDFUL));
    }
    values = seen.values().isEmpty() ? values : seen.values();
  }

  private boolean jumps(Map<String, Integer> now) {
    for (Sheet.Quantity quantity : device.sheet().values()) {
      Integer value = now.get(quantity.name());
      Integer from = quantity.motion() ? Integer.valueOf(0) : values.get(quantity.name());
      if (value != null
          && from != null
          && (long) STEPS * Math.abs(value - from)
              > Math.max(2L * STEPS, (long) quantity.greatest() - quantity.least())) {
        return true;
      }
    }
    return false;
  }

  /** The part that counts for the device: zero or less. */
  public double credit() {
    return Math.max(MOST_CREDIT, Math.min(0, crowding));
  }

  /** The part that counts against it. */
  public double oddness() {
    double each =
        Math.min(MOST_HELD_EACH, HELD_THROUGHOUT + HELD_PER_CHANGE * (double) (states - 1));
    double unread = (double) unreadPresses / (double) Math.max(1, readings);
    return wildness()
        + Math.min(MOST_HELD, each * held().cardinality())
        + (unreadPresses > 0 ? UNREAD_PRESS + UNREAD_HOLD * unread * unread : 0)
        + (oddest + oddness / (double) Math.max(1, states)) / 2;
  }

  /** The part of that which random buttons would give. */
  double wildness() {
    double share = (double) impossible / (double) Math.max(1, states);
    return Math.min(MOST_CROWDED, Math.max(0, crowding))
        + Math.min(MOST_IMPOSSIBLE, IMPOSSIBLE_STATE * (double) impossible)
            * Math.min(1, share / IMPOSSIBLE_BY_CHANCE);
  }

  /** The buttons that are down in nine states of ten. */
  private BitSet held() {
    BitSet held = new BitSet();
    for (int button = 0; button < statesPressed.length; button++) {
      held.set(button, states > 0 && 10L * statesPressed[button] >= 9 * states);
    }
    return held;
  }

  public List<String> evidence() {
    List<String> evidence = new ArrayList<>();
    if (states > 1 && !held().isEmpty()) {
      evidence.add(
          Phrases.list(held().stream().mapToObj(device.buttons()::get).toList(), "and")
              + " would have to be held nearly all through");
    }
    if (impossible > 0) {
      evidence.add(
          impossible
              + " of "
              + Phrases.count(states, "state")
              + " would be beyond a hand, as Left with Right is");
    }
    return evidence;
  }
}
