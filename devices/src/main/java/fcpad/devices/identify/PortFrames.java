package fcpad.devices.identify;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.model.Frames;
import fcpad.devices.model.InputEdits;
import fcpad.devices.support.Lookahead;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A port's frames, each with the glitches that follow it, less what a whole-capture fault explains.
 */
public final class PortFrames implements Feed<Frame> {
  private static final int MOST_GLITCHES = 1000;

  private final Attachment attachment;
  private final Lookahead<Frame> frames;
  private final Map<Role, Lookahead<CleanEdges.Glitch>> glitches = new EnumMap<>(Role.class);
  private boolean dead;

  /** Two ports share a latch, whose glitches go to the {@code first}. */
  public PortFrames(Attachment attachment, Recording recording, boolean first) {
    this.attachment = attachment;
    frames = new Lookahead<>(requireNonNull(attachment.device).read(attachment.port, recording));
    for (Map.Entry<Role, PortLine> line : attachment.port.lines().entrySet()) {
      if (first || line.getKey() != Role.LATCH) {
        glitches.put(line.getKey(), new Lookahead<>(line.getValue().glitches(recording)));
      }
    }
  }

  @Override
  public @Nullable Frame next() {
    Frame frame = frames.next();
    if (frame == null) {
      return null;
    } else if (frame.time() >= attachment.deadFrom) {
      frame = blank(frame);
    }
    List<Finding> findings = new ArrayList<>(frame.findings());
    for (Kind kind : attachment.explained) {
      findings.removeIf(finding -> finding.kind() == kind);
    }
    if (attachment.deadFrom != Long.MAX_VALUE) {
      // The edge at which the line stuck is that same fault.
      findings.removeIf(
          finding ->
              finding.kind() == Kind.UNCLOCKED_CHANGE && finding.time() == attachment.deadFrom);
    }
    Frame next = frames.peek(0);
    for (Map.Entry<Role, Lookahead<CleanEdges.Glitch>> line : glitches.entrySet()) {
      for (CleanEdges.Glitch glitch = line.getValue().peek(0);
          glitch != null && (next == null || glitch.time() < next.time());
          glitch = line.getValue().peek(0)) {
        line.getValue().next();
        if (findings.size() < MOST_GLITCHES) {
          findings.add(finding(frame, line.getKey(), glitch));
        }
      }
    }
    if (findings.size() > 1) {
      findings.sort(Comparator.comparingLong(Finding::time));
    }
    return Frames.with(frame, frame.number(), findings);
  }

  private Finding finding(Frame frame, Role role, CleanEdges.Glitch glitch) {
    PortLine line = attachment.port.line(role);
    return new Finding(
        Kind.GLITCH,
        glitch.time(),
        frame.number(),
        frame.port(),
        new Finding.Detail(
            role.label(frame.port()),
            null,
            "no pulse under " + Time.format(line.shortest(glitch.high())),
            "one of " + Time.format(glitch.width()) + " to " + Phrases.level(glitch.high()),
            line.bounces()
                ? "It was filtered out: a worn or dirty contact, or noise."
                : "It was filtered out: crosstalk or ringing, often in the probe leads. Shorten the"
                    + " ground lead."));
  }

  /** A line stuck low is not every button pressed. */
  private Frame blank(Frame frame) {
    List<Finding> findings = new ArrayList<>();
    if (!dead) {
      findings.add(
          new Finding(
              Kind.STUCK_LINE,
              frame.time(),
              frame.number(),
              frame.port(),
              new Finding.Detail(
                  frame.wire().keySet().stream().findFirst().orElse(null),
                  null,
                  "a reply",
                  "a line that stays low from here to the end",
                  "It is shorted to ground, or the pad lost power or was pulled from a port with no"
                      + " pull-up. A console reads this as every button pressed.")));
    }
    dead = true;
    return new Frame(
        frame.number(),
        frame.time(),
        frame.end(),
        frame.strobe(),
        frame.port(),
        frame.device(),
        false,
        InputEdits.IDLE,
        frame.wire(),
        List.of("the line is stuck low"),
        findings,
        List.of());
  }
}
