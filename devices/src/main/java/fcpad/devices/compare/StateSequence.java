package fcpad.devices.compare;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.movie.FrameGrid;
import fcpad.devices.wire.Cadence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One port's states in order, each with where it came from: a frame's number and time, or a line.
 */
final class StateSequence {
  /** Beyond this the two runs would not fit in memory together. */
  private static final int LONGEST = 20_000_000;

  private int[] states = new int[64];
  private long[] places = new long[64];
  private long[] times = new long[64];
  private int size;

  void add(int state, long place, long time) {
    if (size == LONGEST) {
      throw new BadRequest("more than " + LONGEST + " frames are too many to compare");
    } else if (size == states.length) {
      states = Arrays.copyOf(states, size + size / 2);
      places = Arrays.copyOf(places, states.length);
      times = Arrays.copyOf(times, states.length);
    }
    states[size] = state;
    places[size] = place;
    times[size++] = time;
  }

  int size() {
    return size;
  }

  int state(int index) {
    return states[index];
  }

  long place(int index) {
    return places[index];
  }

  long time(int index) {
    return times[index];
  }

  StateSequence from(int start) {
    StateSequence rest = new StateSequence();
    for (int i = start; i < size; i++) {
      rest.add(states[i], places[i], times[i]);
    }
    return rest;
  }

  Cadence cadence() {
    Cadence cadence = new Cadence();
    for (int i = 0; i < size; i++) {
      cadence.add(times[i]);
    }
    return cadence;
  }

  long[] times() {
    return Arrays.copyOf(times, size);
  }

  /**
   * One state for the reads within {@code window} of the first of them: the last, on which a game
   * settles, or with {@code everyChange} each that differs. Given a frame length, lag frames too.
   */
  StateSequence byBurst(long window, long frame, boolean everyChange) {
    return byFrame(
        (first, later) ->
            later - first <= window ? 0 : frame == 0 ? 1 : Cadence.frames(later - first, frame),
        everyChange);
  }

  /** The same, where it is known when each video frame begins. */
  StateSequence byGrid(FrameGrid grid, boolean everyChange) {
    return byFrame((first, later) -> grid.frameOf(later) - grid.frameOf(first), everyChange);
  }

  private StateSequence byFrame(LongBinaryOperator framesBetween, boolean everyChange) {
    StateSequence merged = new StateSequence();
    for (int first = 0, i = 0; i < size; i++) {
      long frames = i + 1 == size ? 1 : framesBetween.applyAsLong(times[first], times[i + 1]);
      if (frames > 0 || (everyChange && states[i] != states[i + 1])) {
        merged.add(states[i], places[i], times[i]);
      }
      for (long lag = 1; lag < frames; lag++) {
        long time = times[first] + (times[i + 1] - times[first]) / frames * lag;
        merged.add(StateTable.UNSEEN, places[i], time);
      }
      first = frames > 0 ? i + 1 : first;
    }
    return merged;
  }

  /** One state for each stretch with the same buttons, with its steps added up; none for a rest. */
  StateSequence travels(StateTable table) {
    StateSequence travels = new StateSequence();
    Map<String, Integer> sums = new LinkedHashMap<>();
    for (int first = 0, i = 0; i < size; i++) {
      Inputs inputs = table.inputs(states[i]);
      inputs.values().forEach((name, steps) -> sums.merge(name, steps, Integer::sum));
      if (i + 1 == size || !table.inputs(states[i + 1]).pressed().equals(inputs.pressed())) {
        boolean atAnEnd = first == 0 || i + 1 == size;
        boolean rests =
            inputs.pressed().isEmpty() && sums.values().stream().allMatch(sum -> sum == 0);
        if (!atAnEnd || !rests) {
          travels.add(
              table.withValues(states[i], new LinkedHashMap<>(sums)), places[first], times[first]);
        }
        sums.clear();
        first = i + 1;
      }
    }
    return travels;
  }

  /** The buttons that go down at each change, as in {@code A,Up+B}; null if none ever does. */
  @Nullable String presses(StateTable table) {
    StringJoiner presses = new StringJoiner(",");
    for (int i = 0; i < size; i++) {
      if (i == 0 || states[i] != states[i - 1]) {
        List<String> down = new ArrayList<>(table.inputs(states[i]).pressed());
        down.removeAll(i == 0 ? List.of() : table.inputs(states[i - 1]).pressed());
        if (!down.isEmpty()) {
          presses.add(String.join("+", down));
        }
      }
    }
    return presses.length() == 0 ? null : presses.toString();
  }

  /** Without the states that repeat the one before. */
  StateSequence changes() {
    StateSequence changes = new StateSequence();
    for (int i = 0; i < size; i++) {
      if (i == 0 || states[i] != states[i - 1]) {
        changes.add(states[i], places[i], times[i]);
      }
    }
    return changes;
  }
}
