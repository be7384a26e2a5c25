package fcpad.devices.compare.presses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What was held, change by change.
 *
 * @param end the clock at the end of the capture
 * @param dropouts the gaps that were closed to make it
 */
record GripSequence(List<Grip> grips, long end, List<Dropout> dropouts) {
  record Dropout(PlayerButton button, Grip from, long length) {}

  int size() {
    return grips.size();
  }

  Grip get(int index) {
    return grips.get(index);
  }

  /** Empty before the start and after the end. */
  Set<PlayerButton> down(int index) {
    return index < 0 || index >= size() ? Set.of() : get(index).down();
  }

  /** From the start of one grip to the end of another. */
  long duration(int first, int last) {
    return (last + 1 < size() ? get(last + 1).clock() : end) - get(first).clock();
  }

  /** Whether it is a whole press, and not the part of one in which fingers land or lift. */
  boolean isPeak(int index) {
    return !down(index - 1).containsAll(down(index)) && !down(index + 1).containsAll(down(index));
  }

  /** Whether it could be a finger landing just before another lifts. */
  boolean isRoll(int index) {
    return duration(index, index) <= Grip.ROLL
        && !down(index - 1).containsAll(down(index + 1))
        && !down(index + 1).containsAll(down(index - 1));
  }

  /** The first grip of the hold of a button that is down at {@code index}. */
  int landing(PlayerButton button, int index) {
    int first = index;
    while (down(first - 1).contains(button)) {
      first--;
    }
    return first;
  }

  /** The last grip of that hold. */
  int lifting(PlayerButton button, int index) {
    int last = index;
    while (down(last + 1).contains(button)) {
      last++;
    }
    return last;
  }

  GripSequence only(Predicate<PlayerButton> wanted) {
    List<Grip> kept = new ArrayList<>();
    for (Grip grip : grips) {
      Set<PlayerButton> down = Set.copyOf(grip.down().stream().filter(wanted).toList());
      if (kept.isEmpty() || !down.equals(kept.get(kept.size() - 1).down())) {
        kept.add(grip.with(down));
      }
    }
    return new GripSequence(kept, end, dropouts);
  }

  /** As if no button had come up for {@code gap} or less. A sensor's flicker is no dropout. */
  GripSequence debounced(long gap) {
    List<Grip> filled = new ArrayList<>();
    List<Dropout> closed = new ArrayList<>();
    Map<PlayerButton, Integer> lastDown = new HashMap<>();
    for (int i = 0; i < size(); i++) {
      filled.add(get(i).with(new HashSet<>(down(i))));
      for (PlayerButton button : PlayerButton.sorted(down(i))) {
        int lifted = lastDown.getOrDefault(button, i - 1) + 1;
        long length = get(i).clock() - get(lifted).clock();
        if (lifted < i && length <= (button.sensor() ? Grip.LIKELY_BOUNCE : gap)) {
          filled.subList(lifted, i).forEach(grip -> grip.down().add(button));
          if (!button.sensor()) {
            closed.add(new Dropout(button, get(lifted), length));
          }
        }
        lastDown.put(button, i);
      }
    }
    return new GripSequence(filled, end, closed).only(button -> true);
  }
}
