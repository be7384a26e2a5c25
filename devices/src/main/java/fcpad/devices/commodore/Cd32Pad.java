package fcpad.devices.commodore;

import fcpad.devices.Sheet;
import fcpad.devices.bus.gated.GatedDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The Amiga CD32's pad. A game knows it from a two-button stick by the high and then low level that
 * follow its buttons. Sources: the OpenPSX2AmigaPadAdapter firmware, Minimig, RetroSpy.
 */
public final class Cd32Pad extends GatedDevice {
  private static final String DIRECTIONS = "Up Down Left Right";
  private static final String SHIFTED = "Blue Red Yellow Green Forward Reverse Play";
  private static final String TAKEN_FOR_A_STICK =
      "Games know the pad by the H and L after its buttons, and will take it for a stick.";

  private static final Sheet SHEET =
      new Sheet(
          "cd32-pad",
          "Amiga CD32 pad",
          Connectors.ATARI_DE9,
          Lists.join(
              Connectors.de9(List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4)),
              List.of(
                  Connectors.pin(Role.PIN5, "pin 5, low for a read"),
                  Connectors.pin(Role.PIN6, "pin 6, Red, and the clock"),
                  Connectors.pin(Role.PIN9, "pin 9, Blue, and the data"))),
          "amiga",
          2_000_000,
          Phrases.words(DIRECTIONS + " Red Blue Yellow Green Forward Reverse Play"),
          List.of(),
          "pin 5 while a game for the CD32 pad reads it",
          false);

  public static final List<Device> VARIANTS = List.of(new Cd32Pad());

  private Cd32Pad() {
    super(
        SHEET,
        List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4),
        Slot.buttons(DIRECTIONS),
        new ShiftRegister(
            Lists.join(Slot.buttons(SHIFTED), Slot.fixed("H", "id", TAKEN_FOR_A_STICK)),
            new Slot.Fixed(Slot.TAIL, false, TAKEN_FOR_A_STICK)),
        new Slot.Button("Red", false));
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
            "Forward is the right shoulder button. If pin 5 never falls, the pad is an sms-pad on"
                + " the wire."));
  }
}
