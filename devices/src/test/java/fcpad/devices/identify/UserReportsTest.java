package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Expectation;
import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Kind;
import fcpad.devices.Timing;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that people have reported in public, each rebuilt as a small capture. */
class UserReportsTest {
  private static final String HIGH = "H HHHHHH";
  private static final String LOW = "L HHLLHH";

  private static void saysOnce(Decoded capture, Kind kind, String... words) {
    assertThat(capture.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.kind()).isEqualTo(kind);
              assertThat(finding.message()).contains(words);
            });
  }

  private static void saysEachTime(Decoded capture, Kind kind, int times, String... words) {
    assertThat(capture.findings())
        .hasSize(times)
        .allSatisfy(
            finding -> {
              assertThat(finding.kind()).isEqualTo(kind);
              assertThat(finding.message()).contains(words);
            });
  }

  @Test
  void firstBitLost() {
    // Nothing, B, then Right: each is a clock early, and the tail shows as Right.
    for (Wires wires :
        List.of(
            new Wires().frames(9, "HHHHHHHL L").frames(4, "LHHHHHHL L").frames(3, "HHHHHHLL L"),
            Wires.snes().frames(3, "HHHHHHHHHHHHHHHL L").frames(3, "LHHHHHHHHHHHHHHL L"))) {
      assertThat(wires.unnamed().faults()).containsExactly("double-shift@0", "fixed-bit@0");
      assertThat(wires.unnamed().findings().get(1).message()).contains("shifted by one bit");
    }
  }

  @ParameterizedTest
  @CsvSource({"HHHLHHHH L, HHLHHHHL L, double-shift", "HHHHHHLH H, HHHHHHHL H, missed-clock"})
  void aSlipThatMovesNoFixedLevelShowsByRecurring(String held, String slipped, String kind) {
    Wires wires = new Wires();
    for (int slip = 0; slip < 4; slip++) {
      wires.frames(3, held).frames(slipped);
    }
    assertThat(wires.frames(3, held).unnamed().faults())
        .containsExactly(kind + "@3", kind + "@7", kind + "@11", kind + "@15");
    assertThat(new Wires().frames(3, held).frames(slipped).frames(3, held).unnamed().faults())
        .isEmpty();
  }

  @Test
  void aClockMissedJustAsTheButtonsChange() {
    Wires wires = new Wires().frames(9, "LHHHHHHH L").frames("HHHHHLHH H").frames(9, "HLHHHHHH L");
    saysOnce(wires.unnamed(), Kind.MISSED_CLOCK, "the game saw Down");
  }

  @Test
  void firstBitLostByACloneShowsOnlyAgainstTheInputs() {
    Decoded capture =
        new Wires()
            .frames(2, "HHHHHHHH H")
            .frames(2, "LHHHHHHH H")
            .frames(2, "HHHLHHHH H")
            .unnamed();
    assertThat(capture.findings()).isEmpty();
    assertThat(capture.against("script", "hold A for 2\nhold B for 2\nhold Up for 2"))
        .isNotEmpty()
        .allSatisfy(finding -> assertThat(finding.message()).contains("shifted by one bit"));
  }

  @Test
  void padSlowerThanTheHost() {
    Wires wires = Wires.snes();
    wires.low = 1000 * NS;
    wires.period = 2000 * NS;
    wires.delay = 1200 * NS;
    saysEachTime(
        wires.frames(5, "HHHHLHHHHHHHHHHH L").unnamed(),
        Kind.LATE_DATA,
        5,
        "too slow for this host");
  }

  @Test
  void slowGenesisPad() {
    Wires wires = new Wires();
    wires.delay = 500 * NS;
    Decoded capture = wires.scan(5 * US, HIGH, LOW, HIGH).scan(5 * US, HIGH, LOW, HIGH).named();
    assertThat(capture.said()).contains("data follows TH after 500 ns", "too slow for some mods");
    assertThat(Timing.of(capture.survey()).get(0).times())
        .contains(new Timing.Measure("data delay", 8, 500 * NS, 500 * NS, 500 * NS));
  }

  @Test
  void microcontrollerThatCannotFollowTheClock() {
    Wires wires = new Wires();
    wires.period = 8 * US;
    wires.delay = 7700 * NS;
    saysEachTime(wires.frames(4, "HHLHHHHH L").unnamed(), Kind.LATE_DATA, 4, "too slow");
  }

  @Test
  void sixteenClocksToAnEightBitPad() {
    Decoded capture = new Wires().frames(3, "LHHHHHHHLLLLLLLL L").unnamed();
    saysEachTime(capture, Kind.OVER_READ, 3, "stays low", "pressed");
    assertThat(capture.inputs()).containsOnly("A");
  }

  @Test
  void twelveOfSixteenBits() {
    Decoded capture = Wires.snes().frames(3, "HHHHHHHHHLHH H").unnamed();
    saysEachTime(capture, Kind.SHORT_POLL, 3, "expected 16 clocks, saw 12");
    assertThat(capture.frames()).noneMatch(Frame::complete);
    assertThat(capture.inputs()).containsOnly("X");
  }

  @Test
  void cloneTakenForASnesPad() {
    Decoded capture = new Wires().frames(3, "LHHHHHHHHHHHHHHH H").unnamed();
    assertThat(capture.candidates()).contains("snes-pad", "nes-pad");
    saysEachTime(capture.as("nes-pad"), Kind.OVER_READ, 3, "stays high", "empty port");
  }

  /** Up and Left held, with a fetch on the fourth read. Times are CPU cycles from that read. */
  private static Decoded dpcm(long width, int... starts) {
    Wires wires = new Wires();
    wires.low = width;
    wires.frames(4, "HHHHLHLH L").strobe().read("clock", "data", "HHH H");
    String rest = "LHLHLLLL";
    for (int pulse = 0; pulse < starts.length + 4; pulse++) {
      long fall =
          wires.now
              + (pulse < starts.length ? starts[pulse] : 4 + 28L * (pulse - starts.length + 1))
                  * 559
                  * NS;
      long rise = fall + (pulse == 0 && starts.length == 2 ? 3 * width : width);
      wires
          .set("clock", fall, false)
          .set("clock", rise, true)
          .set("data", rise + wires.delay, rest.charAt(pulse) == 'H');
    }
    return wires.nextFrame().frames(4, "HHHHLHLH L").unnamed();
  }

  @Test
  void dpcmOnTheNes() {
    Decoded capture = dpcm(559 * NS, 0, 4);
    saysOnce(
        capture,
        Kind.EXTRA_CLOCK,
        "the pad sent Up+Left, the game saw Start+Down+Right",
        "NES form");
    assertThat(capture.inputs()).hasSize(9).containsOnly("Up+Left");
    assertThat(capture.frames().get(4).notes()).singleElement().asString().contains("extra clock");
  }

  @Test
  void dpcmOnTheRfFamicom() {
    Decoded capture = dpcm(350 * NS, 0, 1, 2, 4);
    saysOnce(
        capture,
        Kind.EXTRA_CLOCK,
        "the pad sent Up+Left, the game saw Start+Down+Left+Right",
        "RF Famicom");
    assertThat(capture.inputs()).hasSize(9).containsOnly("Up+Left");
  }

  @Test
  void gamesThatPollInTheirOwnWayAreLegal() {
    Wires wires =
        new Wires().poll("LHHHHHHH L").pause(100 * US).poll("LHHHHHHH L").nextFrame().nextFrame();
    wires
        .set("data", wires.now + wires.delay, true)
        .strobe()
        .nextFrame()
        .strobe()
        .pause(3 * MS)
        .read("clock", "data", "HLHHHHHH L")
        .nextFrame();
    for (long period : new long[] {13 * US, 25 * US}) {
      wires.period = period;
      for (int nonstop = 0; nonstop < 30; nonstop++) {
        wires.poll("HHHHHHHL L");
      }
    }
    Decoded capture = wires.nextFrame().unnamed();
    assertThat(capture.findings()).isEmpty();
    assertThat(capture.inputs()).hasSize(63).startsWith("A", "A", "B", "Right");
  }

  @Test
  void pausesInsideAPollLongerThanThoseBetween() {
    Wires wires = new Wires();
    for (int poll = 0; poll < 5; poll++) {
      wires
          .strobe()
          .read("clock", "data", "LHHH H")
          .pause(900 * US)
          .read("clock", "unused", "HHHH H");
      wires.set("data", wires.now - 2 * wires.period + wires.low + wires.delay, false);
    }
    assertThat(wires.drop("unused").unnamed().inputs()).hasSize(5).containsOnly("A+Right");
  }

  @Test
  void fourthLowPhaseNotAllHigh() {
    Decoded capture =
        new Wires()
            .scan(5 * US, HIGH, LOW, HIGH, LOW, HIGH, "L LLLLHH", "H HHLHHH", LOW, HIGH)
            .named();
    assertThat(capture.inputs()).containsExactly("X");
    assertThat(capture.findings()).isEmpty();
    assertThat(capture.said()).contains("a host that tests it, not the third");
  }

  @Test
  void sixButtonPadThatTimesOutMidScan() {
    Wires wires = new Wires();
    for (int scan = 0; scan < 4; scan++) {
      wires.scan(
          scan == 2 ? 900 * US : 5 * US,
          HIGH,
          LOW,
          HIGH,
          LOW,
          HIGH,
          scan == 2 ? LOW : "L LLLLHH",
          HIGH,
          scan == 2 ? LOW : "L HHHHHH",
          HIGH);
    }
    saysOnce(wires.named(), Kind.FIXED_BIT, "timed out mid-scan");
    assertThat(wires.named().frames())
        .extracting(Frame::complete)
        .containsExactly(true, true, false, true);
  }

  @Test
  void oneButtonPressesAll() {
    saysOnce(
        new Wires()
            .frames(4, "HHHHHHHH H")
            .frames(5, "LLLLLLLL L")
            .frames(3, "HHHHHHHH H")
            .unnamed(),
        Kind.STUCK_LINE,
        "No clock reaches the pad");
    saysOnce(
        new Wires()
            .frames(4, "HHHHHHHH H")
            .frames(5, "LLLLLLLL L")
            .drop("clock")
            .rest("clock", true)
            .named(),
        Kind.STUCK_LINE,
        "clock never does");
  }

  @Test
  void replayThatDesyncs() {
    Decoded recording =
        new Wires()
            .frames(30, "HHHHHHHL L")
            .frames(2, "LHHHHHHL L")
            .frames(30, "HLHHHHHH L")
            .unnamed();
    Decoded replay =
        new Wires()
            .frames(30, "HHHHHHHL L")
            .frames(1, "LHHHHHHL L")
            .frames(30, "HLHHHHHH L")
            .unnamed();
    assertThat(replay.against(Expectation.of(recording.survey())))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.frame()).isEqualTo(31);
              assertThat(finding.message()).contains("A+Right", "missing");
            });
  }

  @Test
  void invertedData() {
    Decoded capture =
        new Wires().frames(3, "HHHHHHHH L").frames(3, "LHHHHHHL L").invert("data").named();
    saysOnce(capture, Kind.FIXED_BIT, "inverted", "--invert data");
    assertThat(capture.with(new Hints(null, Map.of(), null, List.of("data"))).inputs())
        .endsWith("A+Right");
  }

  @Test
  void everyLineInverted() {
    Decoded capture =
        new Wires()
            .frames(3, "HHHHHHHH L")
            .frames(3, "LHHHHHHL L")
            .invert("data")
            .invert("clock")
            .invert("latch")
            .unnamed();
    saysEachTime(capture, Kind.FIXED_BIT, 2, "inverted", "--invert");
    assertThat(capture.inputs()).endsWith("A+Right");
    assertThat(capture.with(new Hints(null, Map.of(), null, List.of("all"))).inputs())
        .endsWith("A+Right");
  }

  @Test
  void pachinkoBitEightWrong() {
    saysEachTime(
        new Wires()
            .frames(
                "HHHHHHHHHLHLLHLH L",
                "HHHHHHHHHLHLLHHL L",
                "LHHHHHHHHLHHLLHH L",
                "HHHHHHHHHHLLLLHL L")
            .unnamed(),
        Kind.FIXED_BIT,
        4,
        "bit 8",
        "ignore the dial");
  }
}
