package fcpad.cli.print;

import static java.util.Objects.requireNonNull;

import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Columns;
import fcpad.devices.Diff;
import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.Lesson;
import fcpad.devices.Survey;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints what was learned of an unknown device: its lines, its layout and what is in doubt. */
public final class LessonPrinter {
  /**
   * A device that the host reads for the wrong length is hardly the one that it was written for.
   */
  private static final Set<Kind> MISREAD = EnumSet.of(Kind.SHORT_POLL, Kind.OVER_READ);

  private final List<String> known;
  private final NamedCapture input;
  private final ResultPrinter results;

  public LessonPrinter(Survey survey, NamedCapture input, ResultPrinter results) {
    known = survey.readable() ? healthyDevices(survey) : List.of();
    this.input = input;
    this.results = results;
  }

  public void print(Lesson lesson) {
    if (results.format() == OutputFormat.TEXT) {
      text(lesson);
      return;
    }
    lesson.wires().forEach(wire -> row("line", wire.name(), wire.role(), ""));
    lesson
        .fields()
        .forEach(field -> row(field.kind(), field.place(), field.meaning(), field.evidence()));
    lesson.doubts().forEach(doubt -> row("unsettled", "", "", doubt));
    known.forEach(id -> row("fits", "", id, ""));
  }

  private void row(String kind, String place, String meaning, String evidence) {
    results.row(
        new ResultRow()
            .with("kind", kind)
            .with("place", place)
            .with("meaning", meaning)
            .with("evidence", evidence));
  }

  private void text(Lesson lesson) {
    fitting().forEach(line -> results.paragraph(input, "", line));
    results.paragraph(input, "found: ", lesson.summary());
    results.line(
        "lines: "
            + lesson.wires().stream()
                .map(wire -> wire.role() + "=" + wire.name())
                .collect(Collectors.joining(",")));
    results.line("");
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("place", "kind", "meaning", "evidence")));
    lesson
        .fields()
        .forEach(
            field ->
                rows.add(List.of(field.place(), field.kind(), field.meaning(), field.evidence())));
    Columns.table(rows, rows.get(0).size()).forEach(results::line);
    if (!lesson.doubts().isEmpty()) {
      results.line("");
      results.line("Not settled:");
      lesson.doubts().forEach(doubt -> results.paragraph(input, "- ", doubt));
    }
  }

  /** Those that explain the whole capture with no error. */
  private static List<String> healthyDevices(Survey survey) {
    Diff findings = new Diff(survey);
    for (Finding finding = findings.next(); finding != null; finding = findings.next()) {
      if (finding.kind().error() || MISREAD.contains(finding.kind())) {
        return List.of();
      }
    }
    return survey.identities().stream()
        .filter(Identity::readable)
        .map(port -> requireNonNull(port.device()))
        .distinct()
        .toList();
  }

  /** A sentence if a known device fits; else nothing. */
  public List<String> fitting() {
    return known.isEmpty()
        ? List.of()
        : List.of(
            "A known device fits this capture: "
                + String.join(" and ", known)
                + ". If that is what you have, it needs no model: try fcpad decode.");
  }

  /** For a capture in which there is no port to learn. */
  public String whyNothing() {
    List<String> sentences =
        new ArrayList<>(List.of("found no shift register or select line that a device answers."));
    sentences.addAll(fitting());
    if (sentences.size() == 1) {
      sentences.add("fcpad identify says what the capture does show; --map names the lines.");
    }
    return String.join(" ", sentences);
  }
}
