package fcpad.devices;

import fcpad.devices.compare.ExpectedInputs;
import fcpad.devices.compare.GuessedMismatches;
import fcpad.devices.compare.InputCheck;
import fcpad.devices.compare.presses.PressCheck;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.identify.Explanation;
import fcpad.devices.support.PressList;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The inputs that a capture should carry, from a movie, another capture or a list of presses. */
public final class Expectation {
  private final InputCheck inputs;

  private Expectation(InputCheck inputs) {
    this.inputs = inputs;
  }

  public static Expectation of(Movie movie) {
    return new Expectation(ExpectedInputs.of(movie.log()));
  }

  public static Expectation of(Survey capture) {
    return new Expectation(ExpectedInputs.of(capture.explanation()));
  }

  /** What a person pressed, for however long: in order, as in {@code A,B,Up+A}, or {@code all}. */
  public static Expectation ofPresses(String presses) {
    return new Expectation(new PressCheck(PressList.parse(presses)));
  }

  /** The device that the inputs are known to be for, if the file says. */
  public @Nullable String device() {
    return inputs.device();
  }

  /** Whether a device has every button and value that these inputs use. */
  public boolean suits(Survey survey) {
    return inputs.suits(survey.explanation());
  }

  /** The mismatches on the ports that the capture has, the first divergence first. */
  public Feed<Finding> compare(Survey survey, Consumer<String> remarks) {
    Explanation capture = withPinsSettled(survey, remarks).explanation();
    boolean settling = inputs instanceof PressCheck && survey.hints().presses() != null;
    return new GuessedMismatches(inputs.compare(capture, remarks), capture, settling);
  }

  /** The expected inputs say what was pressed, and so can settle pins as {@code --presses} does. */
  private Survey withPinsSettled(Survey survey, Consumer<String> remarks) {
    for (ExplainedPort port : survey.explanation().ports(true)) {
      String presses =
          port.guessedPins().isEmpty()
              ? null
              : inputs.presses(survey.explanation(), port.port().number());
      if (presses != null) {
        Survey settled = Survey.of(survey.recording(), survey.hints().withPresses(presses));
        for (ExplainedPort placed : settled.explanation().ports(true)) {
          if (placed.port().number() == port.port().number()
              && Objects.equals(placed.device(), port.device())
              && placed.guessedPins().size() < port.guessedPins().size()) {
            remarks.accept(
                "the pins are placed so as to give the expected inputs, so crossed wires would not"
                    + " show");
            return settled;
          }
        }
      }
    }
    return survey;
  }
}
