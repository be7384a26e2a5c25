package fcpad.cli.print;

import fcpad.cli.file.NamedCapture;
import fcpad.devices.DeviceSet;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Prints what is on a port: its lines, and the devices that fit. */
public final class IdentityPrinter {
  private IdentityPrinter() {}

  public static void print(
      Identity port, Survey survey, NamedCapture input, ResultPrinter results) {
    if (results.format() == OutputFormat.TEXT) {
      text(port, survey.devices()).forEach(line -> results.line(input, line));
    } else {
      results.row(input, row(port, results.format(), survey.recording()));
    }
  }

  private static List<String> notes(Identity port) {
    List<String> notes = new ArrayList<>(port.remarks());
    port.patterns()
        .forEach(pattern -> notes.add(pattern.kind().id() + ": " + pattern.detail().cause()));
    return notes;
  }

  private static List<String> text(Identity port, DeviceSet devices) {
    String verdict =
        switch (port.verdict()) {
          case UNIQUE -> "unique: " + port.candidates().get(0).device();
          case AMBIGUOUS ->
              "ambiguous: "
                  + (port.readable() ? "the likeliest is " : "perhaps ")
                  + port.candidates().get(0).device();
          case NONE -> "none";
        };
    List<String> lines = new ArrayList<>(List.of("port " + port.port() + ": " + verdict));
    if (!port.wires().isEmpty()) {
      lines.add("  lines: " + Remarks.wiring(port));
    }
    notes(port).forEach(note -> lines.add("  note: " + note));
    int rank = 1;
    for (Identity.Candidate candidate : port.candidates()) {
      lines.add(
          "  "
              + rank++
              + ". "
              + candidate.device()
              + " ("
              + devices.sheet(candidate.device()).name()
              + ")");
      candidate.evidence().forEach(evidence -> lines.add("       " + evidence));
    }
    port.advice().forEach(advice -> lines.add("  " + advice));
    return lines;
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
        .with("notes", notes(port))
        .with("spans", spans)
        .with(
            "guessed",
            port.wires().stream().filter(Identity.Wire::guessed).map(Identity.Wire::role).toList());
  }
}
