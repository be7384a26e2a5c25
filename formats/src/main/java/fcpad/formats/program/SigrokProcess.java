package fcpad.formats.program;

import fcpad.formats.CaptureException;
import java.util.ArrayList;
import java.util.List;

/** The output of one run of sigrok-cli, whose end throws if the run failed. */
public final class SigrokProcess extends ProgramOutput {
  private static final int SIGFPE = 128 + 8;

  private final boolean endless;

  public SigrokProcess(List<String> arguments) throws CaptureException {
    this("sigrok-cli", arguments);
  }

  public SigrokProcess(String program, List<String> arguments) throws CaptureException {
    super(
        command(program, arguments),
        "install it (apt install sigrok-cli, brew install sigrok-cli, or from sigrok.org) and put"
            + " it on the PATH");
    endless = arguments.contains("--continuous");
  }

  /** At level 1 libsigrok reports only errors. They do not always show in the exit status. */
  private static List<String> command(String program, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(program, "--loglevel=1"));
    command.addAll(arguments);
    return command;
  }

  @Override
  void checkEnd(int status, String errors) throws CaptureException {
    if (!errors.isEmpty()) {
      boolean needsLimit = endless && errors.contains("continuous");
      throw new CaptureException("sigrok-cli: " + errors + (needsLimit ? " Give --time." : ""));
    } else if (status == SIGFPE) {
      throw new CaptureException(
          "sigrok-cli crashed, as it does with no sample rate; add :samplerate=HZ to the format");
    } else if (status != 0) {
      throw new CaptureException("sigrok-cli failed with exit status " + status);
    } else if (endless) {
      // fx2lafw ends so, with no word of why.
      throw new CaptureException(
          "the recording stopped by itself: the analyzer was unplugged, or USB could not keep up"
              + " (an overrun); try a lower --rate, another cable or a port with no hub");
    }
  }
}
