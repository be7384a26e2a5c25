package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Timing;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Captures in which one thing can pass for another: the right device and the right cause. */
class RightBlameTest {
  private static List<Kind> kinds(Decoded capture) {
    return capture.findings().stream().map(Finding::kind).distinct().toList();
  }

  /** Rows 1, 2 and 3, with G and Kan held. */
  private static Wires scan(Wires wires) {
    return wires.row("LH", "HHHHHHHH L").row("HL", "HLHHHHHH L").row("HH", "HHHHHLHH L");
  }

  private static Wires square(Wires wires, long half) {
    for (long time = half; time < wires.now; time += half) {
      wires.set("square", time, time / half % 2 == 0);
    }
    return wires;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aSquareWaveIsNoRowSelect(int seed) {
    Wires wires = new Wires();
    for (int nonstop = 0; nonstop < 20; nonstop++) {
      scan(wires);
    }
    Decoded capture = square(wires, (290 + 71L * seed) * US).unnamed(seed);
    assertThat(capture.roles()).containsEntry("out1", "out1").containsEntry("out2", "out2");
    assertThat(capture.inputs()).hasSize(20).containsOnly("G+Kan");
  }

  @Test
  void rowsClearedAfterTheStrobeAreNoGenesisScan() {
    Wires wires = new Wires();
    for (int frame = 0; frame < 10; frame++) {
      for (String row : List.of("LH HHHHHHHH L", "HL HLHHHHHH L", "HH HHHHHLHH L")) {
        long cleared = wires.now + wires.strobe + 3 * US;
        wires
            .row(row.substring(0, 2), row.substring(3))
            .set("out1", cleared, false)
            .set("out2", cleared, false);
      }
      wires.nextFrame();
    }
    assertThat(wires.unnamed().inputs()).hasSize(10).containsOnly("G+Kan");
    assertThat(wires.unnamed().findings()).isEmpty();
  }

  @Test
  void rowsMayBeSetWithTheOtherPortsStrobe() {
    Wires wires = new Wires();
    for (int frame = 0; frame < 10; frame++) {
      for (String row : List.of("LH HHHHHHHH L", "HL HLHHHHHH L", "HH HHHHHLHH L")) {
        wires
            .set("out2", wires.now, row.charAt(0) == 'H')
            .set("out1", wires.now, row.charAt(1) == 'H');
        wires
            .set("data", wires.now + wires.delay, true)
            .strobe()
            .pause(130 * US)
            .poll(row.substring(3));
      }
      wires.nextFrame();
    }
    assertThat(wires.unnamed().inputs()).hasSize(10).containsOnly("G+Kan");
  }

  @Test
  void aPlainPollCannotRuleOutAMahjongController() {
    assertThat(new Wires().frames(5, "HLHHHHHH L").unnamed().candidates())
        .startsWith("nes-pad")
        .endsWith("mahjong");
    assertThat(new Wires().frames(5, "HLHHHHHH H").unnamed().candidates())
        .doesNotContain("mahjong");
  }

  @ParameterizedTest
  @CsvSource({
    "LHHHHHHHHLHHHHLHHHHLHHHH L, four-score, P1.A+P3.B+P3.Left",
    "HHHHHHHHLHHHHHLH L, virtual-boy, RightRight"
  })
  void heldButtonsAreNoKnobOrDial(String reply, String device, String inputs) {
    Decoded capture = new Wires().frames(10, reply).unnamed();
    assertThat(capture.candidates()).startsWith(device);
    assertThat(capture.inputs()).containsOnly(inputs);
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void leftWithRightAllThroughIsOnlyAWarning() {
    assertThat(kinds(new Wires().frames(10, "HHHHHHLL L").unnamed()))
        .contains(Kind.OPPOSITE_DIRECTIONS)
        .noneMatch(Kind::error);
  }

  @ParameterizedTest
  @ValueSource(ints = {16_200, 17_000, 24_000, 35_000})
  void aReplyMoreThanABitBehindIsLate(int nanoseconds) {
    Wires wires = new Wires();
    wires.delay = nanoseconds * NS;
    Decoded capture = wires.frames(4, "HLHHHHHH L").frames(4, "HHHLHHHH L").unnamed();
    assertThat(kinds(capture)).containsExactly(Kind.LATE_DATA);
    assertThat(Timing.of(capture.survey()).get(0).times())
        .filteredOn(measure -> measure.name().equals("data margin"))
        .singleElement()
        .matches(margin -> margin.median() < 0);
  }

  @Test
  void aGenesisPadSlowerThanAPhaseIsLate() {
    Wires wires = new Wires();
    for (int scan = 0; scan < 8; scan++) {
      wires.delay = scan == 5 ? 5 * US : 100 * NS;
      wires.scan(4 * US, "H HHHHHH", "L HHLLHH", "H HHHHHH");
    }
    assertThat(wires.named().faults()).containsExactly("late-data@5");
  }

  @ParameterizedTest
  @CsvSource({
    "1000000, 9500, HHHHHHHLLLHLLHLH L",
    "1000000, 9500, HLHHHHHHHHHLHHHHHHHLHHHH L",
    "1000000, 15600, HLHHLHHH L",
    "2000000, 9498, HLHHLHHH L"
  })
  void lostClocksAreTheSampleRatesFault(long rate, long period, String reply) {
    Wires wires = new Wires();
    wires.rate = rate;
    wires.period = period * NS;
    wires.low = (rate > 1_000_000 ? 350 : 559) * NS;
    wires.frame += 7 * NS;
    Decoded capture = wires.frames(150, reply).unnamed();
    assertThat(kinds(capture)).containsExactly(Kind.UNDERSAMPLED);
    assertThat(capture.frames())
        .filteredOn(Frame::complete)
        .allMatch(frame -> reply.startsWith(frame.wire().get("data") + " "));
  }

  @Test
  void aGenesisScanOfSingleSamplesIsUndersampled() {
    Wires wires = new Wires();
    wires.rate = 400_000;
    for (int scan = 0; scan < 20; scan++) {
      wires.scan(3 * US, "H HHHHHH", "L HHLLHH", "H HHHHHH", "L HHLLHH", "H HHHHHH");
    }
    assertThat(kinds(wires.named())).containsExactly(Kind.UNDERSAMPLED);
  }

  @Test
  void aLineThatShortsIsOneFault() {
    Wires wires = new Wires().frames(5, "HLHHHHHH H");
    wires.set("data", wires.now - 4 * MS, false).frames(8, "LLLLLLLL L");
    assertThat(wires.unnamed().faults()).containsExactly("stuck-line@5");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 6})
  void aPowerPadMayLoseOneLine(int from) {
    Wires wires = new Wires();
    for (int frame = 0; frame < 14; frame++) {
      wires
          .strobe()
          .read(
              "clock", "joy_d3", frame < from ? "HLHHHHHH L" : "LLLLLLLL L", "joy_d4", "HLHHLLLL L")
          .nextFrame();
    }
    assertThat(wires.named().findings())
        .singleElement()
        .matches(
            finding -> finding.kind() == Kind.STUCK_LINE && "d3".equals(finding.detail().line()));
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 12_000})
  void aSpikeOnAPotLineIsAGlitchButChatterIsNot(int microseconds) {
    Wires wires = new Wires();
    for (int cycle = 0; cycle < 8; cycle++) {
      long rise = wires.now + 9 * MS;
      wires
          .set("pin5", wires.now, false)
          .set("pin5", rise, true)
          .pulse("pin5", rise + 20 * US, 100 * NS);
      if (cycle == 5) {
        wires.pulse("pin5", wires.now + microseconds * US, 50 * NS);
      }
      wires.nextFrame();
    }
    assertThat(wires.named().inputs()).hasSize(8).containsOnly("paddle1_us=9000");
    assertThat(wires.named().faults()).containsExactly("glitch@5");
  }

  @Test
  void portsClockedAtOnceAreSaidToBeInChannelOrder() {
    Wires wires = Wires.snes();
    for (int frame = 0; frame < 5; frame++) {
      wires.strobe().read("clock", "data", "LHHHHHHHHHHHHHHH L").pause(-16 * wires.period);
      wires.read("clock2", "data2", "HLHHHHHHHHHHHHHH L").nextFrame();
    }
    assertThat(wires.unnamed().said()).contains("channel order");
    assertThat(wires.named().said()).doesNotContain("channel order");
  }

  @Test
  void aHostThatReadsPastTheEndMakesNoShiftOfARingingClock() {
    Wires wires = new Wires().frames(2, "HHHHHHHHLLLL L");
    for (int frame = 0; frame < 60; frame++) {
      long eighthRise = wires.strobe().now + 7 * wires.period + wires.low;
      wires.read("clock", "data", "HHHHHHHHLLLL L");
      wires.pulse("clock", eighthRise + 84 * NS, 42 * NS).nextFrame();
    }
    assertThat(wires.unnamed().findings())
        .extracting(Finding::kind)
        .containsOnly(Kind.OVER_READ, Kind.GLITCH);
  }
}
