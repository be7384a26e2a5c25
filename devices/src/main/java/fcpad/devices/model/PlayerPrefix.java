package fcpad.devices.model;

import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An adapter with several pads names their buttons as in {@code P2.Start}. */
public final class PlayerPrefix {
  private static final Pattern PREFIX = Pattern.compile("P\\d\\.");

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
    Matcher prefix = PREFIX.matcher(button);
    return prefix.lookingAt() ? prefix.group() : "";
  }

  /** The prefix of each pad that a device reports, in the order of its sockets. */
  public static List<String> sockets(Device device) {
    return device.buttons().stream().map(PlayerPrefix::in).distinct().toList();
  }
}
