package fcpad.cli;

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
    exitCodeList = {Status.HELP_DONE, Status.HELP_FAILED})
final class ConvertCommand extends Subcommand {
  @Parameters(paramLabel = "CAPTURE", description = Input.HELP)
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
    try (Input input = Input.open(file, reading, console)) {
      Recording recording = input.read(console);
      Inferences inferences = new Inferences(console, input);
      inferences.warnings(recording);
      out.write(recording, console);
      inferences.say(
          Inferences.format(recording)
              + ", "
              + Words.count(recording.channels().size(), "channel")
              + ", written to "
              + output);
    }
    return Status.DONE;
  }
}
