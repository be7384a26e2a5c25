package fcpad.devices.compare.presses;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.compare.InputCheck;
import fcpad.devices.compare.presses.PressAlignment.Press;
import fcpad.devices.identify.Explanation;
import fcpad.devices.movie.CapturedPort;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.PressList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code diff --presses}: what a person pressed, for however long. */
public final class PressCheck implements InputCheck {
  /** Hours of pressing by hand; and with the next, a bound on the table that pairs them off. */
  private static final int MOST_CHANGES = 20_000;

  private static final int MOST_PRESSES = 500;

  private final PressList list;

  /** Whether the list is {@code all}, perhaps of named players. */
  private final boolean everyButton;

  public PressCheck(PressList list) {
    this.list = list;
    long alls = list.names().stream().filter(PressCheck::isAll).count();
    everyButton = alls > 0;
    if (everyButton && alls < list.names().size()) {
      throw new BadRequest("all takes no other buttons beside it");
    } else if (list.presses().size() > MOST_PRESSES) {
      throw new BadRequest("more than " + MOST_PRESSES + " presses need a script and --expect");
    }
  }

  private static boolean isAll(String word) {
    return word.equalsIgnoreCase(ButtonNames.playerIn(word) + PressList.ALL);
  }

  @Override
  public @Nullable String device() {
    return null;
  }

  @Override
  public boolean suits(Explanation capture) {
    try {
      checkNames(new ButtonNames(CapturedPort.of(capture, true)));
      return true;
    } catch (BadRequest e) {
      return false;
    }
  }

  private void checkNames(ButtonNames names) {
    if (names.all().isEmpty()) {
      throw new BadRequest("the device has no buttons");
    } else if (everyButton) {
      list.names().forEach(names::checkedPlayerIn);
    } else {
      presses(names, names.players().get(0));
    }
  }

  @Override
  public Feed<Finding> compare(Explanation capture, Consumer<String> remarks) {
    List<CapturedPort> ports = CapturedPort.of(capture, true);
    if (ports.isEmpty()) {
      return () -> null;
    }
    ButtonNames names = new ButtonNames(ports);
    checkNames(names);
    GripChanges grips = new GripChanges(ports, names.all(), capture.recording());
    List<Finding> findings =
        everyButton
            ? new EveryButtonCheck(names, grips).findings(namedPlayers(), remarks)
            : inOrder(names, grips, remarks);
    if (findings.isEmpty()) {
      remarkOnHeld(grips.last(), remarks);
    }
    Iterator<Finding> sorted =
        findings.stream().sorted(Comparator.comparingLong(Finding::time)).iterator();
    return () -> sorted.hasNext() ? sorted.next() : null;
  }

  private List<String> namedPlayers() {
    return list.names().stream()
        .map(ButtonNames::playerIn)
        .filter(player -> !player.isEmpty())
        .toList();
  }

  private List<Finding> inOrder(ButtonNames names, GripChanges changes, Consumer<String> remarks) {
    GripSequence grips = collect(changes, listed(names));
    boolean named = !namedPlayers().isEmpty();
    String home =
        named
            ? names.players().get(0)
            : Collections.max(
                names.players(),
                Comparator.comparingInt(player -> shown(presses(names, player), player, grips)));
    List<Press> presses = presses(names, home);
    Set<String> judged = new HashSet<>(named ? names.players() : List.of());
    presses.forEach(press -> press.buttons().forEach(button -> judged.add(button.player())));
    if (judged.size() < names.players().size()) {
      remarks.accept(
          "the presses are checked on "
              + ButtonNames.spoken(home)
              + " alone; to name a player, write as in P2."
              + list.names().get(0));
    }
    return OrderCheck.findings(
        presses, grips.only(button -> judged.contains(button.player())), changes);
  }

  private Set<PlayerButton> listed(ButtonNames names) {
    Set<PlayerButton> listed = new HashSet<>();
    for (String player : names.players()) {
      presses(names, player).forEach(press -> listed.addAll(press.buttons()));
    }
    return listed;
  }

  /** A sensor counts only if it is listed. */
  private static GripSequence collect(GripChanges changes, Set<PlayerButton> listed) {
    List<Grip> grips = new ArrayList<>();
    for (Grip grip = changes.next(); grip != null; grip = changes.next()) {
      if (grips.size() == MOST_CHANGES) {
        throw new BadRequest(
            "the buttons change more than "
                + MOST_CHANGES
                + " times, which is too many for a list; give --presses all, or --expect");
      }
      grips.add(grip);
    }
    return new GripSequence(grips, changes.end(), List.of())
        .only(button -> !button.sensor() || listed.contains(button));
  }

  /** How many of the presses a player's controller shows at some time. */
  private static int shown(List<Press> presses, String player, GripSequence grips) {
    Set<PlayerButton> down = new HashSet<>();
    grips.grips().forEach(grip -> down.addAll(grip.down()));
    down.removeIf(button -> !button.player().equals(player));
    return (int) presses.stream().filter(press -> down.containsAll(press.buttons())).count();
  }

  private List<Press> presses(ButtonNames names, String home) {
    List<Press> presses = new ArrayList<>();
    for (List<String> words : list.presses()) {
      Set<PlayerButton> buttons = new HashSet<>();
      words.forEach(word -> buttons.add(names.find(word, home)));
      presses.add(new Press(presses.size() + 1, buttons));
    }
    return presses;
  }

  private static void remarkOnHeld(Grip last, Consumer<String> remarks) {
    List<PlayerButton> held = last.down().stream().filter(button -> !button.sensor()).toList();
    if (!held.isEmpty()) {
      remarks.accept(
          "the capture ends with "
              + Phrases.list(PlayerButton.labels(held), "and")
              + " still down; if you had let go by then, that is a stuck button");
    }
  }
}
