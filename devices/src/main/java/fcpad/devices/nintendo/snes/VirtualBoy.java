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
 * The Virtual Boy controller. Source: NESdev wiki, "Virtual Boy controller"; the low tail rests on
 * Mesen2 alone.
 */
public final class VirtualBoy extends ShiftDevice {
  private static final Sheet SHEET =
      new Sheet(
          "virtual-boy",
          "Virtual Boy controller",
          Connectors.NES + ", through an adapter",
          List.of(Connectors.NES_LATCH, Connectors.NES_CLOCK, Connectors.NES_DATA),
          "nes",
          Connectors.NES_RATE,
          Phrases.words(
              "A B L R Select Start LeftUp LeftDown LeftLeft LeftRight RightUp RightDown RightLeft"
                  + " RightRight BatteryLow"),
          List.of(),
          "16 clocks while its A and B are pressed and released, bit 14 staying low",
          false);

  private static final List<Slot> BITS =
      Lists.join(
          Slot.buttons(
              "RightDown RightLeft Select Start LeftUp LeftDown LeftLeft LeftRight RightRight"
                  + " RightUp L R B A"),
          Slot.fixed("L", "id", "Bit 14 is always low on this controller; high is a SNES pad's."),
          Slot.buttons("BatteryLow"));

  public static final List<Device> VARIANTS = List.of(new VirtualBoy());

  private VirtualBoy() {
    super(SHEET, "", ShiftRegister.lowTail(BITS));
  }

  @Override
  public List<String> sensors() {
    return List.of("BatteryLow");
  }

  @Override
  public List<String> rockers() {
    return List.of("Left", "Right");
  }

  /** Few were sold, and it needs an adapter. */
  @Override
  public double rarity() {
    return 6;
  }
}
