package fcpad.devices.atari;

import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * Bare switches to ground on a DE-9: the Atari stick and the Master System pad. Sources: Stella,
 * MAME.
 */
public final class Joystick extends DirectDevice {
  private static final List<Role> PINS =
      List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4, Role.PIN6, Role.PIN9);

  public static final List<Device> ATARI =
      List.of(
          new Joystick(
              "atari-joystick",
              "Atari and Commodore joystick",
              "atari",
              "Up Down Left Right Fire",
              "pin 9 staying high while every button is pressed"));
  public static final List<Device> SMS =
      List.of(
          new Joystick(
              "sms-pad",
              "Master System pad",
              "genesis",
              "Up Down Left Right 1 2",
              "pin 9 while button 2 is pressed"));

  private Joystick(String id, String name, String host, String buttons, String proof) {
    this(
        new Sheet(
            id,
            name,
            host.equals("atari") ? Connectors.ATARI_DE9 : "DE-9 (ground is pin 8, +5 V is pin 5)",
            Connectors.de9(pins(buttons)),
            host,
            10_000,
            Phrases.words(buttons),
            List.of(),
            proof,
            false),
        buttons);
  }

  private Joystick(Sheet sheet, String buttons) {
    super(sheet, pins(buttons), Slot.buttons(buttons));
  }

  private static List<Role> pins(String buttons) {
    return PINS.subList(0, Phrases.words(buttons).size());
  }

  /** A Genesis pad's first page has the same pins. */
  @Override
  public Impostors impostors() {
    return new Impostors(Role.TH, List.of("genesis-3", "genesis-6"), "a Genesis pad");
  }
}
