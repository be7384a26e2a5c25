package fcpad.devices.nintendo.nes;

import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Map;

/**
 * The Power Pad: two registers side by side on one clock. Numbers are those printed on side B.
 * Source: NESdev wiki, "Power Pad".
 */
public final class PowerPad extends ShiftDevice {
  public static final List<String> SENSORS = Phrases.words("1 2 3 4 5 6 7 8 9 10 11 12");

  private static final Sheet SHEET =
      new Sheet(
          "power-pad",
          "NES Power Pad",
          Connectors.NES,
          List.of(
              Connectors.NES_LATCH,
              Connectors.NES_CLOCK,
              Connectors.pin(Role.D3, "D3"),
              Connectors.pin(Role.D4, "D4")),
          "nes",
          Connectors.NES_RATE,
          SENSORS,
          List.of(),
          "both D3 and D4 following the clock",
          false);

  private static final Map<Role, ShiftRegister> REGISTERS =
      Map.of(
          Role.D3, ShiftRegister.lowTail(Slot.buttons("2 1 5 9 6 10 11 7")),
          Role.D4,
              ShiftRegister.lowTail(
                  Lists.join(
                      Slot.buttons("4 3 12 8"),
                      Slot.fixed(
                          "LLLL",
                          "none",
                          "The last four inputs of D4's register are grounded: D3 and D4 may be"
                              + " swapped."))));

  public static final List<Device> VARIANTS = List.of(new PowerPad());

  private PowerPad() {
    super(SHEET, "", REGISTERS);
  }

  /** Common enough, as an accessory. */
  @Override
  public double rarity() {
    return 4;
  }
}
