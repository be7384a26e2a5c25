package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.print.CheckedCapture;
import fcpad.cli.print.DiffVerdict;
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
    header = "Say what is wrong in a capture, where, and why.",
    description =
        "Compares the capture with what the real device would do, and with the inputs that you"
            + " expected if you give them. Each fault comes with its place and likely cause. Text"
            + " groups repeats and ends with a verdict; jsonl and csv list every one.",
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

  @Option(names = "--expect", paramLabel = "FILE", order = 2, description = ExpectedFile.HELP)
  @Nullable String expect;

  @Option(
      names = "--presses",
      paramLabel = "LIST",
      order = 2,
      description =
          "Also check what you pressed by hand, in order and for however long, as in A,B,Up+A."
              + " Names a dead, stuck, swapped or bouncing button. 'all' is every button, in any"
              + " order. Where pins would be a guess, the list settles them.")
  @Nullable String presses;

  @Option(names = "--strict", order = 3, description = "Exit 1 on warnings too.")
  boolean strict;

  @Mixin WiringFlags wiring = new WiringFlags();

  @Override
  Answer prepare(Console console) {
    // Expected inputs may be for a device that fits, but is unlikely.
    Hints hints = wiring.hints(devices).withEveryCandidate(compares());
    if (expect != null && presses != null) {
      throw new Failure("give --expect or --presses, not both");
    }
    if (!compares() && files.size() == 2) {
      console.remark(
          "checking each file on its own; to compare the two, use: fcpad diff "
              + files.get(0)
              + " --expect "
              + files.get(1));
    }
    ExpectedFile expected =
        presses != null
            ? ExpectedFile.ofPresses(presses)
            : ExpectedFile.read(expect, files, reading.options(), hints, console);
    ResultPrinter results = new ResultPrinter(console, format, several());
    return new Answer() {
      @Override
      public int to(NamedCapture input) {
        CheckedCapture capture =
            ExpectedFile.check(
                input.read(console),
                hints.withPresses(presses),
                expected,
                new Remarks(console, input));
        return diff(console, input, capture, results);
      }

      @Override
      public void close() {
        if (expected != null) {
          expected.close();
        }
      }
    };
  }

  private boolean compares() {
    return expect != null || presses != null;
  }

  private int diff(
      Console console, NamedCapture input, CheckedCapture capture, ResultPrinter results) {
    Survey survey = capture.survey();
    FindingPrinter printer = new FindingPrinter(results, input, survey.recording());
    try {
      printer.print(capture.mismatches().get());
      Diff diff = new Diff(survey);
      printer.print(diff);
      DiffVerdict verdict = printer.finish(survey, diff, compares(), strict);
      console.flush();
      return verdict.fails()
          ? ExitStatus.NEGATIVE
          : verdict.outcome() == DiffVerdict.Outcome.NOT_JUDGED
              ? ExitStatus.FAILED
              : ExitStatus.DONE;
    } catch (Console.Closed e) {
      // The status still tells of what was found before the reader left.
      return printer.fails(strict) ? ExitStatus.NEGATIVE : ExitStatus.DONE;
    }
  }
}
