package fcpad.devices;

import fcpad.devices.compare.ExpectedInputs;
import fcpad.devices.compare.GuessedMismatches;
import fcpad.devices.compare.InputCheck;
import fcpad.devices.compare.presses.PressCheck;
import fcpad.devices.identify.Explanation;
import fcpad.devices.support.PressList;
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
    Explanation capture = survey.explanation();
    boolean settling = inputs instanceof PressCheck && survey.hints().presses() != null;
    return new GuessedMismatches(inputs.compare(capture, remarks), capture, settling);
  }
}
