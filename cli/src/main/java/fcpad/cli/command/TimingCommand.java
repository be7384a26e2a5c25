package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.print.MarginVerdict;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.Remarks;
import fcpad.cli.print.ResultPrinter;
import fcpad.cli.print.TimingPrinter;
import fcpad.devices.BadRequest;
import fcpad.devices.Hints;
import fcpad.devices.Survey;
import fcpad.devices.Timing;
import fcpad.formats.Recording;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "timing",
    header = "Measure the pulses, and say whether the device answers in time.",
    description =
        "Gives the least, median and greatest of each time on each port, and ends with a verdict."
            + " The host is the console or adapter that reads the device. The data delay is how"
            + " long the device takes to answer it, and the data margin is the time then left"
            + " before the host reads. The verdict does not change the exit status; diff's does.",
    footer = "  fcpad timing capture.sr",
    exitCodeList = {ExitStatus.HELP_DONE, "1:no controller traffic", ExitStatus.HELP_FAILED})
final class TimingCommand extends MultiFileCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Mixin WiringFlags wiring = new WiringFlags();

  @Override
  Answer prepare(Console console) {
    Hints hints = wiring.hints(devices).withEveryCandidate(false);
    ResultPrinter results = new ResultPrinter(console, format, several());
    return input -> {
      Recording recording = input.read(console);
      if (!recording.header().timed()) {
        throw new BadRequest("it has no timing to measure: give its sample rate with --rate");
      }
      Survey survey = Survey.of(recording, hints);
      Remarks remarks = new Remarks(console, input);
      remarks.survey(survey, true);
      remarks.glitches(survey);
      List<Timing> timings = Timing.of(survey);
      List<MarginVerdict> verdicts = MarginVerdict.of(survey, timings);
      for (int port = 0; port < timings.size(); port++) {
        TimingPrinter.print(timings.get(port), verdicts.get(port), recording, input, results);
      }
      return timings.isEmpty() ? ExitStatus.NEGATIVE : ExitStatus.DONE;
    };
  }
}
