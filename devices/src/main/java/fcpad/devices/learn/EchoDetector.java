package fcpad.devices.learn;

import fcpad.devices.modelfile.ModelSlots;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the levels that a row or phase does not change, and those that merge two other rows. */
final class EchoDetector {

  private final Worksheet sheet;
  private final PageLikeness likeness;

  /** For each place that only repeats others, those others. */
  private final Map<Integer, List<Integer>> sources = new LinkedHashMap<>();

  /** Claims the places; {@link #answer} fills them in once their sources are known. */
  EchoDetector(Worksheet sheet) {
    this.sheet = sheet;
    likeness = new PageLikeness(sheet.transcript());
    for (int place : sheet.open()) {
      beside(place).stream()
          .filter(other -> other < place && likeness.follows(place, List.of(other), true))
          .findFirst()
          .ifPresent(other -> claim(place, List.of(other)));
    }
    for (int place : sheet.open()) {
      findMerge(place);
    }
  }

  private List<Integer> beside(int place) {
    return sheet.open().stream()
        .filter(other -> other != place && sheet.place(other).linesUpWith(sheet.place(place)))
        .toList();
  }

  private void findMerge(int place) {
    List<Integer> others = beside(place);
    List<List<Integer>> groups = new ArrayList<>();
    for (int one = 0; one < others.size(); one++) {
      for (int other : others.subList(one + 1, others.size())) {
        groups.add(List.of(others.get(one), other));
      }
    }
    if (others.size() > 2) {
      groups.add(others);
    }
    groups.stream()
        .filter(
            group -> likeness.follows(place, group, true) || likeness.follows(place, group, false))
        .findFirst()
        .ifPresent(group -> claim(place, group));
  }

  private void claim(int place, List<Integer> from) {
    sources.put(place, from);
    sheet.defer(place);
  }

  void answer() {
    // A copy may be of a merged place, so those come first.
    sources.forEach(
        (place, from) -> {
          if (from.size() > 1) {
            List<String> names = from.stream().map(other -> sheet.slot(other).label()).toList();
            sheet.answer(
                place,
                ModelSlots.unread(sheet.slot(from.get(0))),
                "merges " + Phrases.list(names, "and"));
          }
        });
    sources.forEach(
        (place, from) -> {
          if (from.size() == 1) {
            String page = sheet.device().describe(sheet.place(from.get(0)).page());
            sheet.answer(place, sheet.slot(from.get(0)), "the same as in " + page);
          }
        });
  }
}
