package fcpad.devices.sega;

import fcpad.devices.Sheet;
import fcpad.devices.model.Connectors;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.List;

/** Sega's connectors. The Saturn's pin numbers are from GameSX alone. */
final class SegaPorts {
  static final String DE9 = "DE-9 (ground is pin 8, and +5 V pin 5)";
  static final String SATURN = "Saturn 9-pin (ground is pin 9, and +5 V pin 1)";

  /** D0 to D3 of a DE-9. */
  static final List<Role> DE9_DATA = List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4);

  static final List<Role> SATURN_DATA = List.of(Role.D0, Role.D1, Role.D2, Role.D3);

  static final List<Sheet.Pin> DE9_HANDSHAKE_PINS =
      Lists.join(
          List.of(Connectors.pin(Role.TH, "pin 7"), Connectors.pin(Role.PIN9, "pin 9 (TR)")),
          Connectors.de9(DE9_DATA),
          List.of(Connectors.pin(Role.PIN6, "pin 6 (TL)")));

  static final List<Sheet.Pin> SATURN_PINS =
      List.of(
          Connectors.pin(Role.TH, "pin 4 (S0)"),
          Connectors.pin(Role.TR, "pin 5 (S1)"),
          Connectors.pin(Role.D0, "pin 3"),
          Connectors.pin(Role.D1, "pin 2"),
          Connectors.pin(Role.D2, "pin 8"),
          Connectors.pin(Role.D3, "pin 7"),
          Connectors.pin(Role.TL, "pin 6"));

  static final String SATURN_SOURCE = "The pin numbers rest on one source, GameSX.";

  private SegaPorts() {}
}
