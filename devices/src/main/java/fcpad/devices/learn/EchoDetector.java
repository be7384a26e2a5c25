package fcpad.devices.learn;

import fcpad.devices.modelfile.ModelSlots;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Finds the levels that a row or phase does not change, and those that merge two other rows. */
final class EchoDetector {
  /** A finger that lands between two rows of one scan makes them differ, but seldom. */
  private static final int READINGS_FOR_EACH_SLIP = 3;

  private final Worksheet sheet;
  private final Transcript transcript;

  /** For each place that only repeats others, those others. */
  private final Map<Integer, List<Integer>> sources = new LinkedHashMap<>();

  /** Claims the places; {@link #answer} fills them in once their sources are known. */
  EchoDetector(Worksheet sheet) {
    this.sheet = sheet;
    transcript = sheet.transcript();
    for (int place : sheet.open()) {
      beside(place).stream()
          .filter(other -> other < place && follows(place, List.of(other), true))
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
        .filter(group -> follows(place, group, true) || follows(place, group, false))
        .findFirst()
        .ifPresent(group -> claim(place, group));
  }

  private void claim(int place, List<Integer> from) {
    sources.put(place, from);
    sheet.defer(place);
  }

  /** Whether a place is at level {@code active} just when any of the others is. */
  private boolean follows(int place, List<Integer> others, boolean active) {
    IntPredicate own = state -> transcript.isHigh(state, place) == active;
    IntPredicate theirs =
        state -> others.stream().anyMatch(other -> transcript.isHigh(state, other) == active);
    IntPredicate differs = state -> own.test(state) != theirs.test(state);
    long agreeing =
        Math.min(
            transcript.readings(own.and(theirs)), transcript.readings(own.or(theirs).negate()));
    return transcript.readings(differs.and(state -> transcript.readings(state) > 1)) == 0
        && READINGS_FOR_EACH_SLIP * transcript.readings(differs) <= agreeing + 1
        && agreeing > 0;
  }

  /** Whether the rows or phases differ in anything at all. */
  boolean pagesDiffer() {
    List<Place> places = transcript.places();
    for (int place = 0; place < places.size(); place++) {
      for (int other = 0; other < place; other++) {
        if (places.get(place).linesUpWith(places.get(other)) && !areAlike(place, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean areAlike(int place, int other) {
    return sheet.isFixed(place) && sheet.isFixed(other)
        ? sheet.slot(place).equals(sheet.slot(other))
        : follows(place, List.of(other), true);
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
