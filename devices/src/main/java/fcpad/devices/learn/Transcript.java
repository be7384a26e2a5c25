package fcpad.devices.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The levels of every reading of a port, with those that repeat kept as one state. */
final class Transcript {
  /**
   * Enough to find any layout. Later states are kept only if they move a level for the first time.
   */
  private static final int MOST_STATES = 4096;

  /** A finger stays down for at least this many readings. */
  private static final int PRESS = 3;

  /** An empty or unpowered port is told from an idle pad by at least this many other states. */
  private static final int ENOUGH_OTHERS = 3;

  /** {@code high} has a bit for each place. */
  private record State(BitSet high, long readings) {}

  private final List<Place> places;
  private final BitSet moved = new BitSet();
  private List<State> states = new ArrayList<>();
  private long spoiled;
  private long blips;
  private long vacant;

  Transcript(List<Place> places) {
    this.places = places;
  }

  void add(BitSet high) {
    BitSet fresh = (BitSet) high.clone();
    fresh.xor(states.isEmpty() ? high : states.get(0).high());
    fresh.andNot(moved);
    moved.or(fresh);
    if (states.size() < MOST_STATES || !fresh.isEmpty() || high.equals(last(states).high())) {
      append(states, new State(high, 1));
    }
  }

  /** Counts a reading that was cut short, or that a fault of the host's spoiled. */
  void spoil() {
    spoiled++;
  }

  private static State last(List<State> states) {
    return states.get(states.size() - 1);
  }

  private static void append(List<State> states, State state) {
    long before = 0;
    if (!states.isEmpty() && last(states).high().equals(state.high())) {
      before = states.remove(states.size() - 1).readings();
    }
    states.add(new State(state.high(), before + state.readings()));
  }

  /** Takes out what a faulty or absent device sent, since that would pass for presses. */
  void clean() {
    int brief = 0;
    int held = 0;
    for (int state = 0; state < size(); state++) {
      brief += isBlip(state) ? 1 : 0;
      held += returns(state) && readings(state) >= PRESS ? 1 : 0;
    }
    // A script may tap every button for one reading; then none of those is a fault.
    if (held >= PRESS && held > 2 * brief) {
      blips = drop(this::isBlip);
    }
    for (boolean high : new boolean[] {true, false}) {
      vacant += meansVacant(high) ? drop(state -> isFlat(state, high)) : 0;
    }
  }

  private boolean returns(int state) {
    return state > 0
        && state + 1 < size()
        && states.get(state - 1).high().equals(states.get(state + 1).high());
  }

  private boolean isBlip(int state) {
    return returns(state) && readings(state) == 1;
  }

  private boolean isFlat(int state, boolean high) {
    return states.get(state).high().cardinality() == (high ? places.size() : 0);
  }

  /**
   * Whether all levels alike means no device: every other state has a tail or signature against it.
   */
  private boolean meansVacant(boolean high) {
    List<Integer> others =
        IntStream.range(0, size()).filter(state -> !isFlat(state, high)).boxed().toList();
    List<Place> against =
        IntStream.range(0, places.size())
            .filter(place -> others.stream().allMatch(state -> isHigh(state, place) != high))
            .mapToObj(places::get)
            .toList();
    return others.stream().map(state -> states.get(state).high()).distinct().count()
            >= ENOUGH_OTHERS
        && (against.stream().map(Place::line).distinct().count() > 1
            || against.stream().anyMatch(Place::tail));
  }

  /** Gives the number of readings dropped. */
  private long drop(IntPredicate unwanted) {
    long before = readings();
    List<State> kept = new ArrayList<>();
    IntStream.range(0, size())
        .filter(unwanted.negate())
        .forEach(state -> append(kept, states.get(state)));
    states = kept;
    return before - readings();
  }

  /** Whether most readings were whole. */
  boolean isSound() {
    return readings() > spoiled;
  }

  /** What was left out, for people. */
  List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (spoiled > 0) {
      omissions.add(spoiled + " cut short or misread");
    }
    if (blips > 0) {
      omissions.add(blips + " too brief for a press");
    }
    if (vacant > 0) {
      omissions.add(vacant + " with no device");
    }
    return omissions;
  }

  /** Whether it stopped keeping states, so that counts cover only the start of the capture. */
  boolean isAbridged() {
    return size() + 2 * blips >= MOST_STATES;
  }

  List<Place> places() {
    return places;
  }

  /** The number of states. */
  int size() {
    return states.size();
  }

  boolean isHigh(int state, int place) {
    return states.get(state).high().get(place);
  }

  /** Whether a place changed as this state began. */
  boolean flips(int state, int place) {
    return state > 0 && isHigh(state, place) != isHigh(state - 1, place);
  }

  int flips(int place) {
    return (int) IntStream.range(0, size()).filter(state -> flips(state, place)).count();
  }

  long readings(int state) {
    return states.get(state).readings();
  }

  long readings(IntPredicate chosen) {
    return IntStream.range(0, size()).filter(chosen).mapToLong(this::readings).sum();
  }

  long readings() {
    return readings(state -> true);
  }
}
