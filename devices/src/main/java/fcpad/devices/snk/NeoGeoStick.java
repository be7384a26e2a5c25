package fcpad.devices.snk;

import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;

/** The Neo Geo's stick and pad: ten bare switches. Sources: GameSX; RetroSpy, for their order. */
public final class NeoGeoStick extends DirectDevice {
  private static final String BUTTONS = "Up Down Left Right A B C D Start Select";
  private static final List<Role> PINS =
      List.of(
          Role.PIN3,
          Role.PIN4,
          Role.PIN5,
          Role.PIN6,
          Role.TH,
          Role.PIN11,
          Role.PIN12,
          Role.PIN13,
          Role.PIN14,
          Role.PIN15);

  private static final Sheet SHEET =
      new Sheet(
          "neo-geo",
          "Neo Geo stick and pad",
          "DA-15 (ground is pin 1, +5 V is pin 8)",
          Connectors.de9(PINS),
          "genesis",
          10_000,
          Phrases.words(BUTTONS),
          List.of(),
          "its lines, named for their pins or their buttons",
          false);

  public static final List<Device> VARIANTS = List.of(new NeoGeoStick());

  private NeoGeoStick() {
    super(SHEET, PINS, Slot.buttons("Select D B Right Down Start C A Left Up"));
  }

  @Override
  public double rarity() {
    return 3;
  }

  @Override
  public List<String> layout() {
    return Lists.join(
        super.layout(),
        List.of(
            "The pin numbers rest on one source.",
            "Pin 9 is a second D line, which the console pulls to detect a stick; D can then show a"
                + " press that nobody made."));
  }
}
