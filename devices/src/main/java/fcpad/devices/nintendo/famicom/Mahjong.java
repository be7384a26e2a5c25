package fcpad.devices.nintendo.famicom;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.bus.shift.poll.NeighbouredPolls;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The Jissen Mahjong controller: a 3 by 8 key matrix, without diodes, in front of a 4021. OUT2 and
 * OUT1, as they stand just before the strobe falls, pick the row; row 0 merges rows 1 and 2.
 * Source: NESdev wiki, "Jissen Mahjong controller".
 */
public final class Mahjong extends ShiftDevice {
  private static final String EMPTY =
      "No key sits in this slot: the row lines may be swapped, or the matrix shorted.";

  private static final Sheet SHEET =
      new Sheet(
          "mahjong",
          "Jissen Mahjong controller",
          Connectors.EXPANSION,
          List.of(
              Connectors.OUT0,
              Connectors.pin(Role.CLOCK, "pin 9"),
              Connectors.pin(Role.DATA, "pin 7 ($4017 D1)"),
              Connectors.OUT1,
              Connectors.OUT2),
          "famicom",
          Connectors.FAMICOM_RATE,
          Phrases.words("A B C D E F G H I J K L M N Select Start Kan Pon Chii Riichi Ron"),
          List.of(),
          "a key held while the rows are scanned, so that the reply depends on OUT1 and OUT2",
          false);

  private static final List<Slot> ROW_1 =
      Lists.join(Slot.fixed("HH", "none", EMPTY), Slot.buttons("N M L K J I"));
  private static final List<Slot> ROW_2 = Slot.buttons("H G F E D C B A");
  private static final List<Slot> ROW_3 =
      Lists.join(
          Slot.fixed("H", "none", EMPTY), Slot.buttons("Ron Riichi Chii Pon Kan Start Select"));

  public static final List<Device> VARIANTS =
      List.of(
          new Mahjong("", ShiftRegister::lowTail),
          new Mahjong(
              "as some emulators have it, high after its last bit", ShiftRegister::highTail));

  private final List<ShiftRegister> registers;

  private Mahjong(String variant, Function<List<Slot>, ShiftRegister> tailed) {
    super(SHEET, variant, tailed.apply(ROW_2));
    registers = Lists.map(List.of(merged(), ROW_1, ROW_2, ROW_3), tailed);
  }

  /** Made for two games, in Japan only. */
  @Override
  public double rarity() {
    return hasHighTail() ? 7.5 : 6;
  }

  @Override
  public boolean isHardware() {
    return !hasHighTail();
  }

  /** Rows 1 and 2 differ only in that row 1 has two empty slots, where row 2 has G and H. */
  @Override
  public String wiringProof() {
    return "a press of G or H; with OUT1 and OUT2 the other way round, A to F are I to N";
  }

  private static List<Slot> merged() {
    List<Slot> slots = new ArrayList<>();
    for (int bit = 0; bit < ROW_2.size(); bit++) {
      Slot key = ROW_2.get(bit);
      slots.add(
          ROW_1.get(bit) instanceof Slot.Button other
              ? new Slot.Free(key.label() + "/" + other.label(), key)
              : key);
    }
    return slots;
  }

  @Override
  public ShiftRegister register(Role line, int row) {
    return registers.get(row);
  }

  @Override
  public List<Integer> rows() {
    return List.of(1, 2, 3);
  }

  @Override
  public List<String> rectangle() {
    return Phrases.words("A B I J");
  }

  @Override
  public List<Role> needs() {
    return List.of(Role.LATCH, Role.CLOCK, Role.DATA, Role.OUT1, Role.OUT2);
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < registers.size(); row++) {
      lines.add(
          "data, row "
              + row
              + " (out2 "
              + Phrases.level(row >= 2)
              + ", out1 "
              + Phrases.level(row % 2 == 1)
              + "): "
              + registers.get(row).describe());
    }
    return lines;
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    return new MahjongScans(this, port, new NeighbouredPolls(port.only(uses()), recording));
  }
}
