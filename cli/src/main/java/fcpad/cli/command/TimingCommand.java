package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.option.WiringFlags;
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
    header = "Measure pulse widths, data delay and poll rate.",
    description =
        "Gives the least, median and greatest of each time on each port, and the video standard"
            + " that the poll rate suggests. The data margin is the time left between the data"
            + " settling and the host reading it.",
    footer = "  fcpad timing capture.sr",
    exitCodeList = {ExitStatus.HELP_DONE, "1:no controller traffic", ExitStatus.HELP_FAILED})
final class TimingCommand extends MultiFileCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Mixin WiringFlags wiring = new WiringFlags();

  @Override
  Answer prepare(Console console) {
    Hints hints = wiring.hints(devices);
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
      for (Timing timing : timings) {
        TimingPrinter.print(timing, recording, input, results);
      }
      return survey.needsMap()
          ? ExitStatus.FAILED
          : timings.isEmpty() ? ExitStatus.NEGATIVE : ExitStatus.DONE;
    };
  }
}
