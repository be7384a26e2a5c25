package fcpad.devices.nintendo.famicom;

import static fcpad.formats.Time.US;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.GhostKeys;
import fcpad.devices.model.Slot;
import fcpad.devices.model.SynthBoard;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;

/**
 * The Family BASIC keyboard. OUT2 enables it, OUT0 resets its row counter, OUT1 picks half a row
 * and steps the counter as it falls. A pressed key is high. Source: NESdev wiki, "Family BASIC
 * Keyboard".
 */
public final class FamilyKeyboard extends SelectDevice {
  /** Each row's half for OUT1 low, then that for OUT1 high. */
  private static final List<String> KEYS =
      List.of(
          "] [ RETURN F8 STOP ¥ RSHIFT KANA",
          "; : @ F7 ^ - / _",
          "K L O F6 0 P , .",
          "J U I F5 8 9 N M",
          "H G Y F4 6 7 V B",
          "D R T F3 4 5 C F",
          "A S W F2 3 E Z X",
          "CTR Q ESC F1 2 1 GRPH LSHIFT",
          "LEFT RIGHT UP CLR-HOME INS DEL SPACE DOWN");

  private static final int COLUMNS = 8;
  private static final String ALL = String.join(" ", KEYS);
  private static final List<Slot> MATRIX = Slot.buttons(ALL, true);

  /** Family BASIC reads about 50 cycles after each write; no program needs under 5 us. */
  private static final long PHASE = 36 * US;

  private static final long SHORTEST = 5 * US;
  private static final long SLOWEST = 30 * US;

  private static final Sheet SHEET =
      new Sheet(
          "family-keyboard",
          "Family BASIC keyboard",
          Connectors.EXPANSION,
          Connectors.MATRIX_PINS,
          "famicom",
          1_000_000,
          Phrases.words(ALL),
          List.of(),
          "OUT1 toggling nine times after each pulse of OUT0",
          false);

  public static final List<Device> VARIANTS = List.of(new FamilyKeyboard());

  private FamilyKeyboard() {
    super(
        SHEET,
        PageTable.of(Connectors.MATRIX_SELECTS, Connectors.MATRIX_DATA, pages())
            .counted(
                PageCounter.resetBy("H--", 1, PageCounter.Step.FALL).wrappingAt(KEYS.size() + 1))
            .driven(
                HostRoutine.of("LLL", "HLH " + "LLH LHH ".repeat(KEYS.size()))
                    .openedBy("H--")
                    .paced(PHASE, SHORTEST)
                    .answered(SynthBoard.DELAY, SLOWEST)),
        Traits.of(3, "A pressed key is H."));
  }

  private static List<Page> pages() {
    List<Page> pages = new ArrayList<>();
    for (int half = 0; half < 2 * KEYS.size(); half++) {
      String out1 = Phrases.level(half % 2 == 1);
      pages.add(
          Page.of("L" + out1 + "H", MATRIX.subList(half * COLUMNS / 2, (half + 1) * COLUMNS / 2))
              .at(half / 2)
              .named("row " + half / 2 + ", out1 " + out1));
    }
    String none = "The tenth row has no keys; games read it to detect the keyboard.";
    String off = "With OUT2 low the keyboard lets go of all four lines.";
    pages.add(
        Page.of("L-H", Slot.fixed("LLLL", "none", none))
            .at(KEYS.size())
            .as(Page.Use.CHECKED)
            .named("row 9"));
    pages.add(Page.of("--L", Slot.fixed("HHHH", "off", off)).as(Page.Use.CHECKED));
    return pages;
  }

  @Override
  protected boolean review(Scan scan, FrameDraft draft) {
    int[] rows = new int[KEYS.size()];
    for (int key = 0; key < MATRIX.size(); key++) {
      rows[key / COLUMNS] |= draft.pressed(MATRIX.get(key).label()) ? 1 << key % COLUMNS : 0;
    }
    GhostKeys.check(rows, (row, column) -> MATRIX.get(row * COLUMNS + column), draft);
    return super.review(scan, draft);
  }

  @Override
  public List<String> rectangle() {
    return Phrases.words("K L J U");
  }
}
