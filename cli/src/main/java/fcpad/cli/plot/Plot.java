package fcpad.cli.plot;

import fcpad.cli.print.CheckedCapture;
import fcpad.cli.text.Wording;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Packet;
import fcpad.devices.Survey;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One picture of a capture, for a terminal or as SVG. */
public final class Plot {
  public static final int LEAST_WIDTH = 24;
  public static final int MOST_WIDTH = 2000;

  /** What a terminal must be able to show, or else the text is drawn in ASCII. */
  public static final String BOX_CHARACTERS = TextPlot.Glyphs.BOXES.all();

  /** One change of a stick says little, so this many are shown. */
  private static final int CHANGES_SHOWN = 12;

  private final Diagram diagram;
  private final @Nullable String choice;

  private Plot(Diagram diagram, @Nullable String choice) {
    this.diagram = diagram;
    this.choice = choice;
  }

  public static Plot of(CheckedCapture capture, PlotRequest request) {
    Survey survey = capture.survey();
    Recording recording = survey.recording();
    PlotRequest.Range range = request.range(recording);
    if (request.ranged() && (survey.hasPackets() || survey.nearestFrames().next() != null)) {
      return new Plot(Excerpts.range(capture, range), null);
    }
    FrameInContext context = request.choose(capture);
    Packet packet = request.framed() ? null : moreTelling(survey, context);
    if (packet != null) {
      String reason =
          hasError(packet.findings()) ? "the first packet with an error" : "the first packet";
      return new Plot(Excerpts.packet(survey, packet), reason);
    } else if (context == null) {
      return channels(recording, survey.identities(), request);
    }
    Frame frame = context.frame();
    if (!request.framed() && FrameInContext.isChange(frame) && frame.findings().isEmpty()) {
      return new Plot(firstChanges(capture, frame.port()), "the first changes");
    }
    return new Plot(
        Excerpts.frame(survey, survey.identities(), context, faultyBefore(survey, frame)),
        request.frame() == null ? PlotRequest.reason(frame) : null);
  }

  /** A packet with an error that no frame has before it; with no frames, failing that the first. */
  private static @Nullable Packet moreTelling(Survey survey, @Nullable FrameInContext context) {
    long until =
        context != null && hasError(context.frame().findings())
            ? context.frame().time()
            : Edges.NONE;
    Feed<Packet> packets = survey.packets();
    Packet first = packets.next();
    for (Packet next = first; next != null && next.time() < until; next = packets.next()) {
      if (hasError(next.findings())) {
        return next;
      }
    }
    return context == null ? first : null;
  }

  /** The last packet since the frame before that is no frame, and has a finding. */
  private static @Nullable Packet faultyBefore(Survey survey, Frame frame) {
    Packet faulty = null;
    Feed<Packet> packets = survey.packets();
    for (Packet next = packets.next();
        next != null && next.time() < frame.time();
        next = packets.next()) {
      if (next.port() == frame.port() && (next.frame() != null || !next.findings().isEmpty())) {
        faulty = next.frame() == null ? next : null;
      }
    }
    return faulty;
  }

  private static boolean hasError(List<Finding> findings) {
    return findings.stream().anyMatch(finding -> finding.kind().error());
  }

  /** Every channel, with nothing decoded. */
  public static Plot raw(Recording recording, PlotRequest request) {
    return channels(recording, List.of(), request);
  }

  private static Plot channels(Recording recording, List<Identity> ports, PlotRequest request) {
    if (request.ranged()) {
      PlotRequest.Range range = request.range(recording);
      return new Plot(Excerpts.raw(recording, ports, range.from(), range.to()), null);
    }
    Diagram diagram = Excerpts.opening(recording, ports);
    String whole = Wording.span(recording, recording.start(), recording.end());
    return new Plot(
        diagram, diagram.axis().to() < recording.end() ? "the first edges of " + whole : null);
  }

  private static Diagram firstChanges(CheckedCapture capture, int port) {
    Survey survey = capture.survey();
    Recording recording = survey.recording();
    long first = recording.start();
    long last = recording.end();
    Feed<Frame> frames = capture.frames();
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      if (frame.port() == port && frame.number() == 1) {
        first = frame.time();
      } else if (frame.port() == port && frame.number() > CHANGES_SHOWN) {
        last = frame.time() - Wording.ROUNDING - 1;
        break;
      }
    }
    return Excerpts.range(
        capture,
        new PlotRequest.Range(Math.max(recording.start(), first - (last - first) / 10), last));
  }

  /** What was picked for the user, such as "the first frame with an error"; else null. */
  public @Nullable String choice() {
    return choice;
  }

  public List<String> text(int width, boolean ascii, boolean colour) {
    return TextPlot.lines(
        diagram,
        Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, width)),
        ascii ? TextPlot.Glyphs.ASCII : TextPlot.Glyphs.BOXES,
        colour);
  }

  public String svg(String title) {
    return SvgPlot.of(diagram, title);
  }
}
