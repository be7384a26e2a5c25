package fcpad.devices.identify;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.bus.Suspect;
import fcpad.devices.identify.span.PortSpan;
import fcpad.devices.model.Frames;
import fcpad.devices.support.Lookahead;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A port's frames, span after span, each with the glitches that follow it. */
final class SpanFrames implements Feed<Frame> {
  private static final int MOST_GLITCHES = 1000;

  private final Recording recording;
  private final int number;
  private final Set<Integer> watchedElsewhere;
  private final List<Kind> explained;
  private final Iterator<PortSpan> spans;
  private final long end;

  /** Of the lines that have any. */
  private final Map<Role, Lookahead<CleanEdges.Glitch>> glitches = new EnumMap<>(Role.class);

  private Lookahead<Frame> frames = new Lookahead<>(() -> null);
  private Port port;
  private GuessedInputs guessed = GuessedInputs.NONE;
  private long to;
  private long count;
  private long strobesBefore;
  private long strobes;

  /** The glitches of the channels in {@code watchedElsewhere} go to the other port. */
  SpanFrames(
      ExplainedPort explained,
      Recording recording,
      boolean nearest,
      Set<Integer> watchedElsewhere) {
    this.recording = recording;
    this.watchedElsewhere = watchedElsewhere;
    this.explained = explained.notes().explained();
    port = explained.port();
    number = port.number();
    end =
        explained.spans().isEmpty() ? 0 : explained.spans().get(explained.spans().size() - 1).to();
    spans =
        explained.spans().stream()
            .filter(span -> span.suspect() != null && (nearest || span.fits()))
            .iterator();
  }

  @Override
  public @Nullable Frame next() {
    while (peek() == null && spans.hasNext()) {
      open(spans.next());
    }
    Frame frame = peek();
    if (frame == null) {
      return null;
    }
    frames.next();
    List<Finding> findings =
        frame.findings().isEmpty() && glitches.isEmpty() ? List.of() : findings(frame);
    strobes = strobesBefore + frame.strobe();
    return new Frame(
        count++,
        frame.time(),
        frame.end(),
        strobes,
        number,
        frame.device(),
        frame.complete(),
        frame.inputs(),
        frame.wire(),
        guessed.notes(frame),
        findings,
        frame.cells());
  }

  private List<Finding> findings(Frame frame) {
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : frame.findings()) {
      if (!explained.contains(finding.kind()) && finding.time() < to) {
        findings.add(new Finding(finding.kind(), finding.time(), count, number, finding.detail()));
      }
    }
    Frame next = peek();
    addGlitches(frame, next != null ? next.time() : to == Edges.NONE ? to : frame.end(), findings);
    findings.sort(Comparator.comparingLong(Finding::time));
    return findings;
  }

  private @Nullable Frame peek() {
    Frame frame = frames.peek(0);
    return frame != null && frame.time() < to ? frame : null;
  }

  private void open(PortSpan span) {
    Suspect suspect = requireNonNull(span.suspect());
    Recording part = recording.from(span.from() - 1);
    port = suspect.port().numbered(number);
    guessed = GuessedInputs.of(suspect, number);
    // The last span goes on into whatever has come since the capture was surveyed.
    to = span.to() == end ? Edges.NONE : span.to();
    strobesBefore = count == 0 ? 0 : strobes + 1;
    frames = new Lookahead<>(suspect.device().read(port, part));
    glitches.clear();
    port.lines()
        .forEach(
            (role, line) -> {
              Lookahead<CleanEdges.Glitch> feed = new Lookahead<>(line.glitches(part));
              if (!watchedElsewhere.contains(line.channel()) && feed.peek(0) != null) {
                glitches.put(role, feed);
              }
            });
  }

  private void addGlitches(Frame frame, long until, List<Finding> findings) {
    for (Map.Entry<Role, Lookahead<CleanEdges.Glitch>> line : glitches.entrySet()) {
      Lookahead<CleanEdges.Glitch> feed = line.getValue();
      for (CleanEdges.Glitch glitch = feed.peek(0);
          glitch != null && glitch.time() < until;
          glitch = feed.peek(0)) {
        feed.next();
        // A glitch that the device obeyed is reported as that, and not as noise too.
        if (findings.size() < MOST_GLITCHES && !Frames.has(frame, Kind.DOUBLE_SHIFT)) {
          findings.add(finding(line.getKey(), glitch));
        }
      }
    }
  }

  private Finding finding(Role role, CleanEdges.Glitch glitch) {
    PortLine line = port.line(role);
    return new Finding(
        Kind.GLITCH,
        glitch.time(),
        count,
        number,
        new Finding.Detail(
            port.label(role),
            null,
            "no pulse under " + Time.format(line.shortest(glitch.high())),
            "one of " + Time.format(glitch.width()) + " to " + Phrases.level(glitch.high()),
            line.bounces()
                ? "It was filtered out: a worn or dirty contact, or noise."
                : "It was filtered out: crosstalk or ringing, often in the probe leads. Shorten the"
                    + " ground lead."));
  }
}
