package fcpad.cli;

import fcpad.devices.Diff;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints the findings of one capture: every one as data, or as text with repeats grouped. */
final class FindingPrinter {
  /** Each mismatch is news of its own, up to this many. */
  private static final int MISMATCHES_SHOWN = 5;

  private record Cause(Kind kind, int port, @Nullable String line, String cause, long apart) {}

  private static final class Group {
    final Finding first;
    Finding last;
    long count;

    Group(Finding first) {
      this.first = first;
      last = first;
    }
  }

  private final Results results;
  private final Input input;
  private final Recording recording;
  private final Map<Cause, Group> groups = new LinkedHashMap<>();
  private long errors;
  private long warnings;
  private long mismatches;

  FindingPrinter(Results results, Input input, Recording recording) {
    this.results = results;
    this.input = input;
    this.recording = recording;
  }

  void print(Feed<Finding> findings) {
    for (Finding finding = findings.next(); finding != null; finding = findings.next()) {
      errors += finding.kind().error() ? 1 : 0;
      warnings += finding.kind().error() ? 0 : 1;
      if (results.format() == Format.TEXT) {
        group(finding);
      } else {
        results.row(input, row(finding));
      }
    }
  }

  private Row row(Finding finding) {
    Finding.Detail detail = finding.detail();
    return new Row()
        .with("kind", finding.kind().id())
        .with("severity", finding.kind().severity())
        .time("time", finding.time(), recording)
        .with("frame", finding.frame())
        .with("port", finding.port())
        .with("message", finding.message())
        .with("line", detail.line())
        .with("bit", detail.bit())
        .with("expected", detail.expected())
        .with("seen", detail.seen())
        .with("cause", detail.cause());
  }

  private void group(Finding finding) {
    boolean apart = finding.kind() == Kind.INPUT_MISMATCH && ++mismatches <= MISMATCHES_SHOWN;
    Cause cause =
        new Cause(
            finding.kind(),
            finding.port(),
            finding.detail().line(),
            finding.detail().cause(),
            apart ? mismatches : 0);
    Group group = groups.computeIfAbsent(cause, unused -> new Group(finding));
    group.last = finding;
    group.count++;
  }

  boolean fails(boolean strict) {
    return errors > 0 || (strict && warnings > 0);
  }

  /** Prints the text, errors before warnings, and its verdict. */
  void finish(Survey survey, Diff diff, boolean compared, boolean strict) {
    if (results.format() != Format.TEXT) {
      return;
    }
    List<Group> ordered = new ArrayList<>(groups.values());
    ordered.sort(Comparator.comparing(group -> !group.first.kind().error()));
    for (Group group : ordered) {
      Finding first = group.first;
      String repeats = group.count == 1 ? "" : ", " + group.count + " times";
      String span =
          group.count == 1
              ? "at " + place(first)
              : "first at " + place(first) + ", last at " + place(group.last);
      results.line(
          input,
          first.kind().severity()
              + ": "
              + first.kind().id()
              + " on port "
              + first.port()
              + repeats
              + ", "
              + span);
      results.line(input, "  " + first.contrast());
      results.line(input, "  " + first.detail().cause());
    }
    String devices =
        survey.identities().stream()
            .map(Identity::device)
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(" and "));
    String counts = Words.count(errors, "error") + " and " + Words.count(warnings, "warning");
    String scope =
        diff.frames() == 0
            ? "; no frames to check"
            : " in "
                + Words.count(diff.frames(), "frame")
                + (diff.blankFrames() > 0 ? " (" + diff.blankFrames() + " unread)" : "")
                + ", against "
                + devices
                + (compared ? " and the expected inputs" : "");
    results.line(
        input,
        "verdict: "
            + (fails(strict) || !survey.readable()
                ? "FAIL"
                : diff.blankFrames() > 0 ? "UNSURE" : "OK")
            + ", "
            + counts
            + scope);
  }

  private String place(Finding finding) {
    return Words.when(finding.time(), recording) + " (frame " + finding.frame() + ")";
  }
}
