package fcpad.cli.plot;

import fcpad.cli.plot.Diagram.Carries;
import fcpad.cli.plot.Diagram.Lane;
import fcpad.cli.print.CheckedCapture;
import fcpad.cli.print.FindingGroups;
import fcpad.cli.text.Wording;
import fcpad.devices.Cell;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Packet;
import fcpad.devices.Survey;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses what a plot shows: one frame, a range of time, or channels that mean nothing yet. */
public final class Excerpts {
  private static final int MOST_CHANNELS = 32;

  /** As many edges of one channel as a terminal shows apart. */
  private static final int OPENING_EDGES = 24;

  /** Longer than any poll; for one whose bits could not be placed. */
  private static final long LONGEST_POLL = 2 * Time.MS;

  private Excerpts() {}

  /** One packet that is no frame. */
  static Diagram packet(Survey survey, Packet packet) {
    Recording recording = survey.recording();
    long margin = (packet.end() - packet.time()) / 20 + 1;
    long last = packet.findings().stream().mapToLong(Finding::time).reduce(packet.end(), Math::max);
    List<Identity> own =
        survey.identities().stream().filter(port -> port.port() == packet.port()).toList();
    DiagramBuilder builder =
        new DiagramBuilder(
            recording,
            own,
            Math.max(recording.start(), packet.time() - margin),
            Math.min(recording.end(), last + margin));
    builder.add(packet);
    String caption =
        "packet "
            + packet.number()
            + " at "
            + Wording.when(packet.time(), recording)
            + ", port "
            + packet.port()
            + ": "
            + packet.meaning();
    return builder.finish(List.of(caption), packet.time(), false);
  }

  public static Diagram frame(Survey survey, List<Identity> ports, FrameInContext context) {
    return frame(survey, ports, context, null);
  }

