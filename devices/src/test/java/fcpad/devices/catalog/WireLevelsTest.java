package fcpad.devices.catalog;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Frame;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each device from levels copied out of its documents: a round trip would pass with bits in the
 * wrong order.
 */
class WireLevelsTest {
  private static final String MATRIX = "latch out1 out2";
  private static final String MATRIX_DATA = "joy_d4 joy_d3 joy_d2 joy_d1";

  /**
   * Polls that each have one more bit low than {@code idle}, from bit {@code from} to before {@code
   * to}.
   */
  private static String[] oneAtATime(String idle, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(bit -> idle.substring(0, bit) + "L" + idle.substring(bit + 1))
        .toArray(String[]::new);
  }

  private static void check(Decoded capture, String device, String... inputs) {
    assertThat(capture.port().device()).as(capture.said()).isEqualTo(device);
    assertThat(capture.inputs()).containsExactly(inputs);
    assertThat(capture.frames()).allMatch(Frame::complete);
    assertThat(capture.findings()).isEmpty();
  }

  private static String[] words(String words) {
    return words.split(" ", -1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"HHHHHHHH L", "HHHHHHHH H"})
  void nesPad(String idle) {
    check(
        new Wires().frames(oneAtATime(idle, 0, 8)).unnamed(),
        "nes-pad",
        words("A B Select Start Up Down Left Right"));
  }

  @Test
  void famicomPad2() {
    Wires wires = new Wires().frames("LHHHHHHH L").rest("mic", false);
    for (int wave = 0; wave < 12; wave++) {
      wires.pulse("mic", wires.now - 11 * MS + wave * 830L * US, (300 + wave * 7) * US);
    }
    check(
        wires.frames("HLHHLHHH L", "HHHHHLHL L").unnamed(),
        "famicom-pad2",
        "A",
        "B+Up+Mic",
        "Down+Right");
  }

  @Test
  void snesPad() {
    check(
        Wires.snes().frames(oneAtATime("HHHHHHHHHHHHHHHH L", 0, 12)).unnamed(),
        "snes-pad",
        words("B Y Select Start Up Down Left Right A X L R"));
  }

  @Test
  void virtualBoy() {
    Wires wires =
        new Wires().frames(oneAtATime("HHHHHHHHHHHHHHLH L", 0, 14)).frames("HHHHHHHHHHHHHHLL L");
    check(
        wires.unnamed(),
        "virtual-boy",
        words(
            "RightDown RightLeft Select Start LeftUp LeftDown LeftLeft LeftRight RightRight RightUp"
                + " L R B A BatteryLow"));
  }

  @Test
  void snesMouse() {
    Wires wires =
        Wires.snes()
            .frames(
                "HHHHHHHH" + "LHHLHHHL" + "LHHHHLHL" + "HHHHHHLL L",
                "HHHHHHHH" + "HLLHHHHL" + "HLHHHHHH" + "LHHHHHHL L");
    check(
        wires.unnamed(),
        "snes-mouse",
        "Right dx=3 dy=-5 sensitivity=1",
        "Left dx=-1 dy=64 sensitivity=2");
  }

  @Test
  void nttKeypad() {
    String idle = "HHHHHHHHHHHH" + "HLHH" + "HHHHHHHHHHHHHHHH L";
    check(
        Wires.snes()
            .frames(oneAtATime(idle, 0, 12))
            .frames(oneAtATime(idle, 16, 30))
            .frames(oneAtATime(idle, 31, 32))
            .unnamed(),
        "ntt-keypad",
        words(
            "B Y Select Start Up Down Left Right A X L R 0 1 2 3 4 5 6 7 8 9 Star Hash Dot C End"));
  }

  @Test
  void snesMultitap() {
    Wires wires = Wires.snes().rest("iobit", true);
    String idle = "HHHHHHHHHHHHHHHH L";
    for (int socket = 0; socket < 4; socket++) {
      String[] replies = {idle, idle, idle, idle};
      replies[socket] = oneAtATime(idle, 3 * socket + 1, 12)[0];
      long strobe = wires.now;
      wires.strobe().read("clock", "data", replies[0], "d1", replies[1]);
      wires
          .set("d1", strobe + wires.delay, false)
          .set("d1", strobe + wires.strobe + wires.delay, true);
      wires.pause(40 * US).set("iobit", wires.now, false).load().pause(10 * US);
      wires
          .read("clock", "data", replies[2], "d1", replies[3])
          .set("iobit", wires.now, true)
          .nextFrame();
    }
    check(wires.unnamed(), "snes-multitap", words("P1.Y P2.Up P3.Right P4.L"));
  }

