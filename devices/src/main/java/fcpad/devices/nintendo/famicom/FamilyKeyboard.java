package fcpad.devices.nintendo.famicom;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.select.PhaseSegmenter;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.model.SynthBoard;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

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

  static final int HALVES = 2 * KEYS.size();
  static final List<Slot> DISABLED =
      Slot.fixed("HHHH", "off", "With OUT2 low the keyboard lets go of all four lines.");

  private static final String ALL = String.join(" ", KEYS);
  private static final List<Slot> MATRIX =
      Lists.join(
          Slot.buttons(ALL, true),
          Slot.fixed(
              "LLLLLLLL",
              "none",
              "The tenth row has no keys; games read it to detect the keyboard."));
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
    super(SHEET, Connectors.MATRIX_SELECTS, Connectors.MATRIX_DATA);
  }

  /** {@code half} is twice the row, plus one if OUT1 is high. */
  public static List<Slot> page(int half) {
    return MATRIX.subList(4 * half, 4 * half + 4);
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    return new KeyboardScans(this, port, new PhaseSegmenter(port, this, recording));
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    for (int half = 0; half < HALVES; half++) {
      lines.add(describe("row " + half / 2 + ", out1 " + Phrases.level(half % 2 == 1), page(half)));
    }
    lines.add("A pressed key is H.");
    return lines;
  }

  /** The mat's row scan never gets past row 0. */
  @Override
  public boolean contradictedBy(Frame frame) {
    return super.contradictedBy(frame)
        || frame.wire().values().stream().allMatch(levels -> levels.length() < 3);
  }

  @Override
  public Set<Kind> faults() {
    return EnumSet.of(Kind.GHOST_KEY, Kind.SHORT_POLL, Kind.GLITCH);
  }

  @Override
  public List<String> rectangle() {
    return Phrases.words("K L J U");
  }

  @Override
  public void play(Cue cue) {
    long cycle = cue.host().cycle();
    turn(cue, cue.time() - 500 * US, "LLL", DISABLED, 0);
    turn(cue, cue.time(), "HLH", page(0), SynthBoard.DELAY);
    long time = cue.time() + 16 * cycle;
    for (int half = 0;
        half < (cue.fault() == Kind.SHORT_POLL ? HALVES / 2 : HALVES);
        half++, time += 64 * cycle) {
      turn(cue, time, half % 2 == 0 ? "LLH" : "LHH", page(half), SynthBoard.DELAY);
    }
    turn(cue, time, "LLL", DISABLED, SynthBoard.DELAY);
    if (cue.fault() == Kind.GLITCH) {
      cue.board().glitch(Role.OUT1, time + 10 * US);
    }
    cue.board().busyUntil(time + MS);
  }

  @Override
  public PortFinder finder() {
    return MatrixFinder.FINDER;
  }
}
