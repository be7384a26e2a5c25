package fcpad.cli.print;

import fcpad.cli.console.Console;
import fcpad.cli.file.NamedCapture;
import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Tells the user, on stderr, what was inferred about a capture and how to override it. */
public final class Remarks {
  private final Console console;
  private final NamedCapture input;
  private final Set<String> said = new HashSet<>();

  /** The job cannot be done without the user's help, so even {@code -q} must say why. */
  private boolean stuck;

  public Remarks(Console console, NamedCapture input) {
    this.console = console;
    this.input = input;
  }

  /** Says each thing once, however often a growing capture is surveyed. */
  public void say(String message) {
    if (!said.add(message)) {
      return;
    }
    if (stuck) {
      console.complain(input.name() + ": " + message);
    } else {
      console.remark(input.name() + ": " + message);
    }
  }

  public static String format(Recording recording) {
    Header header = recording.header();
    return header.format() + (header.rate() > 0 ? " at " + Time.formatRate(header.rate()) : "");
  }

  static String wiring(Identity port) {
    StringJoiner wires = new StringJoiner(",");
    for (Identity.Wire wire : port.wires()) {
      wires.add(wire.role() + "=" + wire.name() + (wire.inverted() ? " (inverted)" : ""));
    }
    return wires.toString();
  }

  public void warnings(Recording recording) {
    for (String warning : recording.warnings()) {
      say("warning: " + warning);
    }
  }

  /** The format, the lines and the device; {@code patterns} unless the results will list them. */
  public void survey(Survey survey, boolean patterns) {
    warnings(survey.recording());
    stuck = survey.needsMap();
    String lead = format(survey.recording()) + "; ";
    for (Identity port : survey.identities()) {
      String where = survey.identities().size() > 1 ? "port " + port.port() + ": " : "";
      if (!port.wires().isEmpty()) {
        say(
            lead
                + where
                + (port.readable() ? port.device() + rivals(port) + " on " : "")
                + wiring(port)
                + (port.readable() ? " (override: --device, --map)" : " (override: --map)"));
        lead = "";
      }
      for (String remark : port.remarks()) {
        say(where + remark);
      }
      for (Finding pattern : patterns ? port.patterns() : List.<Finding>of()) {
        say(where + "warning: " + pattern.kind().id() + ": " + pattern.detail().cause());
      }
      if (!survey.readable() && !port.advice().isEmpty()) {
        say(where + port.advice().get(0));
      }
    }
  }

  private static String rivals(Identity port) {
    long others =
        port.candidates().stream()
            .filter(candidate -> !candidate.device().equals(port.device()))
            .filter(
                candidate ->
                    port.spans().stream()
                        .noneMatch(span -> candidate.device().equals(span.device())))
            .count();
    return others == 0
        ? ""
        : " (" + others + (others == 1 ? " other fits" : " others fit") + " too; see identify)";
  }

  public void glitches(Survey survey) {
    StringJoiner counts = new StringJoiner(", ");
    for (Map.Entry<String, Long> line : survey.glitches().entrySet()) {
      counts.add(
          line.getValue()
              + (line.getValue() == 1 ? " glitch on " : " glitches on ")
              + line.getKey());
    }
    if (counts.length() > 0) {
      say("filtered " + counts + " (override: --glitch)");
    }
  }
}
