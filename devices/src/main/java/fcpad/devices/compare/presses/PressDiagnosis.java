package fcpad.devices.compare.presses;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Finding;
import fcpad.devices.compare.presses.PressAlignment.Pair;
import fcpad.devices.compare.presses.PressAlignment.Press;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names the fault behind each difference between the presses listed and the grips seen. */
final class PressDiagnosis {
  private final List<Pair> pairs;
  private final GripSequence grips;
  private final GripChanges capture;
  private final Set<PlayerButton> everDown = new HashSet<>();

  /** The buttons that showed as themselves at least once. */
  private final Set<PlayerButton> proven = new HashSet<>();

  /** For each press in which one button showed as another: the one listed, then the one seen. */
  private final Set<List<PlayerButton>> exchanges = new HashSet<>();

  /** The buttons whose fault has been named, once for all their presses. */
  private final Set<PlayerButton> blamed = new HashSet<>();

  private final List<Finding> findings = new ArrayList<>();

  PressDiagnosis(List<Pair> pairs, GripSequence grips, GripChanges capture) {
    this.pairs = pairs;
    this.grips = grips;
    this.capture = capture;
    grips.grips().forEach(grip -> everDown.addAll(grip.down()));
    for (Pair pair : pairs) {
      proven.addAll(minus(pair.wanted(), lacking(pair)));
      if (lacking(pair).size() == 1 && surplus(pair).size() == 1) {
        exchanges.add(List.of(first(lacking(pair)), first(surplus(pair))));
      }
    }
  }

  List<Finding> findings() {
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      if (pair.press() == null) {
        extra(i);
      } else if (surplus(pair).isEmpty()) {
        PlayerButton.sorted(lacking(pair)).forEach(button -> absent(pair, button));
      } else if (lacking(pair).isEmpty()) {
        report(
            pair,
            first(surplus(pair)),
            PlayerButton.together(surplus(pair))
                + " went down along with "
                + PlayerButton.together(pair.wanted())
                + ": the two are shorted together, or a finger brushed it.");
      } else {
        replaced(pair);
      }
    }
    return findings;
  }

  private void extra(int index) {
    Pair pair = pairs.get(index);
    if (isRoll(index)) {
      return;
    }
    String buttons = PlayerButton.together(seen(pair));
    String due = "no more presses";
    for (Pair later : pairs.subList(index, pairs.size())) {
      if (later.press() != null) {
        due = listed(later);
        break;
      }
    }
    findings.add(
        place(pair)
            .mismatch(
                first(seen(pair)),
                due,
                "an extra press of " + buttons,
                "The list has no "
                    + buttons
                    + " here: it was pressed by accident, or it went down by itself."));
  }

  /** Whether an extra grip is only the presses on either side of it, overlapping. */
  private boolean isRoll(int index) {
    if (index == 0 || index + 1 == pairs.size() || !grips.isRoll(pairs.get(index).grip())) {
      return false;
    }
    return pairs
        .get(index + 1)
        .wanted()
        .containsAll(minus(seen(pairs.get(index)), pairs.get(index - 1).wanted()));
  }

  private void absent(Pair pair, PlayerButton button) {
    if (everDown.contains(button)) {
      report(
          pair,
          button,
          button.label()
              + " did not show here, though it does at other times: its contact is unreliable, or"
              + " the press was left out.");
    } else if (blamed.add(button)) {
      findings.add(
          capture.wasRead(button)
              ? ButtonFaults.dead(place(pair), List.of(button), listed(pair))
              : ButtonFaults.unread(place(pair), List.of(button), listed(pair)));
    }
  }

  private void replaced(Pair pair) {
    PlayerButton listed = first(lacking(pair));
    PlayerButton shown = first(surplus(pair));
    if (lacking(pair).size() > 1 || surplus(pair).size() > 1 || proven.contains(listed)) {
      report(pair, listed, "Something else was pressed here, or the presses were out of order.");
    } else if (!blamed.add(listed)) {
      return;
    } else if (exchanges.contains(List.of(shown, listed)) && !proven.contains(shown)) {
      blamed.add(shown);
      report(
          pair,
          listed,
          listed.label()
              + " and "
              + shown.label()
              + " are swapped: each shows as the other. Their wires or bits are crossed, unless"
              + " they were pressed in the other order.");
    } else {
      report(
          pair,
          listed,
          listed.label()
              + " shows as "
              + shown.label()
              + ": it is wired or mapped to the wrong place, unless the wrong button was pressed.");
    }
  }

  private void report(Pair pair, PlayerButton about, String cause) {
    String seen = pair.seen() ? PlayerButton.together(seen(pair)) : "no such press";
    findings.add(place(pair).mismatch(about, listed(pair), seen, cause));
  }

  /** A missing press is placed where the one before it ended. */
  private Grip place(Pair pair) {
    return pair.grip() < grips.size() ? grips.get(pair.grip()) : capture.last();
  }

  private static String listed(Pair pair) {
    Press press = requireNonNull(pair.press());
    return PlayerButton.together(press.buttons()) + " (press " + press.number() + ")";
  }

  private Set<PlayerButton> seen(Pair pair) {
    return pair.seen() ? grips.down(pair.grip()) : Set.of();
  }

  private Set<PlayerButton> lacking(Pair pair) {
    return minus(pair.wanted(), seen(pair));
  }

  private Set<PlayerButton> surplus(Pair pair) {
    return minus(seen(pair), pair.wanted());
  }

  private static PlayerButton first(Set<PlayerButton> buttons) {
    return PlayerButton.sorted(buttons).get(0);
  }

  static Set<PlayerButton> minus(Set<PlayerButton> buttons, Set<PlayerButton> taken) {
    Set<PlayerButton> rest = new HashSet<>(buttons);
    rest.removeAll(taken);
    return rest;
  }
}
