package fcpad.devices.compare.presses;

import fcpad.devices.model.PlayerPrefix;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * One button of one controller.
 *
 * @param player such as {@code P2.}: an adapter's socket, or else the port
 * @param name as frames have it
 * @param label as the user would write it
 * @param rank its place among all the capture's buttons
 * @param sensor no finger works it, so it may flicker
 */
record PlayerButton(int port, String player, String name, String label, int rank, boolean sensor) {
  /** Its name on the controller itself. */
  String cap() {
    return name.substring(PlayerPrefix.in(name).length());
  }

  static List<PlayerButton> sorted(Collection<PlayerButton> buttons) {
    return buttons.stream().sorted(Comparator.comparingInt(PlayerButton::rank)).toList();
  }

  static List<String> labels(Collection<PlayerButton> buttons) {
    return sorted(buttons).stream().map(PlayerButton::label).toList();
  }

  /** Such as {@code A+Up}. */
  static String together(Collection<PlayerButton> buttons) {
    return String.join("+", labels(buttons));
  }
}
