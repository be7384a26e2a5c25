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

/** The SNES controller: two 4021s in a chain. Sources: fullsnes; NESdev wiki, "SNES controller". */
public final class SnesPad extends ShiftDevice {
  static final String BUTTONS = "B Y Select Start Up Down Left Right A X L R";

  private static final Sheet SHEET =
      new Sheet(
          "snes-pad",
          "SNES controller",
          Connectors.SNES,
          Connectors.SNES_PINS,
          "snes",
          1_000_000,
          Phrases.words(BUTTONS),
          List.of(),
          "16 clocks while A, X, L or R is pressed and released",
          true);

  static final List<Slot> ID =
      Slot.fixed(
          "HHHH",
          "id",
          "A pad's four ID bits are high; with one low, games take it for another device.");
  private static final List<Slot> BITS = Lists.join(Slot.buttons(BUTTONS), ID);

  public static final List<Device> VARIANTS =
      List.of(
          new SnesPad("official, low after its last bit", ShiftRegister.lowTail(BITS)),
          new SnesPad("clone, high after its last bit", ShiftRegister.highTail(BITS)));

  private SnesPad(String variant, ShiftRegister register) {
    super(SHEET, variant, register);
  }

  @Override
  public boolean comesInPairs() {
    return true;
  }

  /** Nearly as common as the NES pad. */
  @Override
  public double rarity() {
    return hasHighTail() ? 2 : 1;
  }
}
