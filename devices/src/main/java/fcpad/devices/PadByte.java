package fcpad.devices;

import java.util.ArrayList;
import java.util.List;

/** An NES pad as movie files have it: bit 7 is A, the first on the wire, and 1 is pressed. */
final class PadByte {
  static final List<String> BUTTONS = Text.words(NesPad.BUTTONS);

  private PadByte() {}

  static List<String> buttons(int pad, String prefix) {
    List<String> pressed = new ArrayList<>();
    for (int i = 0; i < BUTTONS.size(); i++) {
      if ((pad << i & 0x80) != 0) {
        pressed.add(prefix + BUTTONS.get(i));
      }
    }
    return pressed;
  }

  /** A player's pad in a frame; a plain pad is its port's player. */
  static int of(Frame frame, int player) {
    int pad = 0;
    for (String button : frame.inputs().pressed()) {
      boolean own = button.startsWith(FourPlayer.prefix(player));
      int index =
          BUTTONS.indexOf(
              own
                  ? button.substring(FourPlayer.prefix(player).length())
                  : player == frame.port() ? button : "");
      pad |= index < 0 ? 0 : 0x80 >> index;
    }
    return pad;
  }

  static boolean holds(String button) {
    return BUTTONS.contains(button.substring(button.indexOf('.') + 1));
  }

  /** Whether a device's first byte is such a pad. */
  static boolean fits(Device device) {
    if (!(device instanceof Shifted shifted) || !shifted.serialLines().contains(Role.DATA)) {
      return false;
    }
    Register register = shifted.register(Role.DATA, 0);
    return register.slot(0).label().endsWith(BUTTONS.get(0))
        && register.slot(7).label().endsWith(BUTTONS.get(7));
  }
}
