package fcpad.cli.print;

import fcpad.cli.file.NamedCapture;
import fcpad.devices.Diff;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Kind;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the findings of one capture: every one as data, or as text with repeats grouped. */
public final class FindingPrinter {
  /** Each mismatch is news of its own, up to this many. */
  private static final int MISMATCHES_SHOWN = 5;

  private final ResultPrinter results;
  private final NamedCapture input;
  private final Recording recording;
  private final FindingGroups findingGroups = new FindingGroups();
  private final Map<Kind, Long> found = new EnumMap<>(Kind.class);
  private long mismatches;

  public FindingPrinter(ResultPrinter results, NamedCapture input, Recording recording) {
    this.results = results;
    this.input = input;
    this.recording = recording;
  }

  public void print(Feed<Finding> findings) {
    for (Finding finding = findings.next(); finding != null; finding = findings.next()) {
      found.merge(finding.kind(), 1L, Long::sum);
      if (results.format() == OutputFormat.TEXT) {
        group(finding);
      } else {
        results.row(input, row(finding));
      }
    }
  }

  private ResultRow row(Finding finding) {
    Finding.Detail detail = finding.detail();
    return new ResultRow()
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
    if (finding.kind() == Kind.INPUT_MISMATCH && ++mismatches <= MISMATCHES_SHOWN) {
      findingGroups.addApart(finding);
    } else {
      findingGroups.add(finding, false);
    }
  }

  public boolean fails(boolean strict) {
    return found.keySet().stream().anyMatch(kind -> strict || kind.error());
  }

  /** Prints the text, errors before warnings, and its verdict. */
  public DiffVerdict finish(Survey survey, Diff diff, boolean compared, boolean strict) {
    DiffVerdict verdict = DiffVerdict.of(survey, found, diff.frames(), diff.blankFrames(), strict);
    if (results.format() != OutputFormat.TEXT) {
      return verdict;
    }
    for (FindingGroups.Group group : findingGroups.errorsFirst()) {
      String last =
          group.count() == 1 ? "" : ", last at " + FindingGroups.place(group.last(), recording);
      results.line(input, group.heading(recording) + last);
      results.paragraph(input, "  ", group.first.contrast());
      results.paragraph(input, "  ", group.first.detail().cause());
    }
    String devices =
        survey.identities().stream()
            .flatMap(
                port ->
                    Stream.concat(
                        port.spans().stream().map(Identity.Span::device), Stream.of(port.device())))
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(" and "));
    String against = ", against " + devices + (compared ? " and the expected inputs" : "");
    if (!verdict.meaning().isEmpty()) {
      results.paragraph(input, "", verdict.meaning());
    }
    results.line(
        input,
        "verdict: "
            + verdict.word()
            + ", "
            + verdict.counts()
            + (diff.frames() == 0 ? "" : against));
    return verdict;
  }
}
