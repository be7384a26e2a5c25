package fcpad.devices.model;

import fcpad.devices.Sheet;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/** Where the lines that many devices share are found. */
public final class Connectors {
  public static final String NES = "NES 7-pin";
  public static final String EXPANSION = "Famicom DA-15 expansion port (ground is pin 1)";
  public static final String SNES = "SNES 7-pin (ground is pin 7, at the round end)";
  public static final String ATARI_DE9 = "DE-9 (ground is pin 8, +5 V is pin 7)";
  public static final String DE9 = "DE-9 (ground is pin 8)";

  /** Two samples for the NES's 559 ns clock pulse. */
  public static final long NES_RATE = 4_000_000;

  /** Two samples for the RF Famicom's 350 ns clock pulse. */
  public static final long FAMICOM_RATE = 6_000_000;

  public static final Sheet.Pin NES_LATCH = pin(Role.LATCH, "OUT0, orange wire");
  public static final Sheet.Pin NES_CLOCK = pin(Role.CLOCK, "CLK, red wire");
  public static final Sheet.Pin NES_DATA = pin(Role.DATA, "D0, yellow wire");
  public static final Sheet.Pin OUT0 = pin(Role.LATCH, "pin 12 (OUT0)");
  public static final Sheet.Pin OUT1 = pin(Role.OUT1, "pin 11");
  public static final Sheet.Pin OUT2 = pin(Role.OUT2, "pin 10");

  public static final List<Sheet.Pin> SNES_PINS =
      List.of(pin(Role.LATCH, "pin 3"), pin(Role.CLOCK, "pin 2"), pin(Role.DATA, "pin 4 (D0)"));

  /** The keyboard and the mat use all three outputs and four inputs of $4017. */
  public static final List<Sheet.Pin> MATRIX_PINS =
      List.of(
          OUT0,
          OUT1,
          OUT2,
          pin(Role.D1, "pin 7"),
          pin(Role.D2, "pin 6"),
          pin(Role.D3, "pin 5"),
          pin(Role.D4, "pin 4"));

  public static final List<Role> MATRIX_SELECTS = List.of(Role.LATCH, Role.OUT1, Role.OUT2);
  public static final List<Role> MATRIX_DATA = List.of(Role.D4, Role.D3, Role.D2, Role.D1);

  private Connectors() {}

  public static List<Sheet.Pin> de9(List<Role> roles) {
    List<Sheet.Pin> pins = new ArrayList<>();
    for (Role role : roles) {
      pins.add(pin(role, role == Role.TH ? "pin 7" : role.label().replace("pin", "pin ")));
    }
    return pins;
  }

  public static Sheet.Pin pin(Role role, String where) {
    return new Sheet.Pin(role.label(), where);
  }
}
