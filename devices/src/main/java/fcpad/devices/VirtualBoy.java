package fcpad.devices;

import java.util.List;

/**
 * The Virtual Boy controller. Source: NESdev wiki, "Virtual Boy controller"; the low tail rests on
 * Mesen2 alone.
 */
final class VirtualBoy extends Shifted {
  private static final Sheet SHEET =
      new Sheet(
          "virtual-boy",
          "Virtual Boy controller",
          Connectors.NES + ", through an adapter",
          List.of(Connectors.NES_LATCH, Connectors.NES_CLOCK, Connectors.NES_DATA),
          "nes",
          Connectors.NES_RATE,
          Text.words(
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

  static final List<Device> VARIANTS = List.of(new VirtualBoy());

  private VirtualBoy() {
    super(SHEET, "", Register.lowTail(BITS));
  }

  @Override
  List<String> rockers() {
    return List.of("Left", "Right");
  }

  @Override
  double rarity() {
    return 0.5;
  }
}
