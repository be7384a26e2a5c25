package fcpad.devices.sony;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.InputReply;
import fcpad.devices.bus.packet.playstation.PlayStationDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import java.util.List;

/**
 * Namco's light gun, which times the beam itself: x counts 8 MHz ticks into the line, from 77 to
 * 461, and y is the scanline. An x of 1 is no position but an error, which y names.
 */
public final class GunCon extends PlayStationDevice {
  private static final int ID = 0x63;
  private static final int ERROR = 1;
  private static final int NO_LIGHT = 10;
  private static final int STRAY_LIGHT = 5;
  private static final int GREATEST = 511;

  public static final List<Device> VARIANTS = List.of(new GunCon());

  private GunCon() {
    super(
        sheetFor(
            "psx-guncon",
            "Namco GunCon",
            List.of("Trigger", "A", "B"),
            List.of(
                new Sheet.Quantity("x", 0, GREATEST, ERROR, false, 0),
                new Sheet.Quantity("y", 0, GREATEST, NO_LIGHT, false, 0)),
            ID,
            false),
        ID,
        "(1) (1) (1) (1) A (1) (1) (1) (1) B Trigger (1) (1) (1) (1) (1) x x:15-8 y y:15-8");
  }

  @Override
  protected void inspect(InputReply input, Inputs inputs, FrameDraft draft) {
    int y = InputEdits.valueOf(inputs, "y");
    if (InputEdits.valueOf(inputs, "x") == ERROR) {
      draft.note(
          "no position"
              + (y == NO_LIGHT ? ": no light seen" : y == STRAY_LIGHT ? ": stray light" : ""));
    }
  }
}
