package fcpad.cli.command;

import fcpad.devices.Kind;
import fcpad.devices.Survey;

/** Exit statuses. Of several files', the greatest is the run's. */
public final class ExitStatus {
  public static final int DONE = 0;
  static final int NEGATIVE = 1;
  public static final int FAILED = 2;

  static final String HELP_DONE = "0:done";
  static final String HELP_NO_TRAFFIC = "1:no controller traffic, or none that a device fits";
  static final String HELP_FAILED = "2:could not do the job";

  private ExitStatus() {}

  /** The status of a command that needs frames. */
  static int of(Survey survey) {
    if (survey.readable()) {
      return DONE;
    }
    boolean wrongDevice =
        survey.identities().stream()
            .flatMap(port -> port.patterns().stream())
            .anyMatch(pattern -> pattern.kind() == Kind.WRONG_DEVICE);
    return wrongDevice ? FAILED : NEGATIVE;
  }
}
