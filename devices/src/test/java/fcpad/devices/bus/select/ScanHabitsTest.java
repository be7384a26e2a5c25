package fcpad.devices.bus.select;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Finding;
import fcpad.devices.Hints;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.Timing;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.identify.Chooser;
import fcpad.devices.identify.Explanation;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Hosts that scan in their own ways, and benches that are not ideal, on Genesis pads. */
class ScanHabitsTest {
  private static final String PINS = "pin1 pin2 pin3 pin4 pin6 pin9";
  private static final String HIGH = "H HHHHHH";
  private static final String LOW = "L HHLLHH";
  private static final String MARKER = "L LLLLHH";
  private static final String FOURTH = "L HHHHHH";
  private static final String X = "H HHLHHH";
  private static final long PHASE = 6 * US;

  private static Wires repeat(Wires wires, int scans, String... phases) {
    for (int scan = 0; scan < scans; scan++) {
      wires.scan(PHASE, phases);
    }
    return wires;
  }

  /** Up, then Right, then A, then C. */
  private static Wires play(Wires wires) {
    repeat(wires, 3, "H LHHHHH", "L LHLLHH", "H LHHHHH");
    repeat(wires, 3, "H HHHLHH", LOW, "H HHHLHH");
    repeat(wires, 3, HIGH, "L HHLLLH", HIGH);
    return repeat(wires, 3, "H HHHHHL", LOW, "H HHHHHL");
  }

  private static void pulses(Wires wires, String... phases) {
    for (String levels : phases) {
      wires.phase("th", PINS, levels, PHASE);
    }
  }

  private static List<String> presses(Decoded capture) {
    return capture.frames().stream()
        .flatMap(frame -> frame.inputs().pressed().stream())
        .distinct()
        .toList();
  }

  private static List<Kind> kinds(Decoded capture) {
    return capture.findings().stream().map(Finding::kind).distinct().toList();
  }

  @Test
  void aPadReadNonstopKeepsItsExtraButtonsFromMarkerToMarker() {
    Wires wires = new Wires();
    for (int timeout = 0; timeout < 10; timeout++) {
      pulses(wires, HIGH, LOW, HIGH, LOW, HIGH, MARKER, X, FOURTH);
      for (int pulse = 0; pulse < 130; pulse++) {
        pulses(wires, HIGH, LOW);
      }
    }
    assertThat(wires.named().inputs()).hasSize(10).containsOnly("X");
    assertThat(wires.named().findings()).isEmpty();
  }

  @Test
  void aScanBeforeTheTimeoutIsTheHostsFault() {
    Wires wires = new Wires();
    for (int frame = 0; frame < 4; frame++) {
      pulses(wires, HIGH, LOW, HIGH, LOW, HIGH, MARKER, X, FOURTH, HIGH);
      wires.pause(600 * US).scan(PHASE, LOW, HIGH, LOW, HIGH, LOW, HIGH, LOW, HIGH);
    }
    assertThat(kinds(wires.named())).containsExactly(Kind.SHORT_POLL);
    assertThat(wires.named().said()).contains("in 4 of 8 readings", "timed out");
  }

  @Test
  void thMayRestLow() {
    Wires wires = repeat(new Wires(), 4, LOW, HIGH, LOW, HIGH, MARKER, X, FOURTH, HIGH, LOW);
    assertThat(wires.named().inputs()).hasSize(4).containsOnly("X");
    assertThat(wires.named().findings()).isEmpty();
  }

  @Test
  void aFourthLowThatIsNotHighIsSummedUp() {
    Wires wires = repeat(new Wires(), 3, HIGH, LOW, HIGH, LOW, HIGH, MARKER, X, "L HHHLHH", HIGH);
    assertThat(wires.named().said()).contains("in 3 of 3 readings, the fourth low phase");
  }

  @Test
  void anInvertedThIsReadTheRightWayUpAndTheFlagIsGiven() {
    Decoded capture = play(new Wires()).invert("th").named();
    assertThat(presses(capture)).containsExactly("Up", "Right", "A", "C");
    assertThat(capture.said()).contains("--invert th");
    assertThat(capture.with(new Hints(null, Map.of(), null, List.of("th"))).findings()).isEmpty();
  }

  @Test
  void aPadThatIgnoresThMayBeAMasterSystemPad() {
    Wires wires = repeat(new Wires(), 4, "H HHHHLH", "L HHHHLH", "H HHHHLH");
    Decoded capture = repeat(wires, 4, "H LHHHHH", "L LHHHHH", "H LHHHHH").named();
    assertThat(presses(capture)).containsExactly("B", "Up");
    assertThat(kinds(capture)).containsExactly(Kind.NO_RESPONSE);
    assertThat(capture.said()).contains("Master System pad");
  }

  @Test
  void aPadPluggedInLateHasNoFault() {
    Decoded capture = play(play(repeat(new Wires(), 20, HIGH, "L HHHHHH", HIGH))).named();
    assertThat(capture.said()).contains("empty at first, genesis-3 from");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void aFingerInTheRestIsNoDelay() {
    Wires wires = new Wires();
    wires.frame = 2 * MS;
    Timing timing = Timing.of(play(wires).named().survey()).get(0);
    assertThat(timing.times())
        .filteredOn(time -> time.name().equals("data delay"))
        .singleElement()
        .satisfies(delay -> assertThat(delay.greatest()).isLessThan(300 * NS));
  }

  @Test
  void unnamedPinsFollowProbeOrderAndAreCalledAGuess() {
    Decoded capture =
        play(new Wires()).unnamedInOrder("pin1", "pin2", "pin3", "pin4", "pin6", "th", "pin9");
    assertThat(presses(capture)).containsExactly("Up", "Right", "A", "C");
    assertThat(capture.said()).contains("are a guess", "--map pin1=D0,pin2=D1,pin3=D2");
    assertThat(capture.frames().get(0).notes()).containsExactly("pins guessed for Up");
  }

  @Test
  void theWaveformPairsThePinsWhateverTheirOrder() {
    Decoded capture =
        play(new Wires()).unnamedInOrder("pin6", "pin3", "pin9", "pin1", "th", "pin4", "pin2");
    assertThat(capture.roles())
        .hasSize(7)
        .allSatisfy((role, line) -> assertThat(line).isEqualTo(role));
  }

  @Test
  void aTableMadeAtRunTimeIsFoundLikeAnyOther() {
    Sheet sheet =
        new Sheet(
            "duo", "", "", List.of(), "genesis", 0, Phrases.words("P Q R S"), List.of(), "", false);
    List<Page> pages =
        List.of(Page.of("H", Slot.buttons("P Q")), Page.of("L", Slot.buttons("R S")));
    PageTable table = PageTable.of(List.of(Role.SEL), List.of(Role.PIN10, Role.PIN11), pages);
    Device duo = new SelectDevice(sheet, table, SelectDevice.Traits.of(0));
    Wires wires = new Wires();
    for (String levels : List.of("H LH", "L HL", "H LH")) {
      wires.phase("sel", "pin10 pin11", levels, PHASE);
    }
    Recording recording = wires.nextFrame().named().survey().recording();
    Explanation found =
        Chooser.explain(
            new Channels(recording, Hints.NONE, new BitSet()),
            DeviceCatalog.BUILT_IN.with(List.of(duo)));
    assertThat(Decoded.all(found.frames(recording, true)))
        .extracting(frame -> frame.inputs().describe())
        .containsExactly("P+S");
  }
}
