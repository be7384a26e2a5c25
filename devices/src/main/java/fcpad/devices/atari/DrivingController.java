package fcpad.devices.atari;

import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.QuadratureDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The Atari 2600's driving controller: a knob with no stop that makes 16 steps a turn, clockwise
 * positive. On the wire it is an ST mouse that moves sideways. Sources: Stella, RetroSpy.
 */
public final class DrivingController extends QuadratureDevice {
  private static final Sheet SHEET =
      new Sheet(
          "driving-controller",
          "Atari driving controller",
          Connectors.ATARI_DE9,
          List.of(
              Connectors.pin(Role.PIN1, "pin 1, second contact"),
              Connectors.pin(Role.PIN2, "pin 2, first contact"),
              Connectors.pin(Role.PIN6, "pin 6, button")),
          "atari",
          10_000,
          List.of("Fire"),
          List.of(motion("dx", 2)),
          "pins 3 and 4 staying high while it is turned",
          false);

  public static final List<Device> VARIANTS = List.of(new DrivingController());

  private DrivingController() {
    super(SHEET, List.of(new Axis("dx", Role.PIN2, Role.PIN1)), List.of(Role.PIN6));
  }

  @Override
  public boolean stepsByContacts() {
    return true;
  }

  @Override
  public double rarity() {
    return 2;
  }
}
