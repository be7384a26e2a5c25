package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.LiveReader;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.print.FramePrinter;
import fcpad.cli.print.Remarks;
import fcpad.cli.text.Wording;
import fcpad.devices.BadRequest;
import fcpad.devices.Follower;
import fcpad.devices.Hints;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/** Decodes one capture: a file when it has been read, a pipe as it arrives. */
final class Decoding {
  private final Console console;
  private final NamedCapture input;
  private final Follower follower;
  private final FramePrinter printer;
  private final Remarks remarks;
  private final boolean probing;

  /** With {@code probing}, the user is at the bench, and is told which clips have a signal. */
  Decoding(
      Console console, NamedCapture input, Hints hints, FramePrinter printer, boolean probing) {
    this.probing = probing;
    this.console = console;
    this.input = input;
    this.printer = printer;
    follower = new Follower(hints.withEveryCandidate(false));
    remarks = new Remarks(console, input);
  }

  int run() {
    Recording recording;
    try {
      recording = input.isPipe() ? LiveReader.read(input, this::printSofar) : input.read(console);
    } catch (Failure e) {
      keep(input.sofar(), e);
      throw e;
    }
    Survey survey = follower.survey(recording, true);
    if (!survey.readable()) {
      sayWhatMoves(recording);
    }
    remarks.survey(survey, true);
    remarks.glitches(survey);
    printer.print(follower.frames(recording, true, true), survey, recording);
    if (survey.readable() && printer.printed() == 0) {
      remarks.say(
          "no frames there; the capture runs from "
              + Wording.when(recording.start(), recording)
              + " to "
              + Wording.when(recording.end(), recording));
    }
    return ExitStatus.of(survey);
  }

  /** Prints the frames that came before the fault in a file. */
  private void keep(@Nullable Recording sofar, Failure fault) {
    try {
      if (sofar != null) {
        Survey survey = follower.survey(sofar, true);
        printer.print(follower.frames(sofar, true, true), survey, sofar);
      }
    } catch (BadRequest e) {
      fault.addSuppressed(e);
    }
  }

  private void printSofar(Recording sofar, boolean paused) {
    Survey survey = follower.survey(sofar, false);
    if (survey.readable()) {
      remarks.survey(survey, true);
      printer.print(follower.frames(sofar, paused, false), survey, sofar);
      console.flush();
    } else {
      sayWhatMoves(sofar);
    }
  }

  private void sayWhatMoves(Recording sofar) {
    if (probing) {
      remarks.say("no controller found so far; " + Wording.activity(sofar));
    }
  }
}
