package fcpad.devices;

import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/**
 * The Jissen Mahjong controller: a 3 by 8 key matrix, without diodes, in front of a 4021. OUT2 and
 * OUT1, as they stand just before the strobe falls, pick the row; row 0 merges rows 1 and 2.
 * Source: NESdev wiki, "Jissen Mahjong controller".
 */
final class Mahjong extends Shifted {
  private static final String EMPTY =
      "No key sits in this slot: the row lines may be swapped, or the matrix shorted.";

  private static final Sheet SHEET =
      new Sheet(
          "mahjong",
          "Jissen Mahjong controller",
          Connectors.EXPANSION,
          List.of(
              Connectors.OUT0,
              Sheet.Pin.of(Role.CLOCK, "pin 9"),
              Sheet.Pin.of(Role.DATA, "pin 7 ($4017 D1)"),
              Connectors.OUT1,
              Connectors.OUT2),
          "famicom",
          Connectors.FAMICOM_RATE,
          Text.words("A B C D E F G H I J K L M N Select Start Kan Pon Chii Riichi Ron"),
          List.of(),
          "a key held while the rows are scanned, so that the reply depends on OUT1 and OUT2",
          false);

  private static final List<Slot> ROW_1 =
      Lists.join(Slot.fixed("HH", "none", EMPTY), Slot.buttons("N M L K J I"));
  private static final List<Slot> ROW_2 = Slot.buttons("H G F E D C B A");
  private static final List<Slot> ROW_3 =
      Lists.join(
          Slot.fixed("H", "none", EMPTY), Slot.buttons("Ron Riichi Chii Pon Kan Start Select"));

  private static final List<Register> ROWS =
      List.of(
          Register.lowTail(merged()),
          Register.lowTail(ROW_1),
          Register.lowTail(ROW_2),
          Register.lowTail(ROW_3));

  static final List<Device> VARIANTS = List.of(new Mahjong());

  private Mahjong() {
    super(SHEET, "", ROWS.get(2));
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
  Register register(Role line, int row) {
    return ROWS.get(row);
  }

  @Override
  List<Integer> rows() {
    return List.of(1, 2, 3);
  }

  @Override
  List<String> rectangle() {
    return Text.words("A B I J");
  }

  @Override
  List<Role> needs() {
    return List.of(Role.LATCH, Role.CLOCK, Role.DATA, Role.OUT1, Role.OUT2);
  }

  @Override
  List<String> layout() {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < ROWS.size(); row++) {
      lines.add(
          "data, row "
              + row
              + " (out2 "
              + Text.level(row >= 2)
              + ", out1 "
              + Text.level(row % 2 == 1)
              + "): "
              + ROWS.get(row).describe());
    }
    return lines;
  }

  @Override
  Feed<Frame> read(Port port, Recording recording) {
    return new MahjongScans(this, port, new Polls(port.only(uses()), recording));
  }

  @Override
  List<String> evidence(Port port, Replies replies) {
    return List.of(
        replies.dependOnRow()
            ? "the reply depends on OUT1 and OUT2"
            : "the reply never depends on the row: a row scan shows only what the game expects");
  }
}
