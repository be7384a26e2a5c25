package fcpad.devices.atari;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A pair of Atari paddles. The host empties a capacitor, then times how long the pot takes to
 * charge it. The release makes no edge, so a line is low for the dump and the charge together.
 * Source: Stella.
 */
public final class AtariPaddles extends DirectDevice {
  static final List<Role> POTS = List.of(Role.PIN5, Role.PIN9);

  private static final Sheet SHEET =
      new Sheet(
          "atari-paddles",
          "Atari paddles, a pair",
          Connectors.DE9,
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
    super(SHEET, List.of(Role.PIN4, Role.PIN3), Slot.buttons("Fire1 Fire2"));
  }

  /** The console resolves no better than a scanline, 64 us. */
  private static Sheet.Quantity lowTime(String name) {
    return new Sheet.Quantity(name, 1, 1_000_000, 5000, false, 32);
  }

  @Override
  public List<Role> needs() {
    return Lists.join(POTS, super.needs());
  }

  @Override
  public boolean reportsChanges() {
    return false;
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    return new ChargeCycles(this, port, recording);
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>(super.layout());
    for (int pot = 0; pot < POTS.size(); pot++) {
      lines.add(
          POTS.get(pot).label()
              + ": "
              + SHEET.values().get(pot).name()
              + ", from the fall to the first rise");
    }
    return lines;
  }

  @Override
  public void play(Cue cue) {
    switches()
        .forEach((role, slot) -> cue.board().set(role, cue.time() - MS, slot.level(cue.inputs())));
    for (int pot = 0; pot < POTS.size(); pot++) {
      Integer low = cue.inputs().values().get(SHEET.values().get(pot).name());
      cue.board().set(POTS.get(pot), cue.time() - 1, true);
      cue.board().set(POTS.get(pot), cue.time(), false);
      long rise = cue.time() + Objects.requireNonNullElse(low, SHEET.values().get(pot).rest()) * US;
      cue.board().set(POTS.get(pot), rise, true);
      cue.board().busyUntil(rise + 100 * US);
    }
  }

  @Override
  public PortFinder finder() {
    return PaddleFinder.FINDER;
  }
}
