package fcpad.cli;

import fcpad.devices.Catalog;
import fcpad.devices.Hints;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "identify",
    header = "Say which channel is which line, and which devices fit.",
    description =
        "Lists every device that the capture does not rule out, the simplest first, with the"
            + " evidence. The verdict is unique, ambiguous or none; where the capture cannot tell,"
            + " it says what capture would.",
    footer = {"  fcpad identify capture.csv", "  fcpad identify --format jsonl *.sr"},
    exitCodeList = {Status.HELP_DONE, Status.HELP_NO_TRAFFIC, Status.HELP_FAILED})
final class IdentifyCommand extends CapturesCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = Format.HELP)
  Format format = Format.TEXT;

  @Mixin WiringFlags wiring = new WiringFlags();

  @Override
  Answer prepare(Console console) {
    Hints hints = wiring.hints();
    Results results = new Results(console, format, several());
    return input -> {
      Survey survey = Survey.of(input.read(console), hints);
      Inferences inferences = new Inferences(console, input);
      inferences.warnings(survey.recording());
      inferences.say(Inferences.format(survey.recording()));
      inferences.glitches(survey);
      int status = Status.NEGATIVE;
      for (Identity port : survey.identities()) {
        status = port.verdict() == Identity.Verdict.NONE ? status : Status.DONE;
        if (format == Format.TEXT) {
          text(port).forEach(line -> results.line(input, line));
        } else {
          results.row(input, row(port));
        }
      }
      return status;
    };
  }

  private static List<String> notes(Identity port) {
    List<String> notes = new ArrayList<>(port.remarks());
    port.patterns()
        .forEach(pattern -> notes.add(pattern.kind().id() + ": " + pattern.detail().cause()));
    return notes;
  }

  private static List<String> text(Identity port) {
    String verdict =
        switch (port.verdict()) {
          case UNIQUE -> "unique: " + port.candidates().get(0).device();
          case AMBIGUOUS ->
              "ambiguous: "
                  + (port.readable() ? "the simplest that fits is " : "perhaps ")
                  + port.candidates().get(0).device();
          case NONE -> "none";
        };
    List<String> lines = new ArrayList<>(List.of("port " + port.port() + ": " + verdict));
    if (!port.wires().isEmpty()) {
      lines.add("  lines: " + Inferences.wiring(port));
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
              + Catalog.sheet(candidate.device()).name()
              + ")");
      candidate.evidence().forEach(evidence -> lines.add("       " + evidence));
    }
    port.advice().forEach(advice -> lines.add("  " + advice));
    return lines;
  }

  private Row row(Identity port) {
    Row channels = new Row();
    port.wires().forEach(wire -> channels.with(wire.role(), wire.name()));
    List<Object> candidates = new ArrayList<>();
    for (Identity.Candidate candidate : port.candidates()) {
      candidates.add(
          format == Format.CSV
              ? candidate.device()
              : new Row()
                  .with("device", candidate.device())
                  .with("evidence", candidate.evidence()));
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
    return new Row()
        .with("port", port.port())
        .with("verdict", port.verdict().id())
        .with("channels", channels)
        .with("candidates", candidates)
        .with("advice", String.join(" ", advice))
        .with("notes", notes(port));
  }
}
