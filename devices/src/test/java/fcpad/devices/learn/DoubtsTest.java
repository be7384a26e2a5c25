package fcpad.devices.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.devices.DeviceSet;
import fcpad.devices.DeviceSets;
import fcpad.devices.Lesson;
import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Players;
import fcpad.devices.bench.Wires;
import fcpad.devices.model.Device;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What learn makes of messy captures, and what it says that they cannot settle. */
class DoubtsTest {
  private static final String IDLE = "HHHHLH L";

  private static Lesson learn(Wires wires, String presses) {
    return wires.unnamed().survey().learn(new Lesson.Names("mine", presses, List.of()));
  }

  /** Each reply for four polls, with idle ones around it. */
  private static Wires press(Wires wires, String... replies) {
    wires.frames(8, IDLE);
    for (String reply : replies) {
      wires.frames(4, reply).frames(6, IDLE);
    }
    return wires;
  }

  private static Wires press(String... replies) {
    return press(new Wires(), replies);
  }

  private static String table(Lesson lesson) {
    return lesson
        .model()
        .lines()
        .filter(line -> line.startsWith("d"))
        .collect(Collectors.joining("\n"));
  }

  private static String doubts(Lesson lesson) {
    return String.join("\n", lesson.doubts());
  }

  private static Lesson learn(String model, String script) {
    DeviceSet inventor = DeviceSets.with("fcpad model 1\nid it\n" + model.replace("; ", "\n"));
    return DeviceSets.decode(
            DeviceSet.BUILT_IN, DeviceSets.synth(inventor, Synth.Options.of("it"), script))
        .survey()
        .learn(new Lesson.Names("mine", null, List.of("x", "y")));
  }

  @Test
  void buttonsAreNamedInTheOrderFirstPressedAndStillBitsAreInDoubt() {
    Lesson lesson =
        learn(press("HHLHLH L", "LHHHLH L", "HHLHLH L", "HLHHLH L"), "Jump,Duck,jump,Fire");
    assertThat(table(lesson)).isEqualTo("data: Duck Fire Jump HLH then L");
    assertThat(lesson.doubts())
        .singleElement()
        .asString()
        .contains("data bits 3-5", "a button that was not pressed");
  }

  @Test
  void buttonsFirstPressedTogetherAreToldApartByLaterPressesOrDoubted() {
    Lesson later = learn(press("LLHHLH L", "LHHHLH L"), "Up+A,A");
    assertThat(table(later)).startsWith("data: A Up ");
    assertThat(doubts(later)).doesNotContain("guess");
    assertThat(doubts(learn(press("LLHHLH L", "HHLHLH L"), "Up+A,B")))
        .contains("a guess for Up and A");
  }

  @Test
  void aListOfPressesThatDoesNotMatchIsSaidSo() {
    assertThat(doubts(learn(press("LHHHLH L", "HLHHLH L"), "A,B,C")))
        .contains("names 3 buttons, but 2 moved", "C got no bit");
    Lesson fewer = learn(press("HLHHLH L", "LHHHLH L"), "B1");
    assertThat(table(fewer)).startsWith("data: B1_ B1 ");
    assertThat(doubts(fewer)).contains("names 1 button, but 2 moved");
  }

  @Test
  void aGlitchedPollAndAShortOneMakeNoButtons() {
    Wires wires = press("LHHHLH L", "HLHHLH L").frames("HHHLHL L").frames(3, IDLE).frames("HHHH L");
    Lesson lesson = learn(press(wires, "HHLHLH L", "LHHHLH L"), "A,B,C");
    assertThat(table(lesson)).isEqualTo("data: A B C HLH then L");
    assertThat(lesson.summary()).contains("1 cut short", "1 too brief for a press");
  }

  @Test
  void tapsOfOnePollCountIfAllAreSo() {
    Wires wires = new Wires();
    List.of("LHHHLH L", "HLHHLH L", "HHLHLH L")
        .forEach(reply -> wires.frames(5, IDLE).frames(reply));
    assertThat(table(learn(wires.frames(5, IDLE), "A,B,C"))).isEqualTo("data: A B C HLH then L");
  }

  @Test
  void anEmptyPortBeforeThePlugIsLeftOut() {
    Lesson lesson = learn(press(new Wires().frames(40, "HHHHHH H"), "LHHHLH L", "HLHHLH L"), "A,B");
    assertThat(table(lesson)).isEqualTo("data: A B HHLH then L");
    assertThat(lesson.summary()).contains("40 with no device");
  }

