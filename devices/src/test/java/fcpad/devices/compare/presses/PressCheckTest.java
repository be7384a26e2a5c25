package fcpad.devices.compare.presses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.devices.BadRequest;
import fcpad.devices.Expectation;
import fcpad.devices.Finding;
import fcpad.devices.Kind;
import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests by hand. What the wire carried is written as grips, such as {@code A+B} for ten polls,
 * {@code A*2} for two, and {@code _} for nothing held.
 */
class PressCheckTest {
  private static final List<String> PAD = Phrases.words("A B Select Start Up Down Left Right");

  private static Decoded play(String device, String grips) {
    StringBuilder script = new StringBuilder();
    for (String grip : grips.split(" +", -1)) {
      String[] parts = (grip + "*10").replace("_", "nothing").split("\\*", -1);
      script.append("hold ").append(parts[0]).append(" for ").append(parts[1]).append('\n');
    }
    return Decoded.synth(script.toString(), Synth.Options.of(device)).as(device);
  }

  private static List<String> faults(String device, String grips, String presses) {
    List<Finding> findings = play(device, grips).against(Expectation.ofPresses(presses));
    assertThat(findings).allMatch(finding -> finding.kind() == Kind.INPUT_MISMATCH);
    return findings.stream().map(Finding::message).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          nes-pad;         _ A*40 _ B*3 _ Up+A _;                    a,B,UP+a
          nes-pad;         _ Up*3 Up+A A*2 _ A*90 A+Up Up*1 _;       Up+A,Up+A
          nes-pad;         _ A A+B*3 B B+Up*2 Up _;                  A,B,Up
          nes-pad;         _ A _ A _ A _;                            A,A,A
          nes-pad;         A*1 _*1 A*1 B*1 A*1;                      A,A,B,A
          nes-pad;         _ Up Up+A Up Up+B Up _;                   Up,Up+A,Up+B
          nes-pad;         B+Down;                                   Down+B
          nes-pad;         _|_ _|A _|_ _|B _;                        A,B
          nes-pad;         _|_ A _ _|A _ B|B _;                      A,p2.a,P1.B+P2.B
          snes-pad,snes-multitap; _ B _ _|P1.Y _ _|P4.A _;          P1.B,P2.Y,P5.A
          four-score;      _ P3.A _ P2.B _ P1.Up _;                  P3.A,P2.B,Up
          family-keyboard; _ M _ , _ LSHIFT LSHIFT+, _;              m,,,lshift+comma
          genesis-6;       _ X _ Mode _ C*2 C+Start _;               X,Mode,Start+C
          atari-joystick;  _ Up Up+Left*2 Left _ Fire _;             Up,Left,Fire
          zapper;          _ Trigger Trigger+Light Light _;          Trigger
          zapper;          _ Trigger _ Light _;                      Trigger,Light
          pachinko;        _ dial=40 A+dial=50 _ B _;                A,B
          atari-joystick;  _ Fire Up+Left _ Right _ Down _;          all
          zapper;          _ Trigger _;                              ALL
          nes-pad;         _|_ A+B Select+Start Up+Left Down+Right _; all
          """)
  void aGoodControllerPasses(String device, String grips, String presses) {
    assertThat(faults(device, grips, presses)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          _ A _ _ Up _;                          A,B,Up;         B is dead
          _ A _ Up _ _;                          A,B,Up+B,B;     B is dead
          _ A _ B _;                             A,B,Start;      Start is dead
          _ A _ B _ Up _;                        A,B,A,Up;       A did not show here
          Start Start+A Start Start+B Start;     A,B;            Start is stuck
          Start Start+A Start Start+B Start;     A,Start,B;      Start is stuck
          _ A _ B B+Up B B+A B;                  A,B,Up,A;       B is stuck
          _ B B+Up B B+A B _ Down _;             B,Up,A,Down;    down for 832 ms
          _ A*50;                                A,A;            A is stuck
          _ B _ A _ Up _;                        A,B,Up;         A and B are swapped
          _ Left _ B _ A _ Up+Left _;            A,B,Left,Up+A;  A and Left are swapped
          _ A _ Start _ Up _ Start _;            A,B,Up,B;       B shows as Start
          _ A*1 _*1 A _ B _;                     A,B;            A is bouncing
          _ A _*2 A _*1 A _ A _;                 A,A;            and 1 more time
          _ Up*1 _*1 Up Up+A A*1 Up+A _;         Up+A;           Up is bouncing
          _ A _ Left _ B _ Up _;                 A,B,Up;         an extra press of Left
          _ A _ A _ B _;                         A,B;            an extra press of A
          _ A A+B*60 B _;                        A,B;            A is stuck
          _ A _ B+Select _;                      A,B;            Select went down along with B
          _ A _ B _ Up _ A _;                    A,B,Up,B;       Something else was pressed
          _ B B+A B _;                           B,Up;           Something else was pressed
          _|_ A _ B _;                           P1.A,P2.B;      P2.B shows as P1.B
          _ A+B Up+Left Down+Right _;            all;            Select and Start are dead
          A A+B+Select+Start A+Up+Left A+Down+Right;         all; A is stuck
          _ B+Select+Start A A+Up+Left A+Down+Right A;       all; A is stuck
          _ A+B B*1 A+B Select+Start Up+Left Down+Right _;   all; A is bouncing
          _|_ A+B Select+Start Up+Left Down+Right _; P1.all,P2.all; No button ever went down
          _ _;                                   A,B,Up;         no press of A, B or Up. No button
          """)
  void oneFaultIsOneFindingThatNamesIt(String grips, String presses, String words) {
    assertThat(faults("nes-pad", grips, presses)).singleElement().asString().contains(words);
  }