  @Test
  void partyTap() {
    Wires wires = new Wires();
    for (int button = 0; button < 6; button++) {
      String levels = "H".repeat(button) + "L" + "H".repeat(5 - button);
      wires
          .strobe()
          .read(
              "clock",
              "joy_d2",
              "" + levels.charAt(0) + levels.charAt(3) + "L L",
              "joy_d3",
              "" + levels.charAt(1) + levels.charAt(4) + "H H",
              "joy_d4",
              "" + levels.charAt(2) + levels.charAt(5) + "L L")
          .nextFrame();
    }
    check(wires.named(), "party-tap", words("1 2 3 4 5 6"));
  }

  @Test
  void pachinko() {
    Decoded capture =
        new Wires()
            .frames("LHHHHHHHLLHLLHLH L", "HHHLHHHHLLLLLHLL L", "HHHHHHHHLHHHLLHL L")
            .unnamed();
    check(capture, "pachinko", "A dial=37", "Start dial=4", "dial=114");
    assertThat(capture.frames())
        .extracting(frame -> String.join("", frame.notes()))
        .satisfiesExactly(
            note -> assertThat(note).isEmpty(),
            note -> assertThat(note).contains("dead zone"),
            note -> assertThat(note).contains("$63"));
  }

  @ParameterizedTest
  @CsvSource({"four-score,HHHLHHHH,HHLHHHHH", "hori-4p,HHLHHHHH,HHHLHHHH"})
  void fourPlayers(String device, String first, String second) {
    Wires wires =
        new Wires()
            .poll("LHHHHHHH" + "HLHHHHHH" + first + " L")
            .read("clock2", "data2", "HHHHLHHH" + "HHHHHHHL" + second + " L");
    check(wires.nextFrame().unnamed(), device, "P1.A+P3.B", "P2.Up+P4.Right");
  }

  @Test
  void mahjong() {
    Wires wires = new Wires();
    String idle = "HHHHHHHH L";
    for (String reply : oneAtATime(idle, 0, 8)) {
      wires.row("HH", idle).row("HL", reply).row("LH", idle).nextFrame();
    }
    for (String reply : oneAtATime(idle, 2, 8)) {
      wires.row("LL", reply).row("LH", reply).row("HH", idle).row("HL", idle).nextFrame();
    }
    for (String reply : oneAtATime(idle, 1, 8)) {
      wires.row("HL", idle).row("HH", reply).row("LH", idle).nextFrame();
    }
    check(
        wires.unnamed(),
        "mahjong",
        words("H G F E D C B A N M L K J I Ron Riichi Chii Pon Kan Start Select"));
  }

  @Test
  void powerPad() {
    Wires wires = new Wires();
    for (String d3 : oneAtATime("HHHHHHHH L", 0, 8)) {
      wires.strobe().read("clock", "d3", d3, "d4", "HHHHLLLL L").nextFrame();
    }
    for (String d4 : oneAtATime("HHHHLLLL L", 0, 4)) {
      wires.strobe().read("clock", "d3", "HHHHHHHH L", "d4", d4).nextFrame();
    }
    check(wires.unnamed(), "power-pad", words("2 1 5 9 6 10 11 7 4 3 12 8"));
  }

  @Test
  void arkanoid() {
    Wires wires =
        new Wires()
            .vaus("HLHLLLLL L", "LHHLLLHL H", "HHHHLLHL L")
            .set("fire", 10 * MS, false)
            .set("fire", 30 * MS, true);
    check(wires.unnamed(), "arkanoid", "knob=160", "Fire knob=98", "knob=242");
  }

  @Test
  void genesis3() {
    Wires wires =
        new Wires()
            .scan(5 * US, "H LHHLLH", "L LHLLHH", "H LHHLLH")
            .scan(5 * US, "H HLLHHL", "L HLLLLH", "H HLLHHL")
            .scan(5 * US, "H HHHHHH", "L HHLLHL", "H HHHHHH");
    check(wires.named(), "genesis-3", "Up+Right+B", "Down+Left+A+C", "Start");
  }

  @Test
  void genesis6() {
    Wires wires = new Wires();
    for (String extra : oneAtATime("HHHH", 0, 4)) {
      wires.scan(
          5 * US,
          "H HHHHHH",
          "L HHLLLH",
          "H HHHHHH",
          "L HHLLLH",
          "H HHHHHH",
          "L LLLLLH",
          "H " + extra + "HH",
          "L HHHHLH",
          "H HHHHHH");
    }
    check(wires.named(), "genesis-6", words("A+Z A+Y A+X A+Mode"));
  }

