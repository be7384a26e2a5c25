package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Expectation;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Pins that no waveform tells apart, on a stick whose lines have no names. */
class PinGuessesTest {
  private static final String EACH = "Up,Down,Left,Right,Fire";

  /** Each press is the pins that go low together, with spaces between. */
  private static Wires stick(String... presses) {
    Wires wires = new Wires();
    List.of("pin1", "pin2", "pin3", "pin4", "pin6").forEach(pin -> wires.rest(pin, true));
    long hold = 90 * MS;
    for (String press : presses) {
      wires.pause(hold * 2);
      for (String pin : press.split(" ", -1)) {
        wires.pulse(pin, wires.now, hold);
      }
      wires.pause(hold);
      hold += 17 * MS;
    }
    return wires.pause(200 * MS);
  }

  private static Decoded shuffled(String... presses) {
    return stick(presses).unnamedInOrder("pin6", "pin1", "pin2", "pin3", "pin4");
  }

  private static List<String> presses(Decoded capture) {
    return capture.inputs().stream().filter(inputs -> !inputs.equals("nothing")).toList();
  }

  @Test
  void probeOrderIsUsedAndSaidToBeAGuess() {
    Decoded capture =
        stick("pin3", "pin1", "pin6", "pin4", "pin1")
            .unnamedInOrder("pin1", "pin2", "pin3", "pin4", "pin6");
    assertThat(presses(capture)).containsExactly("Left", "Up", "Fire", "Right", "Up");
    assertThat(capture.said()).contains("a guess", "--map pin1=D0,pin2=D1,pin3=D2,pin4=D3,pin6=D4");
    assertThat(capture.port().wires()).allMatch(Identity.Wire::guessed);
    assertThat(capture.frames().get(1).notes()).containsExactly("pins guessed for Left");
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void aGuessDoesNotPressOppositeDirections() {
    Decoded capture = shuffled("pin1 pin6", "pin2", "pin3 pin1", "pin4 pin6", "pin2 pin4");
    assertThat(capture.frames()).hasSize(11);
    assertThat(capture.findings()).isEmpty();
  }

  @Test
  void pressesSettleThePins() {
    Decoded capture =
        shuffled("pin1", "pin2", "pin3", "pin4", "pin6").with(Hints.NONE.withPresses(EACH));
    assertThat(capture.roles()).hasSize(5).allSatisfy((role, is) -> assertThat(is).isEqualTo(role));
    assertThat(capture.said()).doesNotContain("guess").contains("--map pin1=D1,pin2=D2");
    assertThat(capture.frames()).flatExtracting(Frame::notes).isEmpty();
    assertThat(capture.against(Expectation.ofPresses(EACH))).isEmpty();
  }

  @Test
  void buttonsOnlyEverPressedTogetherStayAGuess() {
    Decoded capture =
        shuffled("pin2", "pin3", "pin4", "pin1 pin6")
            .with(Hints.NONE.withPresses("Down,Left,Right,Up+Fire"));
    assertThat(capture.port().wires().stream().filter(Identity.Wire::guessed))
        .extracting(Identity.Wire::role)
        .containsExactly("pin1", "pin6");
  }

  @Test
  void mappedPinsAreNoGuess() {
    Decoded capture =
        shuffled("pin1", "pin2", "pin3", "pin4", "pin6")
            .with(new Hints(null, Map.of("pin6", "D0"), null, List.of()));
    assertThat(capture.frames().get(9).inputs().pressed()).containsExactly("Fire");
    assertThat(capture.frames().get(9).notes()).isEmpty();
    assertThat(capture.frames().get(1).notes()).isNotEmpty();
  }

  @Test
  void expectedInputsSettleThePinsAndAMismatchThatMayRestOnThemIsNoError() {
    Decoded capture = shuffled("pin1", "pin2", "pin3", "pin4", "pin6");
    String script = "hold " + EACH.replace(",", "\nwait 1\nhold ");
    assertThat(capture.against("script", script)).isEmpty();
    assertThat(capture.against("script", script.replace("Left", "Up")))
        .extracting(Finding::kind)
        .containsExactly(Kind.UNREAD);
  }

  @Test
  void aDeadButtonIsAnErrorButIsNotNamed() {
    Decoded capture = shuffled("pin1", "pin2", "pin4", "pin6").with(Hints.NONE.withPresses(EACH));
    assertThat(capture.said()).contains("no order of the pins gives those presses");
    assertThat(capture.against(Expectation.ofPresses(EACH)))
        .singleElement()
        .satisfies(found -> assertThat(found.kind()).isEqualTo(Kind.INPUT_MISMATCH))
        .satisfies(found -> assertThat(found.message()).contains("give --map"));
  }
}
