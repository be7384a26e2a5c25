package fcpad.devices.compare;

import fcpad.devices.BadRequest;
import fcpad.devices.wire.Cadence;
import java.util.Arrays;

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

  /**
   * The last read of each burst, on which a game settles; and, given a frame length, the lag frames
   * between.
   */
  StateSequence byVideoFrame(long frame) {
    StateSequence merged = new StateSequence();
    for (int first = 0, last = 0; first < size; first = ++last) {
      while (last + 1 < size && times[last + 1] - times[first] <= Cadence.BURST) {
        last++;
      }
      merged.add(states[last], places[last], times[last]);
      for (long lag = 1;
          frame > 0
              && last + 1 < size
              && lag < Cadence.frames(times[last + 1] - times[first], frame);
          lag++) {
        merged.add(StateTable.UNSEEN, places[last], times[first] + lag * frame);
      }
    }
    return merged;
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
