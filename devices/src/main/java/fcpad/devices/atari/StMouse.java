package fcpad.devices.atari;

import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.QuadratureDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Role;
import java.util.List;

/** The Atari ST mouse. Sources: VICE, Stella. */
public final class StMouse extends QuadratureDevice {
  private static final Sheet SHEET =
      new Sheet(
          "st-mouse",
          "Atari ST mouse",
          Connectors.ATARI_DE9,
          List.of(
              Connectors.pin(Role.PIN1, "pin 1, second of X"),
              Connectors.pin(Role.PIN2, "pin 2, first of X"),
              Connectors.pin(Role.PIN3, "pin 3, second of Y"),
              Connectors.pin(Role.PIN4, "pin 4, first of Y"),
              Connectors.pin(Role.PIN6, "pin 6, left button"),
              Connectors.pin(
                  Role.PIN9, "pin 9, right button; it floats unless the host pulls it up")),
          "atari",
          100_000,
          List.of("Left", "Right"),
          List.of(motion("dx", 127), motion("dy", 127)),
          "motion both ways, with the lines named",
          false);

  public static final List<Device> VARIANTS = List.of(new StMouse());

  private StMouse() {
    super(
        SHEET,
        List.of(new Axis("dx", Role.PIN2, Role.PIN1), new Axis("dy", Role.PIN4, Role.PIN3)),
        List.of(Role.PIN6, Role.PIN9));
  }

  @Override
  public double rarity() {
    return 2;
  }
}