  @Test
  void aTailThatMovesShowsThatTheHostStopsShort() {
    Lesson lesson = learn(press("LHHHLH L", "HHHHLH H"), "A");
    assertThat(table(lesson)).endsWith("then ?");
    assertThat(doubts(lesson)).contains("more bits than this host reads");
  }

  @Test
  void aReplyThatNeverChangesTeachesNothing() {
    assertThatThrownBy(() -> learn(press(), null))
        .hasMessageContaining("no bit of the reply ever changes");
  }

  @Test
  void aValueThatOnlyJumpsIsDoubtedAsButtons() {
    String script =
        IntStream.of(0, 201, 54, 170, 85, 240, 15, 99, 156, 0)
            .mapToObj(x -> "hold x=" + x + " for 3\n")
            .collect(Collectors.joining());
    assertThat(doubts(learn("value x 0..255; data: HL x[7..0] then L", script)))
        .contains("may be digits of a value");
  }

  @Test
  void twoValuesThatMoveAtOnceStayTwo() {
    Lesson lesson =
        learn(
            "value x 0..63; value y 0..63; data: HL x[5..0] y[5..0] then L",
            "wait 9\nhold x=0..3 for 4\nhold x=3..63 y=0..63 for 50\nhold x=63..0 y=63..20 for 37");
    assertThat(table(lesson)).isEqualTo("data: HL x[5..0] y[5..0] then L");
  }

  @Test
  void aSignBesideAMagnitudeIsFound() {
    Lesson lesson =
        learn(
            "value x -31..31; data: HL x[sign] x[4..0]=L then L",
            "wait 9\nhold x=0..31 for 32\nhold x=31..-31 for 50\nhold x=-31..0 for 20");
    assertThat(table(lesson)).isEqualTo("data: HL x[sign] x[4..0]=L then L");
  }

  @Test
  void aValueMayBeSplitBetweenLines() {
    Lesson lesson =
        learn(
            "buttons A; value x 0..255; d1: x[3..0] A HLH then L; d2: HL x[7..4] HH then L",
            "wait 9\nhold A for 3\nhold x=0..255 for 200\nhold x=0");
    assertThat(table(lesson)).isEqualTo("d1: x[3..0] B1 HLH then L\nd2: HL x[7..4] HH then L");
  }

  @Test
  void aRowThatMergesOthersIsNoNewButton() {
    Wires wires = new Wires();
    for (String rows :
        List.of("HHHH HHHH", "LHHH HHHH", "HHHH LHHH", "HHHH HHHH", "HHLH HHHH", "HHHH HHHH")) {
      String[] each = rows.split(" ", -1);
      String merged = each[0].contains("L") ? each[0] : each[1];
      for (int scan = 0; scan < 4; scan++) {
        wires
            .row("LL", merged + "HHHH L")
            .row("LH", each[0] + "HHHH L")
            .row("HL", each[1] + "HHHH L")
            .nextFrame();
      }
    }
    Lesson lesson = wires.named().survey().learn(new Lesson.Names("mine", "A,B,C", List.of()));
    assertThat(lesson.model()).contains("buttons A B C\n");
    assertThat(lesson.fields())
        .extracting(Lesson.Field::evidence)
        .anyMatch(evidence -> evidence.matches("merges [AB] and [AB]"));
  }

  @Test
  void rowsThatChangeNothingAreLeftOut() {
    Lesson lesson =
        learn(
            "buttons A B; rows 1 2 3; data: A B HL HHHH then L",
            "wait 4\nhold A for 3\nhold B for 3\nwait 4");
    assertThat(lesson.model()).doesNotContain("rows 1");
    assertThat(doubts(lesson)).contains("the reply never depends on them");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void chordsOfButtonsAreNoNumber(int seed) {
    Device pad = DeviceSets.device(DeviceSet.BUILT_IN, "snes-pad");
    String script = Players.script(Players.play(pad, new Random(seed), 10 * seed * seed));
    Lesson lesson =
        Decoded.synth(script, Synth.Options.of("snes-pad"))
            .survey()
            .learn(new Lesson.Names("mine", null, List.of()));
    assertThat(table(lesson)).isEqualTo("data: B1 B2 B3 B4 B5 B6 B7 B8 B9 B10 B11 B12 HHHH then L");
  }

  @Test
  void identifyPointsToLearnWhereNoDeviceFits() {
    Wires wires = new Wires();
    Random random = new Random(1);
    for (int poll = 0; poll < 40; poll++) {
      wires.frames(
          random
              .ints(41, 0, 2)
              .mapToObj(bit -> bit == 0 ? "L" : "H")
              .collect(Collectors.joining("", "", " L")));
    }
    assertThat(wires.unnamed().said()).contains("fit no device", "fcpad learn");
  }
}
