package fcpad.devices.bus.select;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each device's levels, written out from the documents and not from its table. */
class PageLevelsTest {
  private static final String DE9 = "pin1 pin2 pin3 pin4 pin6";
  private static final String NIBBLE = "joy_d0 joy_d1 joy_d2 joy_d3";
  private static final String EXPANSION = "joy_d1 joy_d2 joy_d3 joy_d4";
  private static final long PHASE = 20 * US;

  private static void check(Wires wires, String device, String... inputs) {
    Decoded capture = wires.named();
    assertThat(capture.candidates()).as(capture.said()).startsWith(device);
    assertThat(capture.inputs()).containsExactly(inputs);
    assertThat(capture.findings()).isEmpty();
  }

  /** D0 to D3 for a hex digit. */
  private static String nibble(char digit) {
    StringBuilder levels = new StringBuilder();
    for (int bit = 0; bit < 4; bit++) {
      levels.append((Character.digit(digit, 16) >> bit & 1) == 1 ? 'H' : 'L');
    }
    return levels.toString();
  }

  /** Each packet is the nibble at rest, that after TH falls, and one for each edge of TR. */
  private static Wires handshake(String selects, String data, String... packets) {
    Wires wires = new Wires();
    for (String packet : packets) {
      String digits = packet.replace(" ", "");
      String rest = "HH" + nibble(digits.charAt(0)) + "H";
      wires.phase(selects, data, rest, PHASE);
      for (int step = 0; step + 1 < digits.length(); step++) {
        String tr = step % 2 == 0 ? "H" : "L";
        wires.phase(selects, data, "L" + tr + nibble(digits.charAt(step + 1)) + tr, PHASE);
      }
      wires.phase(selects, data, rest, PHASE).nextFrame();
    }
    return wires;
  }

  /** Each scan is the levels of its phases, with commas between. */
  private static Wires scans(String selects, String data, String... scans) {
    Wires wires = new Wires();
    for (String scan : scans) {
      for (String levels : scan.split(",", -1)) {
        wires.phase(selects, data, levels, PHASE);
      }
      wires.nextFrame();
    }
    return wires;
  }

  @Test
  void megaMouse() {
    check(
        handshake("th pin9", DE9, "0B FF 0 1 05 03", "0B FF 1 2 FE 00", "0B FF 2 C 10 F9"),
        "mega-mouse",
        "Left dx=5 dy=-3",
        "Right dx=-2 dy=0",
        "Middle+Start dx=16 dy=7");
  }

  @Test
  void teamPlayerWithEachKindOfSocket() {
    check(
        handshake(
            "th pin9",
            DE9,
            "3F 00 0F12 EF FFF 00 0000",
            "3F 00 0F12 FB FFE 00 0000",
            "3F 00 0F12 FF 7E7 14 FF02"),
        "team-player",
        "P1.Up P4.dx=0 P4.dy=0",
        "P1.A+P3.Z P4.dx=0 P4.dy=0",
        "P3.Right+P3.B+P3.Mode+P4.Middle P4.dx=-1 P4.dy=-2");
  }

  @Test
  void saturn3dPadInBothModes() {
    check(
        handshake(
            "th tr",
            NIBBLE + " tl",
            "11 16 EFFF 80 80 00 00 01",
            "11 16 FB77 7F 82 0A 05 01",
            "11 02 F7EF 01"),
        "saturn-3d",
        "Up x=128 y=128 l=0 r=0",
        "A+L+R x=127 y=130 l=5 r=10",
        "Z+Start");
  }

  @Test
  void saturnPadInAnyOrder() {
    check(
        scans(
            "th tr",
            NIBBLE,
            "HH LLHH,LH LHHL,HL HHHH,LL HHHH,HH LLHH",
            "HH LLHL,LL HHLH,HL LHHH,LH HHHH,HH LLHL",
            "HH LLHH,HL HHLL,LH HHHH,LL LHHL,HH LLHH"),
        "saturn-pad",
        "Up+Right",
        "B+X+L",
        "A+Z+R+Start");
  }

