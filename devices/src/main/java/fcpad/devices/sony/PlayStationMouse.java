package fcpad.devices.sony;

import fcpad.devices.Sheet;
import fcpad.devices.bus.packet.playstation.PlayStationDevice;
import fcpad.devices.model.Device;
import java.util.List;

/** The mouse. Motion is since the last poll, and positive to the right and down. */
public final class PlayStationMouse extends PlayStationDevice {
  private static final int ID = 0x12;

  public static final List<Device> VARIANTS = List.of(new PlayStationMouse());

  private PlayStationMouse() {
    super(
        sheetFor(
            "psx-mouse",
            "PlayStation mouse",
            List.of("Left", "Right"),
            List.of(motion("dx"), motion("dy")),
            ID,
            false),
        ID,
        "(FF) (1) (1) (1) (1) Left Right (0) (0) dx dy");
  }

  private static Sheet.Quantity motion(String name) {
    return new Sheet.Quantity(name, Byte.MIN_VALUE, Byte.MAX_VALUE, 0, true, 0);
  }
}
