package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.print.FindingPrinter;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.Remarks;
import fcpad.cli.print.ResultPrinter;
import fcpad.devices.Diff;
import fcpad.devices.Hints;
import fcpad.devices.Survey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "diff",
    header = "Say where a capture departs from the hardware, or from the inputs expected.",
    description =
        "Holds the capture against the model of its device, and gives each finding with its place"
            + " and likely cause. Text groups repeats and ends with a verdict; jsonl and csv have"
            + " every occurrence.",
    footer = {
      "  fcpad diff adapter.sr",
      "  fcpad diff adapter.sr --device snes-pad --strict",
      "  fcpad diff pad.sr --presses all",
      "  fcpad diff replay.sr --expect movie.fm2"
    },
    exitCodeList = {
      "0:no error found",
      "1:an error (with --strict, or a warning), or no controller traffic",
      ExitStatus.HELP_FAILED
    })
final class DiffCommand extends MultiFileCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Option(
      names = "--expect",
      paramLabel = "FILE",
      order = 2,
      description =
          "Also compare with the inputs in a synth script, decode's jsonl, an .fm2, an .r08 or"
              + " another capture.")
  @Nullable String expect;

  @Option(
      names = "--presses",
      paramLabel = "LIST",
      order = 2,
      description =
          "Also check what you pressed by hand, in order and for however long, as in A,B,Up+A."
              + " Names a dead, stuck, swapped or bouncing button. 'all' is every button, in any"
              + " order.")
  @Nullable String presses;

  @Option(names = "--strict", order = 3, description = "Exit 1 on warnings too.")
  boolean strict;

  @Mixin WiringFlags wiring = new WiringFlags();

  @Override
  Answer prepare(Console console) {
    Hints hints = wiring.hints();
    if ("-".equals(expect) && files.contains("-")) {
      throw new Failure("stdin cannot be both the capture and the expected inputs");
    } else if (expect != null && presses != null) {
      throw new Failure("give --expect or --presses, not both");
    }
    ExpectedFile expected =
        presses != null
            ? ExpectedFile.ofPresses(presses)
            : expect == null ? null : ExpectedFile.read(expect, reading.options(), hints, console);
    ResultPrinter results = new ResultPrinter(console, format, several());
    return new Answer() {
      @Override
      public int to(NamedCapture input) {
        Survey survey = Survey.of(input.read(console), hints);
        return diff(
            console,
            input,
            expected == null || hints.device() != null ? survey : expected.suit(survey, hints),
            expected,
            results);
      }

      @Override
      public void close() {
        if (expected != null) {
          expected.close();
        }
      }
    };
  }

  private int diff(
      Console console,
      NamedCapture input,
      Survey survey,
      @Nullable ExpectedFile expected,
      ResultPrinter results) {
    Remarks remarks = new Remarks(console, input);
    remarks.survey(survey, false);
    if (survey.needsMap()) {
      return ExitStatus.FAILED;
    }
    FindingPrinter printer = new FindingPrinter(results, input, survey.recording());
    try {
      if (expected != null) {
        printer.print(expected.compare(survey, remarks));
      }
      Diff diff = new Diff(survey);
      printer.print(diff);
      printer.finish(survey, diff, expected != null, strict);
      console.flush();
    } catch (Console.Closed e) {
      // The status still tells of what was found before the reader left.
      return printer.fails(strict) ? ExitStatus.NEGATIVE : ExitStatus.DONE;
    }
    return printer.fails(strict) || !survey.readable() ? ExitStatus.NEGATIVE : ExitStatus.DONE;
  }
}