  @ParameterizedTest
  @ValueSource(longs = {62_500, 55_600, 28_000})
  void smsPaddleAtEachPaceThatTheSourcesGive(long nanoseconds) {
    Wires wires = new Wires();
    for (String cycle : List.of("HLLL LLLH H", "LHLL LLLH L", "LLHH HHHL H")) {
      for (int repeat = 0; repeat < 100; repeat++) {
        String button = cycle.substring(10);
        wires.phase("pin9", DE9, "L" + cycle.substring(0, 4) + button, nanoseconds * NS);
        wires.phase("pin9", DE9, "H" + cycle.substring(5, 9) + button, nanoseconds * NS);
      }
    }
    check(wires, "sms-paddle", "knob=129", "1 knob=130", "knob=124");
    assertThat(wires.unnamedInOrder("pin1", "pin2", "pin3", "pin4", "pin6", "pin9").candidates())
        .startsWith("sms-paddle");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LLLL", "HHHH"})
  void pcEnginePadWithEitherLevelsWhileCleared(String cleared) {
    String clear = "HH " + cleared;
    Wires wires =
        scans(
            "clr sel",
            NIBBLE,
            "LH LLHH," + clear + ",LH LLHH,LL LHHH,LH LLHH",
            clear + ",LH HHLL,LL HLHH,LH HHLL",
            clear + ",LH HHHH,LL HHLL,LH HHHH");
    check(wires, "pce-pad", "Up+Right+I", "Down+Left+II", "Select+Run");
    assertThat(wires.named().said().contains("Mesen2")).isEqualTo(cleared.equals("HHHH"));
  }

  @Test
  void pcEngineSixButtonPadWithItsBanksInEitherOrder() {
    check(
        scans(
            "clr sel",
            NIBBLE,
            "LH HHHH,HH LLLL,LH LHHH,LL HHHH,LH LHHH,HH LLLL,LH LLLL,LL LHHH,LH LLLL",
            "HH LLLL,LH LLLL,LL HLHL,LH LLLL,HH LLLL,LH HHHH,LL HHHH,LH HHHH",
            "HH LLLL,LH HHHH,LL LHHH,LH HHHH,HH LLLL,LH LLLL,LL HHLH,LH LLLL"),
        "pce-6",
        "Up+III",
        "IV+VI",
        "I+V");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LLLL", "HHHH"})
  void pcEngineMultitapWithEitherSixthSlot(String sixth) {
    String idle = ",LH HHHH,LL HHHH";
    check(
        scans(
            "clr sel",
            NIBBLE,
            "LH HHHH,HH LLLL" + idle + ",LH HLHH,LL HHHH" + idle.repeat(3) + ",LH " + sixth,
            "HH LLLL,LH HHHH,LL HHHL" + idle.repeat(3) + ",LH HHHH,LL LHHH,LH " + sixth),
        "pce-multitap",
        "P2.Right",
        "P1.Run+P5.I");
  }

  @Test
  void hyperShot() {
    check(
        scans(
            "out1 out2",
            EXPANSION,
            "HH HHHH,LH LHHH,HL HHHH,HH HHHH",
            "LH HLHH,HL HHLH,HH HHHH",
            "LL HHHL,HH HHHH"),
        "hyper-shot",
        "P1.Run",
        "P1.Jump+P2.Run",
        "P2.Jump");
  }

  @Test
  void excitingBoxing() {
    check(
        scans(
            "out1",
            EXPANSION,
            "L HLLL,H LHLL,L HLLL",
            "L LHLL,H LLLH,L LHLL",
            "L LLHL,H HLLL,L LLHL",
            "L LLLH,H LLHL,L LLLH"),
        "exciting-boxing",
        "LeftHook+Body",
        "MoveRight+Straight",
        "MoveLeft+LeftJab",
        "RightHook+RightJab");
  }

  @Test
  void oekaKids() {
    Wires wires = new Wires();
    wires.delay = 60 * US;
    String lines = "joy_d2 joy_d3";
    for (String report : List.of("LHHLLHLL LLHHLLLL HL", "LHHLLHHL LLHHLLLH HH")) {
      wires.phase("latch out1", lines, "LL HH", 200 * US);
      for (char bit : report.replace(" ", "").toCharArray()) {
        wires.phase("latch out1", lines, "HL LH", 120 * US);
        wires.phase("latch out1", lines, "HH H" + bit, 120 * US);
      }
      wires.phase("latch out1", lines, "LL HH", 200 * US).nextFrame();
    }
    check(wires, "oeka-kids", "Touch x=100 y=48", "Touch+Click x=102 y=49");
  }
}
