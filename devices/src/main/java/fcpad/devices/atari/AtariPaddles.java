package fcpad.devices.atari;

import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.ChargeTimer;
import fcpad.devices.bus.direct.PulseDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Role;
import java.util.List;

/** A pair of Atari paddles: two pots of 1 megohm, and two buttons. Source: Stella. */
public final class AtariPaddles extends PulseDevice {
  private static final Sheet SHEET =
      new Sheet(
          "atari-paddles",
          "Atari paddles, a pair",
          Connectors.ATARI_DE9,
          List.of(
              Connectors.pin(Role.PIN5, "pin 5, first pot"),
              Connectors.pin(Role.PIN9, "pin 9, second pot"),
              Connectors.pin(Role.PIN4, "pin 4, first button"),
              Connectors.pin(Role.PIN3, "pin 3, second button")),
          "atari",
          100_000,
          List.of("Fire1", "Fire2"),
          List.of(lowTime("paddle1_us"), lowTime("paddle2_us")),
          "pin 5 or 9 falling once a frame",
          false);

  public static final List<Device> VARIANTS = List.of(new AtariPaddles());

  private AtariPaddles() {
    super(
        SHEET,
        ChargeTimer.SOFTWARE_DUMP,
        List.of(Role.PIN5, Role.PIN9),
        List.of(Role.PIN4, Role.PIN3));
  }

  /** The console resolves no better than a scanline, 64 us. */
  private static Sheet.Quantity lowTime(String name) {
    return new Sheet.Quantity(name, 1, 1_000_000, 5000, false, 32);
  }
}