  @Test
  void familyKeyboard() {
    String[] caps =
        words(
            "] [ RETURN F8 STOP ¥ RSHIFT KANA ; : @ F7 ^ - / _ K L O F6 0 P , . J U I F5 8 9 N M H"
                + " G Y F4 6 7 V B D R T F3 4 5 C F A S W F2 3 E Z X CTR Q ESC F1 2 1 GRPH LSHIFT"
                + " LEFT RIGHT UP CLR-HOME INS DEL SPACE DOWN");
    Wires wires = new Wires().phase(MATRIX, MATRIX_DATA, "LLH LLLL", MS);
    for (int key = 0; key < caps.length; key++) {
      String levels = "L".repeat(key) + "H" + "L".repeat(71 - key);
      wires.phase(MATRIX, MATRIX_DATA, "HLH" + levels.substring(0, 4), 6 * US);
      for (int half = 0; half < 18; half++) {
        wires.phase(
            MATRIX,
            MATRIX_DATA,
            (half % 2 == 0 ? "LLH" : "LHH") + levels.substring(4 * half, 4 * half + 4),
            30 * US);
      }
      wires.nextFrame();
    }
    check(wires.named(), "family-keyboard", caps);
  }

  @Test
  void familyTrainer() {
    Wires wires = new Wires().phase(MATRIX, MATRIX_DATA, "LHH LLLL", MS);
    for (int sensor = 0; sensor < 12; sensor++) {
      String levels = "L".repeat(sensor) + "H" + "L".repeat(11 - sensor);
      wires
          .phase(MATRIX, MATRIX_DATA, "HHL" + levels.substring(0, 4), MS)
          .phase(MATRIX, MATRIX_DATA, "HLH" + levels.substring(4, 8), MS);
      wires.phase(MATRIX, MATRIX_DATA, "LHH" + levels.substring(8), MS).nextFrame();
    }
    check(wires.named(), "family-trainer", words("1 2 3 4 5 6 7 8 9 10 11 12"));
  }

  private static Wires switches(String lines, String... states) {
    Wires wires = new Wires();
    for (String levels : states) {
      wires.phase("", lines, levels, 100 * MS);
    }
    return wires;
  }

  @Test
  void atariJoystick() {
    Wires wires =
        switches("pin1 pin2 pin3 pin4 pin6", "HHHHH", "LHHHH", "HLHHH", "HHLHH", "HHHLH", "HHHHL");
    check(wires.named(), "atari-joystick", words("nothing Up Down Left Right Fire"));
  }

  @Test
  void smsPad() {
    check(
        switches("pin1 pin2 pin3 pin4 pin6 pin9", "HHHHHH", "LHHHLH", "HHHLHL").named(),
        "sms-pad",
        words("nothing Up+1 Right+2"));
  }

  @Test
  void bounceIsOnePress() {
    Wires wires = switches("Up Down Left Right Fire", "HHHHH", "HHHHL", "HHHHH");
    for (long edge : new long[] {101 * MS, 201 * MS}) {
      wires
          .pulse("Fire", edge + 100 * US, 300 * US)
          .pulse("Fire", edge + MS, 50 * US)
          .pulse("Fire", edge + 3 * MS, 700 * US);
    }
    check(wires.named(), "atari-joystick", words("nothing Fire nothing"));
    assertThat(wires.named().frames())
        .extracting(Frame::time)
        .containsExactly(0L, 101 * MS, 201 * MS);
  }

  @Test
  void atariPaddles() {
    Wires wires =
        new Wires()
            .rest("pin3", true)
            .rest("pin4", true)
            .set("pin4", 10 * MS, false)
            .set("pin4", 30 * MS, true)
            .set("pin3", 30 * MS, false);
    for (long charge : new long[] {2000, 9000, 15_500}) {
      wires
          .set("pin5", wires.now, false)
          .set("pin5", wires.now + charge * US, true)
          .set("pin9", wires.now, false)
          .set("pin9", wires.now + 700 * US, true);
      wires
          .pulse("pin5", wires.now + (charge + 3) * US, 20 * US)
          .pulse("pin5", wires.now + (charge + 60) * US, 2 * US)
          .nextFrame();
    }
    check(
        wires.named(),
        "atari-paddles",
        "paddle1_us=2000 paddle2_us=700",
        "Fire1 paddle1_us=9000 paddle2_us=700",
        "Fire2 paddle1_us=15500 paddle2_us=700");
  }

  @Test
  void zapper() {
    Wires wires = switches("d3 d4", "LH", "LL", "LH").pulse("d3", 220 * MS, 1500 * US);
    check(wires.unnamed(), "zapper", words("nothing Trigger nothing Light nothing"));
  }
}
