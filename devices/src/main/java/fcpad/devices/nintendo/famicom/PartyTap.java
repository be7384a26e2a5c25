package fcpad.devices.nintendo.famicom;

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
 * The Party Tap: six quiz buttons, three to a clock, and then a signature for ever. Sources: Mesen2
 * and MAME, which may both descend from EveryNES.
 */
public final class PartyTap extends ShiftDevice {
  private static final String SIGNATURE =
      "After the buttons the three lines read L, H and L; games look for that to find the tap.";

  private static final Sheet SHEET =
      new Sheet(
          "party-tap",
          "Yonezawa Party Tap",
          Connectors.EXPANSION,
          List.of(
              Connectors.OUT0,
              Connectors.pin(Role.CLOCK, "pin 9"),
              Connectors.pin(Role.D2, "pin 6"),
              Connectors.pin(Role.D3, "pin 5"),
              Connectors.pin(Role.D4, "pin 4")),
          "famicom",
          Connectors.FAMICOM_RATE,
          Phrases.words("1 2 3 4 5 6"),
          List.of(),
          "three lines that follow the clock, and end on L, H and L",
          false);

  private static final Map<Role, ShiftRegister> REGISTERS =
      Map.of(
          Role.D2,
          register("1 4", false),
          Role.D3,
          register("2 5", true),
          Role.D4,
          register("3 6", false));

  public static final List<Device> VARIANTS = List.of(new PartyTap());

  private PartyTap() {
    super(SHEET, "", REGISTERS);
  }

  private static ShiftRegister register(String buttons, boolean high) {
    Slot signature = new Slot.Fixed("id", high, SIGNATURE);
    return new ShiftRegister(Lists.join(Slot.buttons(buttons), List.of(signature)), signature);
  }

  @Override
  public List<String> layout() {
    return Lists.join(
        super.layout(), List.of("The layout rests on two emulators that may share one source."));
  }

  /** Made for a few quiz games, in Japan only. */
  @Override
  public double rarity() {
    return 8;
  }

  @Override
  public String wiringProof() {
    return "buttons 1 and 3 pressed in turn";
  }

  @Override
  public List<Role> lookAlikeLines() {
    return List.of(Role.D2, Role.D4);
  }
}
