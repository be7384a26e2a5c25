package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.CaptureOutput;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.option.ReadFlags;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.plot.Annotator;
import fcpad.cli.print.CheckedCapture;
import fcpad.cli.print.Remarks;
import fcpad.cli.text.Wording;
import fcpad.devices.BadRequest;
import fcpad.devices.Hints;
import fcpad.devices.Survey;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
    footer = {
      "  fcpad convert logic2-export.csv -o capture.sr",
      "  fcpad convert capture.sr --annotate -o decoded.vcd"
    },
    exitCodeList = {
      ExitStatus.HELP_DONE,
      "1:with --annotate, no controller traffic; the file is still written",
      ExitStatus.HELP_FAILED
    })
final class ConvertCommand extends Subcommand {
  /** PulseView keeps a sample in 64 bits. */
  private static final int PULSEVIEW_CHANNELS = 64;

  @Parameters(paramLabel = "CAPTURE", description = NamedCapture.HELP)
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = CaptureOutput.HELP)
  String output = "";

  @Option(
      names = "--annotate",
      order = 2,
      description =
          "Add a channel for each button pressed, each bit of each value and each kind of finding,"
              + " to see them in PulseView or GTKWave.")
  boolean annotate;

  @Option(
      names = "--expect",
      paramLabel = "FILE",
      order = 3,
      description =
          "With --annotate: also mark where the inputs differ from those in FILE, as diff does.")
  @Nullable String expect;

  @Mixin WiringFlags wiring = new WiringFlags();
  @Mixin ReadFlags reading = new ReadFlags();

  @Override
  int run(Console console) {
    Hints hints = wiring.hints(devices);
    if (!annotate && (expect != null || wiring.given())) {
      throw new Failure("--expect, --device, --map, --invert and --glitch are for --annotate");
    }
    CaptureOutput out =
        new CaptureOutput(output, expect == null ? List.of(file) : List.of(file, expect));
    try (ExpectedFile expected =
            ExpectedFile.read(expect, List.of(file), reading.options(), hints, console);
        NamedCapture input = reading.open(file, console)) {
      Remarks remarks = new Remarks(console, input);
      if (annotate) {
        return writeAnnotated(
            ExpectedFile.check(input.read(console), hints, expected, remarks),
            out,
            remarks,
            console);
      }
      Recording recording = input.readAllChannels(console);
      remarks.warnings(recording);
      out.write(recording, console);
      remarks.say(
          Remarks.format(recording)
              + ", "
              + Wording.count(recording.channels().size(), "channel")
              + ", written to "
              + output);
      return ExitStatus.DONE;
    } catch (IOException | BadRequest e) {
      throw new Failure(NamedCapture.nameOf(file), e);
    }
  }

  private int writeAnnotated(
      CheckedCapture capture, CaptureOutput out, Remarks remarks, Console console)
      throws IOException {
    Survey survey = capture.survey();
    try (Recorder recorder = new Recorder()) {
      Annotator.annotate(capture, recorder);
      Recording annotated = recorder.snapshot();
      out.write(annotated, console);
      int captured = survey.recording().channels().size();
      int all = annotated.channels().size();
      remarks.say(
          Wording.count(captured, "channel")
              + " as captured and "
              + (all - captured)
              + " decoded, written to "
              + output);
      if (all > PULSEVIEW_CHANNELS) {
        remarks.say(
            "warning: PulseView may not draw channels after the first "
                + PULSEVIEW_CHANNELS
                + "; GTKWave shows all");
      }
    }
    return ExitStatus.of(survey);
  }
}
