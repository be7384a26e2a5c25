package fcpad.devices;

import java.util.List;
import java.util.Map;

/**
 * The Power Pad: two registers side by side on one clock. Numbers are those printed on side B.
 * Source: NESdev wiki, "Power Pad".
 */
final class PowerPad extends Shifted {
  static final List<String> SENSORS = Text.words("1 2 3 4 5 6 7 8 9 10 11 12");

  private static final Sheet SHEET =
      new Sheet(
          "power-pad",
          "NES Power Pad",
          Connectors.NES,
          List.of(
              Connectors.NES_LATCH,
              Connectors.NES_CLOCK,
              Sheet.Pin.of(Role.D3, "D3"),
              Sheet.Pin.of(Role.D4, "D4")),
          "nes",
          Connectors.NES_RATE,
          SENSORS,
          List.of(),
          "both D3 and D4 following the clock",
          false);

  private static final Map<Role, Register> REGISTERS =
      Map.of(
          Role.D3, Register.lowTail(Slot.buttons("2 1 5 9 6 10 11 7")),
          Role.D4,
              Register.lowTail(
                  Lists.join(
                      Slot.buttons("4 3 12 8"),
                      Slot.fixed(
                          "LLLL",
                          "none",
                          "The last four inputs of D4's register are grounded: D3 and D4 may be"
                              + " swapped."))));

  static final List<Device> VARIANTS = List.of(new PowerPad());

  private PowerPad() {
    super(SHEET, "", REGISTERS);
  }
}