  @Test
  void severalFaultsAreEachNamed() {
    assertThat(
            faults(
                "nes-pad",
                "B B+Down B B+Up B B+Right B B+Left B B+A B*1 B+A B",
                "Up,Down,Left,Right,A,B,Start"))
        .satisfiesExactly(
            stuck -> assertThat(stuck).contains("B is stuck"),
            swap -> assertThat(swap).contains("Up and Down are swapped"),
            swap -> assertThat(swap).contains("Left and Right are swapped"),
            bounce -> assertThat(bounce).contains("A is bouncing"),
            dead -> assertThat(dead).contains("Start is dead"));
  }

  @Test
  void aFindingIsPlacedOnItsPortAndFrame() {
    assertThat(play("nes-pad", "_|_ A _ _|Up _").against(Expectation.ofPresses("P1.A")))
        .singleElement()
        .returns(2, Finding::port)
        .returns(30L, Finding::frame);
  }

  @Test
  void aButtonThatTheConsoleNeverReadsIsNotCalledDead() {
    Decoded capture =
        Decoded.synth("clocks 8\nwait 9\nhold B for 9\nwait 9", Synth.Options.of("snes-pad"));
    assertThat(capture.as("snes-pad").against(Expectation.ofPresses("B,X")))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("X is never read"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A,Jump; nes-pad has no button 'Jump'
          P2.A;   no player for 'P2.A'
          all,A;  no other buttons
          """)
  void aMistakeInTheListIsExplained(String presses, String message) {
    assertThatThrownBy(() -> faults("nes-pad", "_ A _", presses))
        .isInstanceOf(BadRequest.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 60, seed = "1")
  void clumsyFingersHideNoDeadButtonAndInventNone(@ForAll long seed) {
    Random random = new Random(seed);
    String dead = PAD.get(random.nextInt(PAD.size()));
    List<String> presses = new ArrayList<>();
    StringBuilder grips = new StringBuilder("_");
    List<String> order = new ArrayList<>(PAD);
    Collections.shuffle(order, random);
    for (String button : order) {
      String other = PAD.get(random.nextInt(PAD.size()));
      boolean chord = random.nextInt(3) == 0 && !other.equals(button);
      String press = chord ? button + "+" + other : button;
      presses.add(press);
      grips.append(" %s*%d".formatted(button, random.nextInt(5)));
      grips.append(" %s*%d".formatted(press, 3 + random.nextInt(30)));
      grips.append(" %s*%d".formatted(chord ? other : button, random.nextInt(5)));
      grips.append(" _*").append(6 + random.nextInt(30));
    }
    String list = String.join(",", presses);
    assertThat(faults("nes-pad", grips.toString(), list)).isEmpty();
    assertThat(faults("nes-pad", grips.toString().replaceAll("\\b" + dead + "\\b", "_"), list))
        .singleElement()
        .asString()
        .contains(dead + " is dead");
  }
}
