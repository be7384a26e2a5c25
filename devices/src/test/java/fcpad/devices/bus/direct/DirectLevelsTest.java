package fcpad.devices.bus.direct;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Levels and times written out from the documents, for the devices with no strobe of Nintendo's
 * kind.
 */
class DirectLevelsTest {
  private static final long PAL_LOOP = 519_700 * NS;

  private static void check(Decoded capture, String device, String... inputs) {
    assertThat(capture.candidates()).as(capture.said()).startsWith(device);
    assertThat(capture.inputs()).containsExactly(inputs);
    assertThat(capture.findings()).isEmpty();
  }

  /** Each cycle is the low times of pin 9 and pin 5, in microseconds. */
  static Wires sid(Wires wires, int... lows) {
    wires.rest("pin9", true).rest("pin5", true);
    for (int i = 0; i < lows.length; i += 2, wires.pause(PAL_LOOP)) {
      wires.pulse("pin9", wires.now, lows[i] * US).pulse("pin5", wires.now, lows[i + 1] * US);
    }
    return wires;
  }

  static Wires states(String lines, long length, String... states) {
    Wires wires = new Wires();
    for (String levels : states) {
      wires.phase("", lines, levels, length);
    }
    return wires;
  }

  @Test
  void commodorePaddles() {
    Wires wires = sid(new Wires().rest("pin3", true).rest("pin4", true), 262, 500, 270, 498);
    sid(wires.set("pin3", wires.now - 100 * US, false), 281, 497);
    check(
        wires.named(),
        "commodore-paddles",
        "paddle1_us=500 paddle2_us=262",
        "paddle1_us=498 paddle2_us=270",
        "Fire2 paddle1_us=497 paddle2_us=281");
  }

  @Test
  void cyclesNextToAChangeOfPortAreLeftOut() {
    Wires wires =
        sid(new Wires(), 300, 400, 300, 400, 300, 400, 240, 240).pause(3 * PAL_LOOP + 90 * US);
    sid(wires, 250, 250, 300, 400, 300, 400);
    assertThat(wires.named().inputs()).hasSize(5).containsOnly("paddle1_us=400 paddle2_us=300");
  }

  @Test
  void a1351CountsTwoMicrosecondsAStepAndWraps() {
    // The mouse's own clock puts it 5 us late; a change of 1 us is noise.
    Wires wires = new Wires().rest("pin6", true).rest("pin1", true);
    sid(wires, 445, 329, 446, 329, 451, 325, 329, 447);
    sid(wires.set("pin6", wires.now - 50 * US, false), 329, 447);
    sid(wires.set("pin1", wires.now - 50 * US, false), 327, 449);
    check(
        wires.named(),
        "commodore-1351",
        "dx=0 dy=0",
        "dx=3 dy=2",
        "dx=3 dy=3",
        "Left dx=0 dy=0",
        "Left+Right dx=-1 dy=-1");
  }

  @Test
  void aStill1351IsAlsoPaddles() {
    Decoded capture = sid(new Wires(), 380, 400, 380, 400, 380, 400, 380, 400).named();
    assertThat(capture.candidates()).containsExactly("commodore-paddles", "commodore-1351");
    assertThat(capture.port().candidates()).allMatch(Identity.Candidate::likely);
  }

  /** A poll of the 558, for pots of 10, 50 and 100 kilohms seen at 1.4 V. */
  static Wires gameport(Wires wires, int... kilohms) {
    Map<Integer, long[]> endAndHigh =
        Map.of(10, new long[] {134, 118}, 50, new long[] {574, 425}, 100, new long[] {1124, 811});
    for (int i = 0; i < kilohms.length; i += 2, wires.pause(7 * MS + 900 * US * i)) {
      for (int axis = 0; axis < 2; axis++) {
        long[] times = endAndHigh.get(kilohms[i + axis]);
        String pin = axis == 0 ? "pin3" : "pin6";
        wires.rest(pin, false).pulse(pin, wires.now + (times[0] - times[1]) * US, times[1] * US);
      }
    }
    return wires;
  }

