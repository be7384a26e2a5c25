package fcpad.devices.compare.presses;

import fcpad.devices.Finding;
import fcpad.devices.compare.presses.GripSequence.Dropout;
import fcpad.devices.compare.presses.PressAlignment.Pair;
import fcpad.devices.compare.presses.PressAlignment.Press;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A list of presses against a capture. A bouncing or stuck button would spoil every press around
 * it, so those are taken out first, and the rest is paired off.
 */
final class OrderCheck {
  private final Map<PlayerButton, Finding> stuck = new LinkedHashMap<>();
  private List<Press> presses;
  private GripSequence grips;
  private PressAlignment alignment;

  private OrderCheck(List<Press> presses, GripSequence grips) {
    this.presses = presses;
    this.grips = grips;
    alignment = new PressAlignment(presses, grips);
    for (PlayerButton button = findStuck(); button != null; button = findStuck()) {
      leaveOut(button);
    }
  }

  /** Only the list can tell a quick second tap from a bounce, so each reading is tried. */
  static List<Finding> findings(List<Press> presses, GripSequence grips, GripChanges capture) {
    List<PlayerButton> listed =
        presses.stream().flatMap(press -> press.buttons().stream()).distinct().toList();
    if (listed.size() > 1
        && listed.stream().allMatch(capture::wasRead)
        && grips.grips().stream().allMatch(grip -> grip.down().isEmpty())) {
      return List.of(ButtonFaults.allDead(capture.last(), listed, "the presses listed"));
    }
    return LongStream.of(Grip.LIKELY_BOUNCE, Grip.SURE_BOUNCE, 0)
        .mapToObj(gap -> new OrderCheck(presses, grips.debounced(gap)))
        .reduce((best, finer) -> finer.matches() > best.matches() ? finer : best)
        .orElseThrow()
        .findings(capture);
  }

  private long matches() {
    return alignment.pairs().stream()
        .filter(pair -> pair.seen() && grips.down(pair.grip()).equals(pair.wanted()))
        .count();
  }

  /** The first button that is down where the list has no use for it, and has been for long. */
  private @Nullable PlayerButton findStuck() {
    List<Pair> listed = alignment.pairs().stream().filter(pair -> pair.press() != null).toList();
    for (Pair pair : listed) {
      int at = pair.seen() ? pair.grip() : pair.grip() - 1;
      for (PlayerButton button : PlayerButton.sorted(grips.down(at))) {
        int first = grips.landing(button, at);
        int last = grips.lifting(button, at);
        boolean toTheEnd = last == grips.size() - 1;
        boolean dueAgain = !pair.seen() && pair.wanted().contains(button) && toTheEnd;
        boolean unwanted = pair.seen() && !pair.wanted().contains(button);
        boolean carriedOver =
            grips.down(at).containsAll(pair.wanted()) && covered(listed, first, last) > 1;
        boolean neverLifts =
            toTheEnd && (last > at || (first == 0 && grips.duration(first, last) > Grip.ROLL));
        if (dueAgain || (unwanted && (carriedOver || neverLifts))) {
          stuck.put(button, ButtonFaults.stuck(grips.get(first), button, howLong(first, last)));
          return button;
        }
      }
    }
    return null;
  }

  private static long covered(List<Pair> pairs, int first, int last) {
    return pairs.stream()
        .filter(pair -> pair.seen() && pair.grip() >= first && pair.grip() <= last)
        .count();
  }

  private String howLong(int first, int last) {
    if (last < grips.size() - 1) {
      return "for " + Time.format(grips.duration(first, last)) + ", through other presses";
    }
    return first == 0 ? "all through the capture" : "to the end of the capture";
  }

  private void leaveOut(PlayerButton button) {
    List<Press> rest = new ArrayList<>();
    for (Press press : presses) {
      Set<PlayerButton> others = PressDiagnosis.minus(press.buttons(), Set.of(button));
      if (!others.isEmpty()) {
        rest.add(new Press(press.number(), others));
      }
    }
    presses = rest;
    grips = grips.only(other -> !other.equals(button));
    alignment = new PressAlignment(presses, grips);
  }

  private List<Finding> findings(GripChanges capture) {
    List<Finding> findings = new ArrayList<>(stuck.values());
    grips.dropouts().stream()
        .collect(Collectors.groupingBy(Dropout::button, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (button, gaps) ->
                findings.add(
                    ButtonFaults.bouncing(
                        gaps.get(0).from(), button, gaps.size(), gaps.get(0).length())));
    findings.addAll(new PressDiagnosis(alignment.pairs(), grips, capture).findings());
    return findings;
  }
}
