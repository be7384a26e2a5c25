package fcpad.cli.command;

import static java.util.Objects.requireNonNull;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.NamedCapture;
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

/** What diff compares with: the file given to {@code --expect}, or {@code --presses}. */
final class ExpectedFile implements AutoCloseable {
  private final String name;
  private final Expectation expectation;
  private final @Nullable NamedCapture capture;

  private ExpectedFile(String name, Expectation expectation, @Nullable NamedCapture capture) {
    this.name = name;
    this.expectation = expectation;
    this.capture = capture;
  }

  static ExpectedFile read(String word, ReadOptions options, Hints hints, Console console) {
    String name = NamedCapture.nameOf(word);
    try (BufferedInputStream in = new BufferedInputStream(NamedCapture.stream(word, console))) {
      in.mark(Movie.HEAD);
      boolean inputs = Movie.recognises(name, in.readNBytes(Movie.HEAD));
      in.reset();
      if (inputs) {
        return new ExpectedFile(name, Expectation.of(Movie.read(name, in)), null);
      }
      NamedCapture capture = NamedCapture.of(word, in, options);
      Survey survey = survey(capture.read(console), hints);
      new Remarks(console, capture).survey(survey, true);
      if (!survey.readable()) {
        throw new BadRequest("it has no frames to expect");
      }
      return new ExpectedFile(name, Expectation.of(survey), capture);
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

  /** The lines were named for the other capture, and this one may be wired otherwise. */
  private static Survey survey(Recording recording, Hints hints) {
    Hints unwired = new Hints(hints.device(), Map.of(), hints.glitch(), List.of());
    Survey plain = Survey.of(recording, unwired);
    return plain.readable() || hints.equals(unwired) ? plain : Survey.of(recording, hints);
  }

  /** Where several devices fit the capture, takes the one that these inputs are for. */
  Survey suit(Survey survey, Hints hints) {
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
          survey.recording(), new Hints(device, hints.map(), hints.glitch(), hints.invert()));
    } catch (BadRequest e) {
      return survey; // the capture lacks that device's lines
    }
  }

  Feed<Finding> compare(Survey survey, Remarks remarks) {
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
}
