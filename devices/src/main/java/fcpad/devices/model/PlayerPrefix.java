package fcpad.devices.model;

import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;

/** An adapter with several pads names their buttons as in {@code P2.Start}. */
public final class PlayerPrefix {
  private PlayerPrefix() {}

  public static String of(int player) {
    return "P" + player + ".";
  }

  /** A player's buttons, which are named in a row with spaces between. */
  public static List<String> on(int player, String buttons) {
    List<String> named = new ArrayList<>();
    for (String button : Phrases.words(buttons)) {
      named.add(of(player).concat(button));
    }
    return named;
  }

  /** Empty for a button of a lone controller. */
  public static String in(String button) {
    boolean prefixed =
        button.startsWith("P") && button.startsWith(".", 2) && Character.isDigit(button.charAt(1));
    return prefixed ? button.substring(0, 3) : "";
  }

  /** The prefix of each pad that a device reports, in the order of its sockets. */
  public static List<String> sockets(Device device) {
    return device.buttons().stream().map(PlayerPrefix::in).distinct().toList();
  }
}
