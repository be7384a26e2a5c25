package fcpad.cli.print;

import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Wording;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Prints what is on a port: the answer and the wiring first, then what else might fit. */
public final class IdentityPrinter {
  private static final int MOST_SPANS = 12;

  /** The starts of a remark and of advice that the text gives in a form of its own. */
  private static final String CHANGES = "the port changes";

  private static final String RULING = "To rule ";

  private final Survey survey;
  private final NamedCapture input;
  private final ResultPrinter results;
  private final boolean verbose;

  public IdentityPrinter(
      Survey survey, NamedCapture input, ResultPrinter results, boolean verbose) {
    this.survey = survey;
    this.input = input;
    this.results = results;
    this.verbose = verbose;
  }

  public void print(Identity port) {
    if (results.format() == OutputFormat.TEXT) {
      text(port);
    } else {
      results.row(input, row(port, results.format(), survey.recording()));
    }
  }

  private static List<String> notes(Identity port, List<String> remarks) {
    List<String> notes = new ArrayList<>(remarks);
    port.patterns()
        .forEach(pattern -> notes.add(pattern.kind().id() + ": " + pattern.detail().cause()));
    return notes;
  }

  private void text(Identity port) {
    results.paragraph(input, "port " + port.port() + ": ", answer(port));
    if (!port.wires().isEmpty()) {
      results.paragraph(input, "  wiring: ", Remarks.wiring(port));
    }
    if (port.spans().size() > 1) {
      spans(port.spans());
    }
    notes(port, Remarks.beyondPatterns(port)).stream()
        .filter(note -> !note.startsWith(CHANGES))
        .forEach(note -> results.paragraph(input, "  note: ", note));
    List<String> unlikely = new ArrayList<>();
    for (Identity.Candidate candidate : port.candidates()) {
      if (candidate.equals(port.candidates().get(0))) {
        results.paragraph(input, "  why: ", String.join("; ", candidate.evidence()));
      } else if (candidate.likely() || verbose) {
        other(port, candidate);
      } else {
        unlikely.add(candidate.device());
      }
    }
    if (!unlikely.isEmpty()) {
      results.paragraph(
          input, "  unlikely: ", String.join(", ", unlikely) + " (--verbose says why)");
    }
    port.advice().stream()
        .filter(advice -> !advice.startsWith(RULING))
        .forEach(advice -> results.paragraph(input, "  next: ", advice));
  }

  private String answer(Identity port) {
    if (port.candidates().isEmpty()) {
      return port.wires().isEmpty() ? "no controller found" : "no device recognised";
    }
    String first = port.candidates().get(0).device();
    List<String> rivals = Remarks.rivals(port, first);
    if (!rivals.isEmpty()) {
      return "perhaps " + titled(first) + ", or " + Wording.list(rivals, "or");
    }
    if (port.verdict() == Identity.Verdict.UNIQUE) {
      return titled(first);
    }
    return (port.readable() ? "most likely " : "perhaps ") + titled(first);
  }

  private String titled(String device) {
    return device + " (" + survey.devices().sheet(device).name() + ")";
  }

  private void spans(List<Identity.Span> spans) {
    results.line(input, "  " + CHANGES + ":");
    int shown = verbose ? spans.size() : Math.min(spans.size(), MOST_SPANS);
    for (Identity.Span span : spans.subList(0, shown)) {
      String what =
          switch (span.state()) {
            case UNPOWERED -> "no power";
            case EMPTY -> "nothing plugged in";
            case DEVICE -> Objects.requireNonNullElse(span.device(), "an unknown device");
          };
      results.line(
          input, "    " + Wording.span(survey.recording(), span.from(), span.to()) + "  " + what);
    }
    if (shown < spans.size()) {
      results.line(input, "    and " + (spans.size() - shown) + " more (--verbose lists them)");
    }
  }

  private void other(Identity port, Identity.Candidate candidate) {
    String device = candidate.device();
    boolean takesTurns = Remarks.hasSpan(port, device);
    String lead = takesTurns ? "also" : candidate.likely() ? "or" : "unlikely";
    results.paragraph(input, "  " + lead + ": ", titled(device));
    results.paragraph(input, "      ", String.join("; ", candidate.evidence()));
    if (!takesTurns) {
      results.paragraph(
          input, "      ", "to be sure, capture " + survey.devices().sheet(device).proof());
    }
  }

  private static ResultRow row(Identity port, OutputFormat format, Recording recording) {
    ResultRow channels = new ResultRow();
    port.wires().forEach(wire -> channels.with(wire.role(), wire.name()));
    List<Object> candidates = new ArrayList<>();
    for (Identity.Candidate candidate : port.candidates()) {
      candidates.add(
          format == OutputFormat.CSV
              ? candidate.device()
              : new ResultRow()
                  .with("device", candidate.device())
                  .with("evidence", candidate.evidence())
                  .with("likely", candidate.likely()));
    }
    // With no frames to be had, the reason belongs with the advice.
    List<String> advice =
        new ArrayList<>(
            port.readable()
                ? List.of()
                : port.remarks().stream()
                    .map(
                        remark ->
                            Character.toUpperCase(remark.charAt(0)) + remark.substring(1) + ".")
                    .toList());
    advice.addAll(port.advice());
    List<Object> spans = new ArrayList<>();
    for (Identity.Span span : port.spans()) {
      spans.add(
          format == OutputFormat.CSV
              ? Objects.requireNonNullElse(span.device(), span.state().id())
                  + "@"
                  + Time.seconds(span.from())
              : new ResultRow()
                  .time("from", span.from(), recording)
                  .time("to", span.to(), recording)
                  .with("state", span.state().id())
                  .with("device", span.device()));
    }
    return new ResultRow()
        .with("port", port.port())
        .with("verdict", port.verdict().id())
        .with("channels", channels)
        .with("candidates", candidates)
        .with("advice", String.join(" ", advice))
        .with("notes", notes(port, port.remarks()))
        .with("spans", spans)
        .with(
            "guessed",
            port.wires().stream().filter(Identity.Wire::guessed).map(Identity.Wire::role).toList());
  }
}
