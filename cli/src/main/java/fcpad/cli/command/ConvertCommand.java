package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.file.CaptureOutput;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.option.ReadFlags;
import fcpad.cli.print.Remarks;
import fcpad.cli.text.Wording;
import fcpad.formats.Recording;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    header = "Rewrite a capture as .vcd, .sr or .csv.",
    description =
        "Keeps true timing, so that an export with a row for each change opens properly in"
            + " PulseView. The output is written whole or not at all, and never over the input.",
    footer = "  fcpad convert logic2-export.csv -o capture.sr",
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_FAILED})
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "CAPTURE", description = NamedCapture.HELP)
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = CaptureOutput.HELP)
  String output = "";

  @Mixin ReadFlags reading = new ReadFlags();

  @Override
  int run(Console console) {
    CaptureOutput out = new CaptureOutput(output, List.of(file));
    try (NamedCapture input = reading.open(file, console)) {
      Recording recording = input.read(console);
      Remarks remarks = new Remarks(console, input);
      remarks.warnings(recording);
      out.write(recording, console);
      remarks.say(
          Remarks.format(recording)
              + ", "
              + Wording.count(recording.channels().size(), "channel")
              + ", written to "
              + output);
    }
    return ExitStatus.DONE;
  }
}
