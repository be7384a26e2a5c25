package fcpad.devices.nintendo.nes;

import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import java.util.List;

/**
 * The standard controller: one 4021. Nintendo grounds its serial input; most clones leave it high.
 * Source: NESdev wiki, "Standard controller".
 */
public final class NesPad extends ShiftDevice {
  public static final String BUTTONS = "A B Select Start Up Down Left Right";

  private static final Sheet SHEET =
      new Sheet(
          "nes-pad",
          "NES controller, Famicom controller I",
          Connectors.NES
              + " (ground is the brown wire; on Famicom I latch is orange, clock yellow, data red)",
          List.of(Connectors.NES_LATCH, Connectors.NES_CLOCK, Connectors.NES_DATA),
          "nes",
          Connectors.NES_RATE,
          Phrases.words(BUTTONS),
          List.of(),
          "a host that clocks past bit 8, to show that no more buttons follow",
          true);

  public static final List<Device> VARIANTS =
      List.of(
          new NesPad(
              "official, low after its last bit", ShiftRegister.lowTail(Slot.buttons(BUTTONS))),
          new NesPad(
              "clone, high after its last bit", ShiftRegister.highTail(Slot.buttons(BUTTONS))));

  private NesPad(String variant, ShiftRegister register) {
    super(SHEET, variant, register);
  }

  @Override
  public boolean comesInPairs() {
    return true;
  }

  /** The usual pad; half as many are clones. */
  @Override
  public double rarity() {
    return hasHighTail() ? 1 : 0;
  }
}
