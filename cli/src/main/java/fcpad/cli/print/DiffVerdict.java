package fcpad.cli.print;

import fcpad.cli.text.Wording;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.Survey;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/**
 * What the findings come to, for diff and for a page.
 *
 * @param blank frames that could not be read, and so could hide any fault
 */
public record DiffVerdict(Outcome outcome, long errors, long warnings, long frames, long blank) {
  /** Only the last says that all is well. */
  public enum Outcome {
    FAIL("FAIL"),
    FAIL_ON_WARNINGS("FAIL (--strict)"),
    NO_CONTROLLER("NO CONTROLLER"),
    NO_DEVICE_FITS("NO DEVICE FITS"),
    NOT_JUDGED("NOT JUDGED"),
    UNSURE("UNSURE"),
    OK("OK");

    private final String word;

    Outcome(String word) {
      this.word = word;
    }
  }

  /** The warnings that leave room for a fault that was not found. */
  private static final Set<Kind> DOUBTS = EnumSet.of(Kind.UNREAD, Kind.UNDERSAMPLED);

  /** {@code found} is how often each kind was. */
  public static DiffVerdict of(
      Survey survey, Map<Kind, Long> found, long frames, long blank, boolean strict) {
    long errors = 0;
    long warnings = 0;
    for (Map.Entry<Kind, Long> kind : found.entrySet()) {
      errors += kind.getKey().error() ? kind.getValue() : 0;
      warnings += kind.getKey().error() ? 0 : kind.getValue();
    }
    Identity first = survey.identities().get(0);
    Outcome outcome;
    if (!survey.readable() && frames > blank) {
      outcome = Outcome.NO_DEVICE_FITS;
    } else if (errors > 0) {
      outcome = Outcome.FAIL;
    } else if (first.wires().isEmpty() && first.candidates().isEmpty()) {
      outcome = Outcome.NO_CONTROLLER;
    } else if (frames == blank) {
      outcome = Outcome.NOT_JUDGED;

    } else if (strict && warnings > 0) {
      outcome = Outcome.FAIL_ON_WARNINGS;
    } else {
      outcome =
          blank > 0 || !Collections.disjoint(found.keySet(), DOUBTS) ? Outcome.UNSURE : Outcome.OK;
    }
    return new DiffVerdict(outcome, errors, warnings, frames, blank);
  }

  public String word() {
    return outcome.word;
  }

  /** What the word means, where it does not say so itself; else empty. */
  String meaning() {
    return switch (outcome) {
      case NO_CONTROLLER -> "Nothing was checked, as no controller port was found.";
      case NO_DEVICE_FITS -> "No one frame is at fault, but no known device gives these replies.";
      case NOT_JUDGED -> "Nothing was checked, as no frame could be read.";
      case UNSURE -> "No error was found, but the capture leaves room for one.";
      case FAIL, FAIL_ON_WARNINGS, OK -> "";
    };
  }

  /** Whether the answer is no. */
  public boolean fails() {
    return outcome.compareTo(Outcome.NOT_JUDGED) < 0;
  }

  /** Such as {@code 1 error and 0 warnings in 7 frames}. */
  public String counts() {
    String found = Wording.count(errors, "error") + " and " + Wording.count(warnings, "warning");
    if (frames == 0) {
      return found + "; no frames to check";
    }
    return found
        + " in "
        + Wording.count(frames, "frame")
        + (blank > 0 ? " (" + blank + " unread)" : "");
  }
}