  @Test
  void pcGameport() {
    Wires wires = gameport(new Wires().rest("pin2", true).rest("pin7", true), 50, 50, 10, 100);
    gameport(wires.set("pin7", wires.now - MS, false), 100, 50);
    check(
        wires.named(),
        "pc-gameport",
        "ax_us=425 ay_us=425",
        "ax_us=118 ay_us=811",
        "A2 ax_us=811 ay_us=425");
    assertThat(wires.named().frames()).allMatch(Frame::complete);
  }

  private static String motion(Decoded capture) {
    StringBuilder motion = new StringBuilder();
    for (Frame frame : capture.frames().subList(1, capture.frames().size())) {
      Map<String, Integer> values = frame.inputs().values();
      motion
          .append("<.>".charAt(values.get("dx") + 1))
          .append("^.v".charAt(values.getOrDefault("dy", 0) + 1));
    }
    return motion.toString().replace(".", "");
  }

  @Test
  void amigaMouse() {
    // Pins 2 and 4 go LL HL HH LH for right, and pins 1 and 3 the same for down.
    Wires wires =
        states(
            "pin2 pin4 pin1 pin3 pin6 pin9 pin5",
            MS,
            "LL HL HHH",
            "HL HL HHH",
            "HH HL HHH",
            "LH HL HHH",
            "LL HL HHH",
            "HL HL HHH",
            "HL HH HHH",
            "HL LH HHH",
            "HL LL HHH",
            "HL HL HHH",
            "HL LL HHH",
            "LL LL HHH",
            "LL LL HHL");
    assertThat(wires.named().candidates()).containsExactly("amiga-mouse");
    assertThat(motion(wires.named())).isEqualTo(">>>>>vvvv^<");
    assertThat(wires.named().inputs()).endsWith("Middle dx=0 dy=0");
  }

  @Test
  void stMouse() {
    Wires wires =
        states(
            "pin2 pin1 pin4 pin3 pin6 pin9",
            MS,
            "LL HH HH",
            "LH HH HH",
            "HH HH HH",
            "HL HH HH",
            "LL HH HH",
            "LH HH HH",
            "LH LH HH",
            "LH LL HH",
            "LH HL HH",
            "LH HH HH",
            "LH HH HL");
    assertThat(wires.named().candidates()).containsExactly("st-mouse");
    assertThat(motion(wires.named())).isEqualTo("<<<<<vvvv");
    assertThat(wires.named().inputs()).endsWith("Right dx=0 dy=0");
  }

  @Test
  void aDrivingControllersBounceIsNoStep() {
    Wires wires =
        states(
            "pin2 pin1 pin3 pin4 pin6",
            40 * MS,
            "LL HHH",
            "HL HHH",
            "HH HHH",
            "LH HHH",
            "LL HHH",
            "HL HHH",
            "HH HHH",
            "LH HHH",
            "HH HHH",
            "HH HHL");
    wires.pulse("pin2", 41 * MS + 200 * US, 300 * US).pulse("pin1", 81 * MS + 100 * US, 700 * US);
    assertThat(wires.named().candidates()).startsWith("driving-controller");
    assertThat(motion(wires.named())).isEqualTo(">>>>>>><");
    assertThat(wires.named().inputs()).endsWith("Fire dx=0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pin15 pin7 pin14 pin6 pin13 pin5 pin12 pin4 pin11 pin3",
        "Up Down Left Right A B C D Start Select"
      })
  void neoGeo(String lines) {
    List<String> states = new ArrayList<>(List.of("HHHHHHHHHH"));
    for (int line = 0; line < 10; line++) {
      states.add("H".repeat(line) + "L" + "H".repeat(9 - line));
    }
    check(
        states(lines, 80 * MS, states.toArray(String[]::new)).named(),
        "neo-geo",
        "nothing Up Down Left Right A B C D Start Select".split(" ", -1));
  }

