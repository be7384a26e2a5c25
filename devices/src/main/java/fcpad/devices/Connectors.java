package fcpad.devices;

import java.util.ArrayList;
import java.util.List;

/** Where the lines that many devices share are found. */
final class Connectors {
  static final String NES = "NES 7-pin";
  static final String EXPANSION = "Famicom DA-15 expansion port (ground is pin 1)";
  static final String SNES = "SNES 7-pin (ground is pin 7, at the round end)";
  static final String DE9 = "DE-9 (ground is pin 8)";

  /** Two samples for the NES's 559 ns clock pulse. */
  static final long NES_RATE = 4_000_000;

  /** Two samples for the RF Famicom's 350 ns clock pulse. */
  static final long FAMICOM_RATE = 6_000_000;

  static final Sheet.Pin NES_LATCH = Sheet.Pin.of(Role.LATCH, "OUT0, orange wire");
  static final Sheet.Pin NES_CLOCK = Sheet.Pin.of(Role.CLOCK, "CLK, red wire");
  static final Sheet.Pin NES_DATA = Sheet.Pin.of(Role.DATA, "D0, yellow wire");
  static final Sheet.Pin OUT0 = Sheet.Pin.of(Role.LATCH, "pin 12 (OUT0)");
  static final Sheet.Pin OUT1 = Sheet.Pin.of(Role.OUT1, "pin 11");
  static final Sheet.Pin OUT2 = Sheet.Pin.of(Role.OUT2, "pin 10");

  static final List<Sheet.Pin> SNES_PINS =
      List.of(
          Sheet.Pin.of(Role.LATCH, "pin 3"),
          Sheet.Pin.of(Role.CLOCK, "pin 2"),
          Sheet.Pin.of(Role.DATA, "pin 4 (D0)"));

  /** The keyboard and the mat use all three outputs and four inputs of $4017. */
  static final List<Sheet.Pin> MATRIX_PINS =
      List.of(
          OUT0,
          OUT1,
          OUT2,
          Sheet.Pin.of(Role.D1, "pin 7"),
          Sheet.Pin.of(Role.D2, "pin 6"),
          Sheet.Pin.of(Role.D3, "pin 5"),
          Sheet.Pin.of(Role.D4, "pin 4"));

  static final List<Role> MATRIX_SELECTS = List.of(Role.LATCH, Role.OUT1, Role.OUT2);
  static final List<Role> MATRIX_DATA = List.of(Role.D4, Role.D3, Role.D2, Role.D1);

  private Connectors() {}

  static List<Sheet.Pin> de9(List<Role> roles) {
    List<Sheet.Pin> pins = new ArrayList<>();
    for (Role role : roles) {
      pins.add(Sheet.Pin.of(role, role == Role.TH ? "pin 7" : role.label().replace("pin", "pin ")));
    }
    return pins;
  }
}
