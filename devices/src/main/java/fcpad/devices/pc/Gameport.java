package fcpad.devices.pc;

import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.ChargeTimer;
import fcpad.devices.bus.direct.PulseDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * Analog sticks on the PC's game port: up to four pots of 100 kilohms, and four buttons. Sources:
 * Cosmodoc, "Joystick Functions"; MartyPC.
 */
public final class Gameport extends PulseDevice {
  private static final Sheet SHEET =
      new Sheet(
          "pc-gameport",
          "PC game port, one stick or two",
          "DA-15 (ground is pins 4 and 5, +5 V is pins 1 and 9)",
          List.of(
              Connectors.pin(Role.PIN3, "pin 3, stick A's X"),
              Connectors.pin(Role.PIN6, "pin 6, stick A's Y"),
              Connectors.pin(Role.PIN11, "pin 11, stick B's X"),
              Connectors.pin(Role.PIN13, "pin 13, stick B's Y"),
              Connectors.pin(Role.PIN2, "pin 2, stick A's first button"),
              Connectors.pin(Role.TH, "pin 7, stick A's second button"),
              Connectors.pin(Role.PIN10, "pin 10, stick B's first button"),
              Connectors.pin(Role.PIN14, "pin 14, stick B's second button")),
          "pc",
          1_000_000,
          List.of("A1", "A2", "B1", "B2"),
          List.of(highTime("ax_us"), highTime("ay_us"), highTime("bx_us"), highTime("by_us")),
          "two axes while the stick is moved",
          false);

  public static final List<Device> VARIANTS = List.of(new Gameport());

  private Gameport() {
    super(
        SHEET,
        ChargeTimer.ONE_SHOT,
        List.of(Role.PIN3, Role.PIN6, Role.PIN11, Role.PIN13),
        List.of(Role.PIN2, Role.TH, Role.PIN10, Role.PIN14));
  }

  /** With 10 nF a stick gives up to 811 us and rests at 425; some cards have 22 nF. */
  private static Sheet.Quantity highTime(String name) {
    return new Sheet.Quantity(name, 40, 1800, 425, false, 4);
  }

  /** Most ports have one stick. */
  @Override
  public List<Role> optionalLines() {
    return List.of(Role.PIN11, Role.PIN13, Role.PIN10, Role.PIN14);
  }

  @Override
  public double rarity() {
    return 2;
  }

  @Override
  public List<String> layout() {
    return Lists.join(
        super.layout(),
        List.of(
            "Left and up are short. A time depends on the card and on the analyzer's threshold.",
            "What the pins do during a charge rests on one source.",
            "One source has B1 on pin 14 and B2 on pin 10; --map swaps them."));
  }
}
