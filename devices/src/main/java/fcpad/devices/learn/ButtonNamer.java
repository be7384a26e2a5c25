package fcpad.devices.learn;

import static java.util.Objects.requireNonNull;

import fcpad.devices.learn.ButtonDetector.FoundButton;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.PressList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives buttons the names of {@code --presses}, in the order in which they were first pressed. */
final class ButtonNamer {
  private final Worksheet sheet;
  private final List<List<String>> presses;
  private final List<String> given;
  private final Map<FoundButton, String> names = new LinkedHashMap<>();

  private ButtonNamer(Worksheet sheet, PressList list) {
    this.sheet = sheet;
    presses = list.presses();
    given = list.names();
  }

  /** Those with the user's names come first; a placeholder is none of {@code taken}. */
  static Map<FoundButton, String> name(
      Worksheet sheet, List<FoundButton> keys, PressList list, List<String> taken) {
    ButtonNamer namer = new ButtonNamer(sheet, list);
    namer.nameInOrder(keys.stream().sorted(Comparator.comparingInt(FoundButton::first)).toList());
    namer.checkCount(keys.size());
    for (FoundButton key : keys) {
      namer.names.putIfAbsent(key, Learner.placeholder("B" + (keys.indexOf(key) + 1), taken));
    }
    return namer.names;
  }

  private void nameInOrder(List<FoundButton> keys) {
    for (List<String> press : presses) {
      List<String> fresh =
          given.stream()
              .filter(
                  name ->
                      !names.containsValue(name) && press.stream().anyMatch(name::equalsIgnoreCase))
              .toList();
      int from = names.size();
      nameTogether(fresh, keys.subList(from, Math.min(keys.size(), from + fresh.size())));
    }
    List<String> tied = new ArrayList<>();
    names.forEach(
        (key, name) -> {
          if (keys.stream().anyMatch(other -> !other.equals(key) && isInDoubt(key, other))) {
            tied.add(name);
          }
        });
    if (!tied.isEmpty()) {
      sheet.doubt(
          "Which name is which is a guess for "
              + Phrases.list(tied, "and")
              + ", as they were first pressed together. Capture each pressed alone.");
    }
  }

  /**
   * Of buttons that were first pressed together, the one pressed more often has the commoner name.
   */
  private void nameTogether(List<String> fresh, List<FoundButton> keys) {
    List<String> byUse = fresh.stream().sorted(Comparator.comparingLong(this::uses)).toList();
    List<FoundButton> byPresses =
        keys.stream().sorted(Comparator.comparingInt(FoundButton::presses)).toList();
    for (String name : fresh) {
      int rank = byUse.indexOf(name);
      if (rank < byPresses.size()) {
        names.put(byPresses.get(rank), name);
      }
    }
  }

  private boolean isInDoubt(FoundButton key, FoundButton other) {
    String name = requireNonNull(names.get(key));
    String rival = names.get(other);
    if (rival != null && firstUse(name) == firstUse(rival)) {
      return uses(name) == uses(rival) || key.presses() == other.presses();
    }
    return key.first() == other.first();
  }

  private int firstUse(String name) {
    return IntStream.range(0, presses.size())
        .filter(press -> presses.get(press).stream().anyMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow();
  }

  private long uses(String name) {
    return presses.stream()
        .filter(press -> press.stream().anyMatch(name::equalsIgnoreCase))
        .count();
  }

  private void checkCount(int found) {
    String counts =
        "--presses names " + Phrases.count(given.size(), "button") + ", but " + found + " moved";
    if (given.isEmpty() && found > 0) {
      sheet.doubt(
          "The buttons' names are placeholders. Give --presses, with the names in the order"
              + " pressed, or edit the model.");
    } else if (given.size() > found) {
      List<String> lost = given.stream().filter(name -> !names.containsValue(name)).toList();
      sheet.doubt(
          counts
              + ", so "
              + Phrases.list(lost, "and")
              + " got no bit. If an earlier button is the dead one, every name after it is wrong."
              + " Capture the presses again.");
    } else if (given.size() < found) {
      sheet.doubt(
          counts
              + ", so the last to be pressed have placeholder names. If an unlisted press came"
              + " earlier, every name after it is wrong.");
    }
  }
}
