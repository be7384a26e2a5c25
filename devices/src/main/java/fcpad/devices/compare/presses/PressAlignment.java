package fcpad.devices.compare.presses;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the presses listed with the grips seen, at the least cost in faults. The costs only rank
 * the explanations: one fault must come cheaper than the two that could pass for it.
 */
final class PressAlignment {
  /** A press that is missing or extra. */
  private static final int LOST = 10;

  /** Two neighbours in each other's place: less than one missing and one extra. */
  private static final int SWAPPED = 9;

  private static final int WRONG = 7;
  private static final int PARTLY_WRONG = 5;

  /** What may be only a roll from one button to the next. */
  private static final int SLIGHT = 3;

  private static final int IMPOSSIBLE = Integer.MAX_VALUE / 2;

  /** {@code number} counts from 1 in the user's list. */
  record Press(int number, Set<PlayerButton> buttons) {}

  /**
   * A press and the grip that stands for it, or either alone.
   *
   * @param grip for a press that is missing, the grip before which it was due
   */
  record Pair(@Nullable Press press, int grip, boolean seen) {
    Set<PlayerButton> wanted() {
      return press == null ? Set.of() : press.buttons();
    }
  }

  private final List<Press> presses;
  private final GripSequence grips;
  private final int[] peakBefore;

  /** The least cost of the first so many presses against the first so many grips. */
  private final int[][] costs;

  PressAlignment(List<Press> presses, GripSequence grips) {
    this.presses = presses;
    this.grips = grips;
    peakBefore = new int[grips.size()];
    for (int grip = 0; grip < grips.size(); grip++) {
      peakBefore[grip] = grip == 0 ? -1 : grips.isPeak(grip - 1) ? grip - 1 : peakBefore[grip - 1];
    }
    costs = new int[presses.size() + 1][grips.size() + 1];
    for (int press = 0; press <= presses.size(); press++) {
      for (int grip = press == 0 ? 1 : 0; grip <= grips.size(); grip++) {
        costs[press][grip] =
            Math.min(
                Math.min(skipping(press, grip), missing(press, grip)),
                Math.min(pairing(press, grip), swapping(press, grip)));
      }
    }
  }

  /** In order, without the grips in which fingers only land or lift. */
  List<Pair> pairs() {
    Deque<Pair> pairs = new ArrayDeque<>();
    int press = presses.size();
    int grip = grips.size();
    while (press > 0 || grip > 0) {
      int cost = costs[press][grip];
      if (cost == skipping(press, grip)) {
        if (grips.isPeak(--grip)) {
          pairs.addFirst(new Pair(null, grip, true));
        }
      } else if (cost == missing(press, grip)) {
        pairs.addFirst(new Pair(presses.get(--press), grip, false));
      } else if (cost == pairing(press, grip)) {
        pairs.addFirst(new Pair(presses.get(--press), --grip, true));
      } else {
        pairs.addFirst(new Pair(presses.get(--press), --grip, true));
        grip = peakBefore[grip];
        pairs.addFirst(new Pair(presses.get(--press), grip, true));
      }
    }
    return List.copyOf(pairs);
  }

  private int skipping(int press, int grip) {
    if (grip == 0) {
      return IMPOSSIBLE;
    }
    int extra = !grips.isPeak(grip - 1) ? 0 : grips.isRoll(grip - 1) ? SLIGHT : LOST;
    return costs[press][grip - 1] + extra;
  }

  private int missing(int press, int grip) {
    return press == 0 ? IMPOSSIBLE : costs[press - 1][grip] + LOST;
  }

  private int pairing(int press, int grip) {
    if (press == 0 || grip == 0) {
      return IMPOSSIBLE;
    }
    Set<PlayerButton> wanted = presses.get(press - 1).buttons();
    Set<PlayerButton> seen = grips.down(grip - 1);
    if (wanted.equals(seen)) {
      return costs[press - 1][grip - 1];
    }
    return grips.isPeak(grip - 1)
        ? costs[press - 1][grip - 1] + (Collections.disjoint(wanted, seen) ? WRONG : PARTLY_WRONG)
        : IMPOSSIBLE;
  }

  private int swapping(int press, int grip) {
    boolean swapped =
        press >= 2
            && grip >= 2
            && grips.down(grip - 1).equals(presses.get(press - 2).buttons())
            && grips.isPeak(grip - 1)
            && grips.down(peakBefore[grip - 1]).equals(presses.get(press - 1).buttons());
    return swapped ? costs[press - 2][peakBefore[grip - 1]] + SWAPPED : IMPOSSIBLE;
  }
}
