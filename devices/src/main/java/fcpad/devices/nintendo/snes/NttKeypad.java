package fcpad.devices.nintendo.snes;

import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.List;

/**
 * The NTT Data keypad: a SNES pad with another ID, then a telephone's keys. Sources: fullsnes and
 * ares. Bit 30 and the low tail are ares's, which calls both untested.
 */
public final class NttKeypad extends ShiftDevice {
  private static final String PAD = "B Y Select Start Up Down Left Right A X L R";
  private static final String KEYS = "0 1 2 3 4 5 6 7 8 9 Star Hash Dot C";

  private static final Sheet SHEET =
      new Sheet(
          "ntt-keypad",
          "NTT Data keypad for the Super Famicom",
          Connectors.SNES,
          Connectors.SNES_PINS,
          "snes",
          1_000_000,
          Phrases.words(PAD + " " + KEYS + " End"),
          List.of(),
          "16 clocks or more, with bits 12 to 15 reading HLHH",
          false);

  private static final List<Slot> BITS =
      Lists.join(
          Slot.buttons(PAD),
          Slot.fixed(
              "HLHH",
              "id",
              "Software knows the keypad by the signature HLHH and will not find it."),
          Slot.buttons(KEYS),
          List.of(new Slot.Free("any", new Slot.Fixed("none", true, ""))),
          Slot.buttons("End"));

  public static final List<Device> VARIANTS = List.of(new NttKeypad());

  private NttKeypad() {
    super(SHEET, "", ShiftRegister.lowTail(BITS));
  }

  @Override
  public List<String> layout() {
    return Lists.join(
        super.layout(),
        List.of(
            "Select and Start are marked previous page and next page. Bit 30 and all after 31 rest"
                + " on one source, untested."));
  }

  /** Made for betting on horses, in Japan only. */
  @Override
  public double rarity() {
    return 9;
  }
}
