package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.option.PressFlag;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.print.IdentityPrinter;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.Remarks;
import fcpad.cli.print.ResultPrinter;
import fcpad.devices.Hints;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "identify",
    header = "Say which channel is which line, and which devices fit.",
    description =
        "Lists every device that the capture does not rule out, the simplest first, with the"
            + " evidence. The verdict is unique, ambiguous or none; where the capture cannot tell,"
            + " it says what capture would.",
    footer = {"  fcpad identify capture.csv", "  fcpad identify --format jsonl *.sr"},
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_NO_TRAFFIC, ExitStatus.HELP_FAILED})
final class IdentifyCommand extends MultiFileCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Mixin WiringFlags wiring = new WiringFlags();
  @Mixin PressFlag pressed = new PressFlag();

  @Override
  Answer prepare(Console console) {
    Hints hints = pressed.addTo(wiring.hints(devices));
    ResultPrinter results = new ResultPrinter(console, format, several());
    return input -> {
      Survey survey = Survey.of(input.read(console), hints);
      Remarks remarks = new Remarks(console, input);
      remarks.warnings(survey.recording());
      remarks.say(Remarks.format(survey.recording()));
      remarks.glitches(survey);
      int status = ExitStatus.NEGATIVE;
      for (Identity port : survey.identities()) {
        status = port.verdict() == Identity.Verdict.NONE ? status : ExitStatus.DONE;
        IdentityPrinter.print(port, survey, input, results);
      }
      return status;
    };
  }
}
