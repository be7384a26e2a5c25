package fcpad.cli.command;

import static java.util.Objects.requireNonNull;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.print.CheckedCapture;
import fcpad.cli.print.Remarks;
import fcpad.devices.BadRequest;
import fcpad.devices.Expectation;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Hints;
import fcpad.devices.Identity;
import fcpad.devices.Movie;
import fcpad.devices.Survey;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recording;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a capture is compared with: the file given to {@code --expect}, or {@code --presses}. */
final class ExpectedFile implements AutoCloseable {
  static final String HELP =
      "Also compare with the inputs in a synth script, decode's jsonl, another capture, or a TAS"
          + " movie: .fm2, .bk2, .lsmv, .gmv, .m64, .dtm, .r08, .r16m or .tasd.";

  private final String name;
  private final Expectation expectation;
  private final @Nullable NamedCapture capture;

  private ExpectedFile(String name, Expectation expectation, @Nullable NamedCapture capture) {
    this.name = name;
    this.expectation = expectation;
    this.capture = capture;
  }

  /** Null if {@code word} is. {@code captures} are the files that it will be compared with. */
  static @Nullable ExpectedFile read(
      @Nullable String word,
      List<String> captures,
      ReadOptions options,
      Hints hints,
      Console console) {
    if (word == null) {
      return null;
    } else if (word.equals("-") && captures.contains("-")) {
      throw new Failure("stdin cannot be both the capture and the expected inputs");
    }
    String name = NamedCapture.nameOf(word);
    if (NamedCapture.isFolder(word)) {
      return of(NamedCapture.open(word, options, console), hints, console);
    }
    try (BufferedInputStream in = new BufferedInputStream(NamedCapture.stream(word, console))) {
      in.mark(Movie.HEAD);
      boolean inputs = Movie.recognises(name, in.readNBytes(Movie.HEAD));
      in.reset();
      return inputs
          ? new ExpectedFile(name, Expectation.of(Movie.read(name, in)), null)
          : of(NamedCapture.of(word, in, options), hints, console);
    } catch (IOException | BadRequest | InvalidPathException e) {
      throw new Failure(name, e);
    }
  }

  static ExpectedFile ofPresses(String presses) {
    try {
      return new ExpectedFile("--presses", Expectation.ofPresses(presses), null);
    } catch (BadRequest e) {
      throw new Failure("--presses", e);
    }
  }

  private static ExpectedFile of(NamedCapture capture, Hints hints, Console console) {
    try {
      Survey survey = surveyOwn(capture.read(console), hints);
      new Remarks(console, capture).survey(survey, true);
      if (!survey.readable()) {
        throw new BadRequest("it has no frames to expect");
      }
      return new ExpectedFile(capture.name(), Expectation.of(survey), capture);
    } catch (BadRequest e) {
      throw new Failure(capture.name(), e);
    }
  }

  /** The lines were named for the other capture, and this one may be wired otherwise. */
  private static Survey surveyOwn(Recording recording, Hints hints) {
    Hints unwired =
        new Hints(hints.device(), Map.of(), hints.glitch(), List.of()).withDevices(hints.devices());
    Survey plain = Survey.of(recording, unwired);
    return plain.readable() || hints.equals(unwired) ? plain : Survey.of(recording, hints);
  }

  /** Surveys a capture. Where several devices fit it, takes the one that these inputs are for. */
  private Survey survey(Recording recording, Hints hints) {
    Survey survey = Survey.of(recording, hints);
    if (hints.device() != null) {
      return survey;
    }
    Identity first = survey.identities().get(0);
    List<String> fitting = first.candidates().stream().map(Identity.Candidate::device).toList();
    String named = expectation.device();
    boolean open =
        named != null
            && !named.equals(first.device())
            && !named.contains(",")
            && (fitting.contains(named) || !first.readable());
    for (String device :
        open
            ? List.of(requireNonNull(named))
            : expectation.suits(survey) ? List.<String>of() : fitting) {
      Survey held = heldTo(device, survey, hints);
      if (held.readable() && expectation.suits(held)) {
        return held;
      }
    }
    return survey;
  }

  private static Survey heldTo(String device, Survey survey, Hints hints) {
    try {
      return Survey.of(
          survey.recording(),
          new Hints(
              device,
              hints.map(),
              hints.glitch(),
              hints.invert(),
              hints.presses(),
              hints.devices(),
              hints.everyCandidate()));
    } catch (BadRequest e) {
      return survey; // the capture lacks that device's lines
    }
  }

  private Feed<Finding> compare(Survey survey, Remarks remarks) {
    try {
      return expectation.compare(survey, remarks::say);
    } catch (BadRequest e) {
      throw new Failure(name, e);
    }
  }

  @Override
  public void close() {
    if (capture != null) {
      capture.close();
    }
  }

  /**
   * Surveys a capture, says what was inferred, and holds it to {@code expected} if there is one.
   */
  static CheckedCapture check(
      Recording recording, Hints hints, @Nullable ExpectedFile expected, Remarks remarks) {
    Survey survey =
        expected == null ? Survey.of(recording, hints) : expected.survey(recording, hints);
    remarks.survey(survey, false);
    return expected == null
        ? CheckedCapture.of(survey)
        : new CheckedCapture(survey, () -> expected.compare(survey, remarks));
  }
}
