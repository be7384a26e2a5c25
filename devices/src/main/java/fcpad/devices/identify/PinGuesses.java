package fcpad.devices.identify;

import fcpad.devices.bus.PinSearch;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Suspect;
import fcpad.devices.identify.price.Lineup;
import fcpad.devices.identify.price.SuspectAccount;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.PressList;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Places the pins that the waveform leaves open, and says which stay a guess. Open are the groups
 * that the bus names, and the lines that a likely suspect of the same device has elsewhere.
 */
final class PinGuesses {
  private final Channels channels;
  private final Suspect lead;
  private Port port;
  private List<List<Role>> groups = new ArrayList<>();
  private PortNotes notes;

  private PinGuesses(Channels channels, Suspect lead) {
    this.channels = channels;
    this.lead = lead;
    port = lead.port();
    notes = lead.notes();
  }

  /** The lead on its best lines. Its notes say what is a guess, and have just those groups. */
  static Suspect place(Channels channels, Lineup lineup, PortNotes ofPort) {
    PinGuesses pins = new PinGuesses(channels, lineup.lead().suspect());
    Lists.join(ofPort.openPins(), pins.notes.openPins()).forEach(pins::open);
    pins.openRivals(lineup);
    return pins.place();
  }

  private void open(List<Role> group) {
    List<Role> used = group.stream().filter(lead.device().uses()::contains).toList();
    if (matters(used) && groups.stream().allMatch(other -> Collections.disjoint(other, used))) {
      groups.add(used);
    }
  }

  /** Lines that never move give the same frames in any order. */
  private boolean matters(List<Role> group) {
    return group.size() > 1
        && group.stream()
            .anyMatch(role -> port.has(role) && channels.moves(port.line(role).channel()));
  }

  private void openRivals(Lineup lineup) {
    for (SuspectAccount rival : lineup.likely()) {
      Port other = rival.suspect().port();
      List<Role> moved =
          port.lines().keySet().stream()
              .filter(
                  role ->
                      other.has(role) && other.line(role).channel() != port.line(role).channel())
              .toList();
      if (!rival.device().id().equals(lead.device().id()) || moved.isEmpty()) {
        continue;
      }
      if (channelsOf(port, moved).equals(channelsOf(other, moved))) {
        open(moved);
      } else {
        notes = notes.remark(areAGuess(moved) + " (the other choice is " + map(other, moved) + ")");
      }
      return;
    }
  }

  private static Set<Integer> channelsOf(Port port, List<Role> roles) {
    return roles.stream().map(role -> port.line(role).channel()).collect(Collectors.toSet());
  }

  private Suspect place() {
    port = PinSearch.soundest(lead.device(), port, groups, channels.recording());
    PressList presses = channels.presses();
    if (presses != null && !groups.isEmpty()) {
      settle(PressOrder.of(presses, lead.device(), channels.recording()));
    }
    if (!groups.isEmpty()) {
      tell();
    }
    return new Suspect(
        lead.device(),
        port,
        lead.cost(),
        lead.evidence(),
        lead.fault(),
        notes.withOpenPins(groups));
  }

  private void settle(@Nullable PressOrder order) {
    if (order == null) {
      notes =
          notes.remark(
              "--presses settles no pin: the buttons of "
                  + lead.device().id()
                  + " are "
                  + String.join(" ", lead.device().buttons()));
      return;
    }
    Port best = PinSearch.cheapest(port, groups, order::distance);
    long least = order.distance(best);
    if (least >= PressOrder.MISPLACED) {
      notes = notes.remark("--presses settles no pin: no order of the pins gives those presses");
      return;
    }
    List<Role> before = guessed();
    port = best;
    groups = groups.stream().map(group -> tied(group, order, least)).filter(this::matters).toList();
    List<Role> settled = before.stream().filter(role -> !guessed().contains(role)).toList();
    if (!settled.isEmpty()) {
      List<Role> placed = new ArrayList<>(port.lines().keySet());
      placed.removeIf(
          role -> guessed().contains(role) || !channels.moves(port.line(role).channel()));
      notes =
          notes.remark(
              "--presses settles the pins as "
                  + map(port, placed)
                  + " (so it cannot also show crossed wires)");
    }
  }

  /** Those of a group that can change places and still give the presses. */
  private List<Role> tied(List<Role> group, PressOrder order, long least) {
    List<Role> tied = new ArrayList<>();
    for (Role role : group) {
      for (Role other : group) {
        if (!tied.contains(role)
            && role != other
            && matters(List.of(role, other))
            && order.distance(port.swapped(role, other)) <= least) {
          tied.add(role);
        }
      }
    }
    return tied;
  }

  private List<Role> guessed() {
    return groups.stream().flatMap(List::stream).sorted().toList();
  }

  private void tell() {
    List<Role> probed = guessed().stream().filter(port::has).toList();
    List<String> choices = groups.stream().map(group -> labels(group, "and")).toList();
    String correction =
        guessed().size() == 2
            ? "the other way round is "
                + map(port.swapped(guessed().get(0), guessed().get(1)), guessed())
            : "to correct it, edit " + map(port, probed);
    notes =
        notes
            .remark(areAGuess(probed) + " (" + correction + ")")
            .advise(
                "The waveform does not tell apart "
                    + String.join("; nor ", choices)
                    + ". To settle which is which, give --map, or capture "
                    + lead.device().wiringProof()
                    + " and list what you pressed with --presses"
                    + (lead.device().sheet().values().isEmpty()
                        ? "."
                        : ", which settles the buttons only."));
  }

  private static String areAGuess(List<Role> roles) {
    return labels(roles, "and")
        + (roles.size() == 1
            ? " is a guess, and so is what it carries"
            : " are a guess, and so is what they carry");
  }

  private static String labels(List<Role> roles, String last) {
    return Phrases.list(roles.stream().map(Role::label).toList(), last);
  }

  private String map(Port placed, List<Role> roles) {
    return roles.stream()
        .filter(placed::has)
        .map(role -> role.label(placed.number()) + "=" + channels.word(placed.line(role).channel()))
        .collect(Collectors.joining(",", "--map ", ""));
  }
}
