package fcpad.devices.nintendo.nes;

import static fcpad.formats.Time.US;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Zapper. The light line is high for 19 to 26 scanlines of each lit frame; the trigger line is
 * low only during the half pull. Source: NESdev wiki, "Zapper".
 */
public final class Zapper extends DirectDevice {
  private static final long LIT = 1500 * US;

  /** A dim or a bright picture moves the 1.2 to 1.7 ms of a flash this far. */
  private static final long SHORTEST_FLASH = 700 * US;

  private static final long LONGEST_FLASH = 2400 * US;
  private static final Slot TRIGGER = new Slot.Button("Trigger", false);
  private static final Slot LIGHT = new Slot.Button("Light", true);
  private static final Sheet SHEET =
      new Sheet(
          "zapper",
          "Zapper light gun",
          Connectors.NES + ", or " + Connectors.EXPANSION,
          List.of(
              Connectors.pin(Role.D3, "D3, light; Famicom pin 5"),
              Connectors.pin(Role.D4, "D4, trigger; Famicom pin 4")),
          "nes",
          100_000,
          List.of(TRIGGER.label(), LIGHT.label()),
          List.of(),
          "a shot at a bright target",
          false);

  public static final List<Device> VARIANTS = List.of(new Zapper());

  private Zapper() {
    super(SHEET, List.of(Role.D3, Role.D4), List.of(LIGHT, TRIGGER));
  }

  @Override
  public List<String> sensors() {
    return List.of(LIGHT.label());
  }

  @Override
  public String channelName(Role role, int port) {
    return (port == 2 ? "p2_" : "") + (role == Role.D3 ? "light" : "trigger");
  }

  @Override
  public @Nullable Blink blink(Inputs inputs) {
    if (!LIGHT.level(inputs)) {
      return null;
    }
    return new Blink(
        LIT,
        new Inputs(
            inputs.pressed().contains(TRIGGER.label()) ? List.of(TRIGGER.label()) : List.of(),
            Map.of()));
  }

  @Override
  public Flash flash() {
    return new Flash(Role.D3, SHORTEST_FLASH, LONGEST_FLASH);
  }
}