  /** Pin 9 before each rise of pin 6, and then where it rests. */
  static Wires cd32(Wires wires, boolean clockRestsHigh, String... replies) {
    List.of("pin1", "pin2", "pin3", "pin4", "pin5", "pin6", "pin9")
        .forEach(pin -> wires.rest(pin, true));
    for (String reply : replies) {
      wires.set("pin6", wires.now, clockRestsHigh).pause(2 * US).set("pin5", wires.now, false);
      wires.set("pin9", wires.now + 100 * NS, reply.charAt(0) == 'H');
      for (int bit = 1; bit < reply.length(); bit++) {
        wires
            .pause(8 * US)
            .set("pin6", wires.now, false)
            .pause(4 * US)
            .set("pin6", wires.now, true);
        wires.set("pin9", wires.now + 150 * NS, reply.charAt(bit) == 'H');
        wires.pause(2 * US).set("pin6", wires.now, clockRestsHigh);
      }
      wires
          .pause(3 * US)
          .set("pin5", wires.now, true)
          .set("pin9", wires.now + 100 * NS, reply.charAt(0) == 'H');
      wires.set("pin6", wires.now + US, reply.charAt(1) == 'H').nextFrame();
    }
    return wires;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cd32Pad(boolean clockRestsHigh) {
    Wires wires = cd32(new Wires(), clockRestsHigh, "LHHHHHHHLL", "HLHHHHHHLL", "HHLHLHLHLL");
    cd32(wires.set("pin3", wires.now - MS, false), clockRestsHigh, "HHHLHLHHL");
    check(wires.named(), "cd32-pad", "Blue", "Red", "Yellow+Forward+Play", "Left+Green+Reverse");
  }

  @Test
  void aStickThatIsReadAsACd32PadIsNoError() {
    Decoded capture = cd32(new Wires(), false, "HHHHHHHHHH", "LLLLLLLLLL", "HHHHHHHHHH").named();
    assertThat(capture.said()).contains("may be a plain stick");
    assertThat(capture.faults()).containsExactly("unread@0");
    assertThat(capture.as("cd32-pad").faults()).contains("no-response@1");
  }

  private static Wires glove(Wires wires, int... bytes) {
    for (int sent : bytes) {
      String levels =
          Integer.toBinaryString(0x100 | sent).substring(1).replace('1', 'H').replace('0', 'L');
      wires.poll(levels + " H").pause(56 * US);
    }
    return wires.nextFrame();
  }

  @Test
  void powerGloveAfterItsUpload() {
    Wires wires = new Wires().rest("data", true).rest("clock", true);
    wires.set("latch", wires.now, true).pause(1900 * US);
    for (int sent : new int[] {0x06, 0xc1, 0x08, 0x00, 0x02, 0xff, 0x01}) {
      for (int bit = 7; bit >= 0; bit--) {
        wires
            .set("latch", wires.now, (sent >> bit & 1) == 1)
            .pause(8 * US)
            .pulse("clock", wires.now, 560 * NS)
            .pause(14 * US);
      }
      wires.pause(MS);
    }
    wires.set("latch", wires.now, false).nextFrame();
    glove(glove(wires, 0xff), 0xff);
    glove(wires, 0xa0, 0x05, 0xfe, 0x80, 0x0b, 0xc9, 0xff, 0, 0, 0x3f);
    glove(glove(wires, 0xff), 0xff);
    glove(wires, 0xa0, 0x7f, 0, 0x01, 0, 0, 0x82, 0, 0, 0x3f);
    glove(wires, 0xa0, 0x7f, 0, 0x01, 0, 0, 0x0c, 0, 0, 0x1b);
    for (Decoded capture : List.of(wires.named(), wires.unnamed())) {
      check(
          capture,
          "power-glove",
          "x=5 y=-2 z=-128 roll=11 thumb=3 index=0 middle=2 ring=1",
          "Start x=127 y=0 z=1 roll=0 thumb=0 index=0 middle=0 ring=0",
          "Left x=127 y=0 z=1 roll=0 thumb=0 index=0 middle=0 ring=0");
      assertThat(capture.frames().get(2).notes()).singleElement().asString().contains("unreliable");
    }
  }

  @Test
  void aPadThatIsReadTenTimesOverIsNoGlove() {
    Wires wires = new Wires();
    for (int frame = 0; frame < 4; frame++) {
      glove(wires, IntStream.generate(() -> 0xa0).limit(10).toArray());
    }
    assertThat(wires.named().candidates()).doesNotContain("power-glove");
  }
}
