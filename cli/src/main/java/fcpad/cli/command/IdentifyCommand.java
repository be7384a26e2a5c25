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
    header = "Say which device it is, and which channel is which line.",
    description =
        "Names the likeliest device and its wiring, then any that fit about as well, with what"
            + " capture would tell them apart. If the device is unplugged or swapped on the way, it"
            + " says when.",
    footer = {
      "  fcpad identify capture.csv",
      "  fcpad identify capture.csv --verbose",
      "  fcpad identify --format jsonl *.sr"
    },
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_NO_TRAFFIC, ExitStatus.HELP_FAILED})
final class IdentifyCommand extends MultiFileCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Option(
      names = {"-v", "--verbose"},
      order = 2,
      description = "Also give the evidence for each device that is unlikely but not ruled out.")
  boolean verbose;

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
        new IdentityPrinter(survey, input, results, verbose).print(port);
      }
      return status;
    };
  }
}