  /** {@code faulty} is an earlier packet whose fault has this frame's number. */
  static Diagram frame(
      Survey survey, List<Identity> ports, FrameInContext context, @Nullable Packet faulty) {
    Recording recording = survey.recording();
    Frame frame = context.frame();
    List<Frame> shown =
        Stream.of(frame, context.beside())
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingInt(Frame::port))
            .toList();
    long first = shown.stream().mapToLong(Frame::time).min().orElseThrow();
    long last =
        Math.max(end(context, recording), shown.stream().mapToLong(Frame::end).max().orElseThrow());
    boolean change = FrameInContext.isChange(frame);
    long margin =
        (last - first) / (change ? 4 : Math.max(12, frame.cells().size() * shown.size())) + 1;
    long from = Math.min(first - lead(frame), faulty == null ? first : faulty.time());
    long to = last;
    for (Frame one : shown) {
      for (Finding finding : one.findings()) {
        from = Math.min(from, finding.time());
        to = Math.max(to, finding.time() + margin / 2);
      }
    }
    from = Math.max(recording.start(), from - margin);
    to = Math.min(recording.end(), to + (change ? margin : margin / 2 + 1));
    if (change && context.before() != null) {
      from = Math.max(from, context.before().time());
    }
    List<Identity> own =
        ports.stream()
            .filter(port -> shown.stream().anyMatch(one -> one.port() == port.port()))
            .toList();
    DiagramBuilder builder = new DiagramBuilder(recording, own, from, Math.max(to, from + 1));
    (change ? Stream.of(context.before(), frame, context.after()) : shown.stream())
        .filter(Objects::nonNull)
        .forEach(builder::add);
    if (faulty != null && faulty.time() < first) {
      builder.add(faulty);
    }
    builder.add(survey.packetsFrom(first));
    List<String> captions = new ArrayList<>();
    for (Frame one : shown) {
      captions.add(caption(one, recording));
      // Where there are findings, the notes repeat them.
      if (one.findings().isEmpty()) {
        one.notes().forEach(note -> captions.add("note: " + note));
      }
    }
    return builder.finish(captions, first, false);
  }

  /** Room for a page that was on the lines before the scan began, as a Genesis pad's first is. */
  private static long lead(Frame frame) {
    long pages = frame.cells().stream().mapToLong(Cell::time).distinct().count();
    boolean early = frame.cells().stream().anyMatch(cell -> cell.from() < frame.time());
    return early && pages > 1 ? (frame.end() - frame.time()) / (pages - 1) : 0;
  }

  /** A state of switches lasts until the next. */
  private static long end(FrameInContext context, Recording recording) {
    Frame frame = context.frame();
    long next = context.after() == null ? recording.end() : context.after().time();
    if (FrameInContext.isChange(frame)) {
      return next;
    }
    return frame.end() > frame.time() ? frame.end() : Math.min(next, frame.time() + LONGEST_POLL);
  }

  private static String caption(Frame frame, Recording recording) {
    return "frame "
        + frame.number()
        + " at "
        + Wording.when(frame.time(), recording)
        + ", port "
        + frame.port()
        + ", "
        + frame.device()
        + ": "
        + Wording.inputs(frame)
        + (frame.complete() || frame.blank() ? "" : " (incomplete)");
  }

  static Diagram range(CheckedCapture capture, PlotRequest.Range range) {
    Survey survey = capture.survey();
    long from = range.from();
    long to = range.to();
    List<Identity> ports = survey.identities();
    DiagramBuilder builder = new DiagramBuilder(survey.recording(), ports, from, to);
    Map<Integer, Frame> earlier = new TreeMap<>();
    Map<Integer, Long> counts = new TreeMap<>();
    Feed<Frame> frames = capture.frames();
    Frame frame = frames.next();
    for (; frame != null && range.startsAfter(frame.time()); frame = frames.next()) {
      earlier.put(frame.port(), frame);
    }
    earlier.values().forEach(builder::add);
    for (; frame != null && range.has(frame.time()); frame = frames.next()) {
      builder.add(frame);
      counts.merge(frame.port(), 1L, Long::sum);
    }
    builder.add(survey.packets());
    StringBuilder caption = new StringBuilder(Wording.span(survey.recording(), from, to));
    for (Identity port : ports) {
      if (port.device() != null) {
        caption.append("; port ").append(port.port()).append(", ").append(port.device());
        if (counts.containsKey(port.port())) {
          caption.append(": ").append(Wording.count(counts.getOrDefault(port.port(), 0L), "frame"));
        }
      }
    }
    return builder.finish(List.of(caption.toString()), from, true);
  }

  /** The channels as captured; of very many, those that move. */
  public static Diagram raw(Recording recording, List<Identity> ports, long from, long to) {
    int all = recording.channels().size();
    List<Integer> channels =
        IntStream.range(0, all)
            .boxed()
            .sorted(Comparator.comparing(channel -> recording.edgeCount(channel) == 0))
            .limit(MOST_CHANNELS)
            .sorted()
            .toList();
    List<Lane> lanes = new ArrayList<>();
    for (int channel : channels) {
      String role =
          ports.stream()
              .flatMap(port -> port.wires().stream())
              .filter(wire -> wire.channel() == channel)
              .map(Identity.Wire::role)
              .findFirst()
              .orElse("");
      String name = recording.channels().get(channel);
      lanes.add(
          new Lane(
              name,
              role.equalsIgnoreCase(name) ? "" : role,
              channel,
              false,
              Carries.BITS,
              List.of(),
              List.of(),
              List.of()));
    }
    String which =
        (all > channels.size() ? channels.size() + " of " : "") + Wording.count(all, "channel");
    return new Diagram(
        recording,
        List.of(Wording.span(recording, from, to) + "; " + which + ", not decoded"),
        TimeAxis.of(recording, channels, from, to, from, 0),
        lanes,
        Diagram.Note.of(new FindingGroups().with(ports), recording));
  }

  /** From just before the first edge, for as long as the edges can be told apart. */
  public static Diagram opening(Recording recording, List<Identity> ports) {
    long first = Edges.NONE;
    long to = Edges.NONE;
    for (int channel = 0; channel < recording.channels().size(); channel++) {
      Edges line = recording.edges(channel);
      first = Math.min(first, line.next());
      for (int edge = 0; edge < OPENING_EDGES && line.next() != Edges.NONE; edge++) {
        line.step();
      }
      to = Math.min(to, line.next());
    }
    return to == Edges.NONE
        ? raw(recording, ports, recording.start(), recording.end())
        : raw(recording, ports, Math.max(recording.start(), first - (to - first) / 20 - 1), to);
  }
}
