package fcpad.cli;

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
      "  fcpad diff replay.sr --expect movie.fm2"
    },
    exitCodeList = {
      "0:no error found",
      "1:an error (with --strict, or a warning), or no controller traffic",
      Status.HELP_FAILED
    })
final class DiffCommand extends CapturesCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = Format.HELP)
  Format format = Format.TEXT;

  @Option(
      names = "--expect",
      paramLabel = "FILE",
      order = 2,
      description =
          "Also compare with the inputs in a synth script, decode's jsonl, an .fm2, an .r08 or"
              + " another capture.")
  @Nullable String expect;

  @Option(names = "--strict", order = 3, description = "Exit 1 on warnings too.")
  boolean strict;

  @Mixin WiringFlags wiring = new WiringFlags();

  @Override
  Answer prepare(Console console) {
    Hints hints = wiring.hints();
    if ("-".equals(expect) && files.contains("-")) {
      throw new Failure("stdin cannot be both the capture and the expected inputs");
    }
    ExpectedFile expected =
        expect == null ? null : ExpectedFile.read(expect, reading, hints, console);
    Results results = new Results(console, format, several());
    return new Answer() {
      @Override
      public int to(Input input) {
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
      Input input,
      Survey survey,
      @Nullable ExpectedFile expected,
      Results results) {
    Inferences inferences = new Inferences(console, input);
    inferences.survey(survey, false);
    if (survey.needsMap()) {
      return Status.FAILED;
    }
    FindingPrinter printer = new FindingPrinter(results, input, survey.recording());
    try {
      if (expected != null) {
        printer.print(expected.compare(survey, inferences));
      }
      Diff diff = new Diff(survey);
      printer.print(diff);
      printer.finish(survey, diff, expected != null, strict);
      console.flush();
    } catch (Console.Closed e) {
      // The status still tells of what was found before the reader left.
      return printer.fails(strict) ? Status.NEGATIVE : Status.DONE;
    }
    return printer.fails(strict) || !survey.readable() ? Status.NEGATIVE : Status.DONE;
  }
}
