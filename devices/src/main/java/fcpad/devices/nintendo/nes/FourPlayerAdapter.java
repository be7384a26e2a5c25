package fcpad.devices.nintendo.nes;

import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.PlayerPrefix;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The NES Four Score and the Hori 4 Players Adapter: on each port two pads, then a signature. The
 * two swap signatures. Source: NESdev wiki, "Four player adapters".
 */
public final class FourPlayerAdapter extends ShiftDevice {
  private static final String BIT_19 = "HHHLHHHH";
  private static final String BIT_18 = "HHLHHHHH";
  private static final String PROOF =
      "24 clocks, on lines known to be port 1 or 2 (name them data1 and data2)";
  private static final List<String> BUTTONS =
      Phrases.words(pad(1) + " " + pad(2) + " " + pad(3) + " " + pad(4));

  private static final Sheet NES =
      new Sheet(
          "four-score",
          "NES Four Score",
          Connectors.NES + ", on one port or both",
          List.of(
              Connectors.NES_LATCH,
              Connectors.NES_CLOCK,
              Connectors.NES_DATA,
              new Sheet.Pin("clock2", "CLK of port 2"),
              new Sheet.Pin("data2", "D0 of port 2")),
          "nes",
          Connectors.NES_RATE,
          BUTTONS,
          List.of(),
          PROOF,
          false);

  private static final Sheet FAMICOM =
      new Sheet(
          "hori-4p",
          "Hori 4 Players Adapter, in 4-player mode",
          Connectors.EXPANSION,
          List.of(
              Connectors.OUT0,
              Connectors.pin(Role.CLOCK, "pin 14"),
              Connectors.pin(Role.DATA, "pin 13 ($4016 D1)"),
              new Sheet.Pin("clock2", "pin 9"),
              new Sheet.Pin("data2", "pin 7 ($4017 D1)")),
          "famicom",
          Connectors.FAMICOM_RATE,
          BUTTONS,
          List.of(),
          PROOF,
          false);

  public static final List<Device> FOUR_SCORE = variants(NES, BIT_19, BIT_18);
  public static final List<Device> HORI = variants(FAMICOM, BIT_18, BIT_19);

  private final int side;
  private final List<String> buttons;
  private final List<String> rockers;

  private FourPlayerAdapter(Sheet sheet, int side, ShiftRegister register, String tail) {
    super(
        sheet,
        "its port " + side + " side, with players " + side + " and " + (side + 2) + tail,
        register);
    this.side = side;
    buttons = Phrases.words(pads(side));
    rockers = List.of(PlayerPrefix.of(side), PlayerPrefix.of(side + 2));
  }

  /** Each side as the hardware has it, then each with the high tail of some cores. */
  private static List<Device> variants(Sheet sheet, String first, String second) {
    String high = ", high after its last bit";
    return List.of(
        new FourPlayerAdapter(sheet, 1, ShiftRegister.lowTail(bits(1, first)), ""),
        new FourPlayerAdapter(sheet, 2, ShiftRegister.lowTail(bits(2, second)), ""),
        new FourPlayerAdapter(sheet, 1, ShiftRegister.highTail(bits(1, first)), high),
        new FourPlayerAdapter(sheet, 2, ShiftRegister.highTail(bits(2, second)), high));
  }

  private static List<Slot> bits(int side, String signature) {
    return Lists.join(
        Slot.buttons(pads(side)),
        Slot.fixed(
            signature,
            "id",
            "Without this port's signature, " + signature + ", games ignore players 3 and 4."));
  }

  private static String pads(int side) {
    return pad(side) + " " + pad(side + 2);
  }

  private static String pad(int player) {
    return PlayerPrefix.of(player) + NesPad.BUTTONS.replace(" ", " " + PlayerPrefix.of(player));
  }

  @Override
  public int side() {
    return side;
  }

  @Override
  public List<String> buttons() {
    return buttons;
  }

  @Override
  public List<String> rockers() {
    return rockers;
  }

  /** The Four Score is a common accessory, and Hori's adapter a rare one. */
  @Override
  public double rarity() {
    return (id().equals(NES.id()) ? 3 : 6) + (hasHighTail() ? 2 : 0);
  }

  @Override
  public boolean isHardware() {
    return !hasHighTail();
  }
}
