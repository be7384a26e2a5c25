package fcpad.devices.movie;

import fcpad.devices.Frame;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Device;
import fcpad.devices.nintendo.nes.FourPlayerAdapter;
import fcpad.devices.nintendo.nes.NesPad;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/** An NES pad as movie files have it: bit 7 is A, the first on the wire, and 1 is pressed. */
public final class PadByte {
  public static final List<String> BUTTONS = Phrases.words(NesPad.BUTTONS);

  private PadByte() {}

  public static List<String> buttons(int pad, String prefix) {
    List<String> pressed = new ArrayList<>();
    for (int i = 0; i < BUTTONS.size(); i++) {
      if ((pad << i & 0x80) != 0) {
        pressed.add(prefix + BUTTONS.get(i));
      }
    }
    return pressed;
  }

  /** A player's pad in a frame; a plain pad is its port's player. */
  public static int of(Frame frame, int player) {
    int pad = 0;
    for (String button : frame.inputs().pressed()) {
      boolean own = button.startsWith(FourPlayerAdapter.prefix(player));
      int index =
          BUTTONS.indexOf(
              own
                  ? button.substring(FourPlayerAdapter.prefix(player).length())
                  : player == frame.port() ? button : "");
      pad |= index < 0 ? 0 : 0x80 >> index;
    }
    return pad;
  }

  public static boolean holds(String button) {
    return BUTTONS.contains(button.substring(button.indexOf('.') + 1));
  }

  /** Whether a device's first byte is such a pad. */
  public static boolean fits(Device device) {
    if (!(device instanceof ShiftDevice shifted) || !shifted.serialLines().contains(Role.DATA)) {
      return false;
    }
    ShiftRegister register = shifted.register(Role.DATA, 0);
    return register.slot(0).label().endsWith(BUTTONS.get(0))
        && register.slot(7).label().endsWith(BUTTONS.get(7));
  }
}
