package fcpad.devices.compare.presses;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Finding;
import fcpad.devices.support.PressList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code --presses all}: each button must go down and come up, in any order. */
final class EveryButtonCheck {
  private static final String EXPECTED = "a press of every button";

  /** What one button that went down has done so far. */
  private static final class History {
    Grip landed;
    @Nullable Grip lifted;
    @Nullable Grip firstBounce;
    long firstGap;
    long bounces;

    /** Another button was pressed and let go during its latest hold. */
    boolean outlasted;

    History(Grip landed) {
      this.landed = landed;
    }
  }

  private final ButtonNames names;
  private final GripChanges grips;
  private final Map<PlayerButton, History> histories = new HashMap<>();

  EveryButtonCheck(ButtonNames names, GripChanges grips) {
    this.names = names;
    this.grips = grips;
    Set<PlayerButton> before = Set.of();
    for (Grip grip = grips.next(); grip != null; grip = grips.next()) {
      for (PlayerButton button : before) {
        if (!grip.down().contains(button)) {
          lift(button, grip, before);
        }
      }
      for (PlayerButton button : grip.down()) {
        if (!before.contains(button)) {
          land(button, grip);
        }
      }
      before = grip.down();
    }
  }

  private void land(PlayerButton button, Grip grip) {
    History history = histories.computeIfAbsent(button, first -> new History(grip));
    Grip lifted = history.lifted;
    if (lifted != null && grip.clock() - lifted.clock() <= Grip.SURE_BOUNCE) {
      if (history.bounces++ == 0) {
        history.firstBounce = lifted;
        history.firstGap = grip.clock() - lifted.clock();
      }
    }
    history.landed = grip;
    history.outlasted = false;
  }

  private void lift(PlayerButton button, Grip grip, Set<PlayerButton> held) {
    History history = requireNonNull(histories.get(button));
    history.lifted = grip;
    for (PlayerButton other : held) {
      History longer = requireNonNull(histories.get(other));
      longer.outlasted |= !button.sensor() && longer.landed.clock() < history.landed.clock();
    }
  }

  /** With no player {@code named}, those whose controllers were touched are judged. */
  List<Finding> findings(List<String> named, Consumer<String> remarks) {
    List<String> touched =
        names.players().stream()
            .filter(player -> names.of(player).stream().anyMatch(histories::containsKey))
            .toList();
    List<String> judged = !named.isEmpty() ? named : touched.isEmpty() ? names.players() : touched;
    List<Finding> findings = new ArrayList<>();
    for (String player : names.players()) {
      if (judged.contains(player)) {
        judge(names.of(player), findings, remarks);
      } else if (named.isEmpty()) {
        remarks.accept(
            "nothing was pressed on "
                + ButtonNames.spoken(player)
                + ", so it is not checked; if you did press it, give --presses "
                + player
                + PressList.ALL);
      }
    }
    return findings;
  }

  private void judge(List<PlayerButton> buttons, List<Finding> findings, Consumer<String> remarks) {
    List<PlayerButton> dead = new ArrayList<>();
    List<PlayerButton> unread = new ArrayList<>();
    for (PlayerButton button : buttons) {
      History history = histories.get(button);
      if (button.sensor()) {
        remarks.accept(button.label() + " is not a button, and is checked only if you list it");
      } else if (history == null) {
        (grips.wasRead(button) ? dead : unread).add(button);
      } else {
        judge(button, history, findings);
      }
    }
    if (dead.size() > 1 && buttons.stream().noneMatch(histories::containsKey)) {
      findings.add(ButtonFaults.allDead(grips.last(), dead, EXPECTED));
    } else if (!dead.isEmpty()) {
      findings.add(ButtonFaults.dead(grips.last(), dead, EXPECTED));
    }
    if (!unread.isEmpty()) {
      findings.add(ButtonFaults.unread(grips.last(), unread, EXPECTED));
    }
  }

  private void judge(PlayerButton button, History history, List<Finding> findings) {
    if (history.firstBounce != null) {
      findings.add(
          ButtonFaults.bouncing(history.firstBounce, button, history.bounces, history.firstGap));
    }
    if (grips.wasAlwaysDown(button)) {
      findings.add(ButtonFaults.stuck(history.landed, button, "all through the capture"));
    } else if (grips.last().down().contains(button) && history.outlasted) {
      findings.add(ButtonFaults.stuck(history.landed, button, "to the end of the capture"));
    }
  }
}
