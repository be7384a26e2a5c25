package fcpad.devices.sega;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The Saturn's digital pad: a multiplexer with two select lines. Sources: GameSX, RetroSpy and
 * Mednafen.
 */
public final class SaturnPad {
  static final List<String> BUTTONS = Phrases.words("Up Down Left Right A B C X Y Z L R Start");

  private static final String ID = "The console knows a digital pad by D0 and D1 low and D2 high.";

  public static final List<Device> VARIANTS =
      List.of(
          new SelectDevice(
              new Sheet(
                  "saturn-pad",
                  "Saturn pad",
                  SegaPorts.SATURN,
                  SegaPorts.SATURN_PINS,
                  "saturn",
                  2_000_000,
                  BUTTONS,
                  List.of(),
                  "TH and TR going through their four states",
                  false),
              PageTable.of(
                  List.of(Role.TH, Role.TR),
                  SegaPorts.SATURN_DATA,
                  List.of(
                      Page.of("HH", Lists.join(Slot.fixed("LLH", "id", ID), Slot.buttons("L"))),
                      Page.of("LH", Slot.buttons("Up Down Left Right")),
                      Page.of("HL", Slot.buttons("B C A Start")),
                      Page.of("LL", Slot.buttons("Z Y X R")))),
              SelectDevice.Traits.of(
                  2, "tl stays high, and need not be probed.", SegaPorts.SATURN_SOURCE)));

  private SaturnPad() {}
}
