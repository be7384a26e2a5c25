package fcpad.cli.print;

import fcpad.cli.console.Console;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Wording;
import fcpad.devices.Finding;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Tells the user, on stderr, what was inferred about a capture, and what is in doubt. */
public final class Remarks {
  private static final int MOST_RIVALS = 3;

  private final Console console;
  private final NamedCapture input;
  private final Set<String> said = new HashSet<>();

  public Remarks(Console console, NamedCapture input) {
    this.console = console;
    this.input = input;
  }

  /** Says each thing once, however often a growing capture is surveyed. */
  public void say(String message) {
    if (said.add(message)) {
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
    String lead = format(survey.recording()) + "; ";
    for (Identity port : survey.identities()) {
      String where = survey.identities().size() > 1 ? "port " + port.port() + ": " : "";
      if (!port.wires().isEmpty()) {
        say(lead + where + summary(port));
        lead = "";
      }
      for (String remark : patterns ? beyondPatterns(port) : port.remarks()) {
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

  /** The remarks that no fault of the whole capture says again. */
  static List<String> beyondPatterns(Identity port) {
    List<String> remarks = new ArrayList<>(port.remarks());
    for (Finding pattern : port.patterns()) {
      String cause = pattern.detail().cause().toLowerCase(Locale.ROOT);
      remarks.removeIf(remark -> cause.contains(remark.toLowerCase(Locale.ROOT)));
    }
    return remarks;
  }

  /** The device and its lines. Channels that are named for their lines need no mention. */
  private static String summary(Identity port) {
    String device = port.device();
    if (device == null || !port.readable()) {
      return "lines " + wiring(port) + " (override: --map)";
    }
    boolean named =
        port.wires().stream()
            .allMatch(wire -> wire.role().equalsIgnoreCase(wire.name()) && !wire.inverted());
    String found = device + (named ? "" : " on " + wiring(port));
    List<String> rivals = rivals(port, device);
    if (rivals.isEmpty()) {
      return found;
    }
    List<String> told = rivals.subList(0, Math.min(rivals.size(), MOST_RIVALS));
    return found + "; it could also be " + Wording.list(told, "or") + " (see identify)";
  }

  /** Those that fit about as well as a device, and not just at another time. */
  static List<String> rivals(Identity port, String device) {
    return port.candidates().stream()
        .filter(Identity.Candidate::likely)
        .map(Identity.Candidate::device)
        .filter(other -> !other.equals(device) && !hasSpan(port, other))
        .toList();
  }

  static boolean hasSpan(Identity port, String device) {
    return port.spans().size() > 1
        && port.spans().stream().anyMatch(span -> device.equals(span.device()));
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
