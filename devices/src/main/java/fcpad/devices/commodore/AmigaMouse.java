package fcpad.devices.commodore;

import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.QuadratureDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Role;
import java.util.List;

/** The Amiga mouse. Sources: VICE, Stella, Minimig. */
public final class AmigaMouse extends QuadratureDevice {
  private static final Sheet SHEET =
      new Sheet(
          "amiga-mouse",
          "Amiga mouse",
          Connectors.ATARI_DE9,
          List.of(
              Connectors.pin(Role.PIN1, "pin 1, first of Y"),
              Connectors.pin(Role.PIN2, "pin 2, first of X"),
              Connectors.pin(Role.PIN3, "pin 3, second of Y"),
              Connectors.pin(Role.PIN4, "pin 4, second of X"),
              Connectors.pin(Role.PIN6, "pin 6, left button"),
              Connectors.pin(
                  Role.PIN9, "pin 9, right button; it floats unless the host pulls it up"),
              Connectors.pin(Role.PIN5, "pin 5, middle button, if it has one; the same")),
          "amiga",
          100_000,
          List.of("Left", "Right", "Middle"),
          List.of(motion("dx", 127), motion("dy", 127)),
          "motion both ways, with the lines named",
          false);

  public static final List<Device> VARIANTS = List.of(new AmigaMouse());

  private AmigaMouse() {
    super(
        SHEET,
        List.of(new Axis("dx", Role.PIN2, Role.PIN4), new Axis("dy", Role.PIN1, Role.PIN3)),
        List.of(Role.PIN6, Role.PIN9, Role.PIN5));
  }

  /** Commodore's own mice have two buttons. */
  @Override
  public List<Role> optionalLines() {
    return List.of(Role.PIN5);
  }

  @Override
  public double rarity() {
    return 2;
  }
}
