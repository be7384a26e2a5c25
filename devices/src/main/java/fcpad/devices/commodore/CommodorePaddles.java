package fcpad.devices.commodore;

import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.ChargeTimer;
import fcpad.devices.bus.direct.PulseDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * A pair of Commodore paddles: pots of 470 kilohms, timed by the SID. A line is low for the 256
 * cycles of the dump, and then one more for each count. Sources: VICE, the SID's data sheet.
 */
public final class CommodorePaddles extends PulseDevice {
  private static final Sheet SHEET =
      new Sheet(
          "commodore-paddles",
          "Commodore paddles, a pair",
          Connectors.ATARI_DE9,
          List.of(
              Connectors.pin(Role.PIN5, "pin 5, first pot (POTY)"),
              Connectors.pin(Role.PIN9, "pin 9, second pot (POTX)"),
              Connectors.pin(Role.PIN4, "pin 4, button of the pot on pin 5"),
              Connectors.pin(Role.PIN3, "pin 3, button of the pot on pin 9")),
          "c64",
          2_000_000,
          List.of("Fire1", "Fire2"),
          List.of(lowTime("paddle1_us"), lowTime("paddle2_us")),
          "a knob turned from end to end, or a button pressed",
          false);

  public static final List<Device> VARIANTS = List.of(new CommodorePaddles());

  private CommodorePaddles() {
    super(
        SHEET, ChargeTimer.SID_LOOP, List.of(Role.PIN5, Role.PIN9), List.of(Role.PIN4, Role.PIN3));
  }

  /** As far as an NTSC loop has room for; decode gives whatever it measures. */
  private static Sheet.Quantity lowTime(String name) {
    return new Sheet.Quantity(name, 250, 497, 300, false, 2);
  }

  @Override
  public double rarity() {
    return 2;
  }

  @Override
  public List<String> layout() {
    return Lists.join(
        super.layout(),
        List.of(
            "The pins are named as for atari-paddles; C64 software calls the pot on pin 9 the"
                + " first.",
            "The SID reads 512 x low time / cycle - 256, if the analyzer switches at 2.5 V as it"
                + " does.",
            "Sources differ on the capacitor (1000 or 1800 pF), so no resistance is given."));
  }
}
