package fcpad.devices.compare.presses;

import fcpad.devices.BadRequest;
import fcpad.devices.model.PlayerPrefix;
import fcpad.devices.movie.CapturedPort;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.PressList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every button on a capture's ports, and which of them a user's word means. */
final class ButtonNames {
  private final List<CapturedPort> ports;
  private final List<PlayerButton> buttons = new ArrayList<>();

  ButtonNames(List<CapturedPort> ports) {
    this.ports = ports;
    ports.forEach(this::add);
  }

  /** Where both ports have a P1, the second's players are numbered on, as a game does it. */
  private void add(CapturedPort port) {
    List<String> sockets = PlayerPrefix.sockets(port.device());
    List<String> own =
        sockets.stream()
            .map(socket -> socket.isEmpty() ? PlayerPrefix.of(port.number()) : socket)
            .toList();
    List<String> earlier = players();
    for (String name : port.device().buttons()) {
      String socket = PlayerPrefix.in(name);
      int index = sockets.indexOf(socket);
      String player =
          Collections.disjoint(own, earlier)
              ? own.get(index)
              : PlayerPrefix.of(earlier.size() + index + 1);
      String label = ports.size() > 1 ? player + name.substring(socket.length()) : name;
      boolean sensor = port.device().sensors().contains(name);
      buttons.add(new PlayerButton(port.number(), player, name, label, buttons.size(), sensor));
    }
  }

  List<PlayerButton> all() {
    return buttons;
  }

  List<String> players() {
    return buttons.stream().map(PlayerButton::player).distinct().toList();
  }

  List<PlayerButton> of(String player) {
    return buttons.stream().filter(button -> button.player().equals(player)).toList();
  }

  /** The player that a word such as {@code p2.start} names; empty if it names none. */
  static String playerIn(String word) {
    return PlayerPrefix.in(word.toUpperCase(Locale.ROOT));
  }

  /** As {@link #playerIn}, but the capture must have that player. */
  String checkedPlayerIn(String word) {
    String player = playerIn(word);
    if (!player.isEmpty() && !players().contains(player)) {
      throw new BadRequest(
          "the capture has no player for "
              + Phrases.quote(word)
              + "; it has "
              + Phrases.list(players().stream().map(ButtonNames::spoken).toList(), "and"));
    }
    return player;
  }

  /** A word that names no player is {@code home}'s button, or else the first that has the name. */
  PlayerButton find(String word, String home) {
    String named = checkedPlayerIn(word);
    PlayerButton found = own(word.substring(named.length()), named.isEmpty() ? home : named);
    for (String player : named.isEmpty() ? players() : List.<String>of()) {
      found = found == null ? own(word, player) : found;
    }
    if (found == null) {
      List<String> devices = ports.stream().map(port -> port.device().id()).distinct().toList();
      throw new BadRequest(
          Phrases.list(devices, "with")
              + " has no button "
              + Phrases.quote(word)
              + "; it has "
              + String.join(" ", buttons.stream().map(PlayerButton::cap).distinct().toList()));
    }
    return found;
  }

  private @Nullable PlayerButton own(String cap, String player) {
    List<String> caps = of(player).stream().map(PlayerButton::cap).toList();
    String found = PressList.button(cap, caps);
    return found == null ? null : of(player).get(caps.indexOf(found));
  }

  static String spoken(String player) {
    return player.replace(".", "");
  }
}
