package fcpad.cli;

import fcpad.cli.Scene.Carries;
import fcpad.cli.Scene.Lane;
import fcpad.devices.Cell;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Edges;
import fcpad.formats.Header;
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

/** Chooses what a plot shows: one frame, a range of time, or channels that mean nothing yet. */
final class Scenes {
  private static final int MOST_CHANNELS = 32;

  /** As many edges of one channel as a terminal shows apart. */
  private static final int OPENING_EDGES = 24;

  /** Longer than any poll; for one whose bits could not be placed. */
  private static final long LONGEST_POLL = 2 * Time.MS;

  private Scenes() {}

  static Scene frame(Recording recording, List<Identity> ports, Moment moment) {
    Frame frame = moment.frame();
    List<Frame> shown =
        Stream.of(frame, moment.beside())
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingInt(Frame::port))
            .toList();
    long first = shown.stream().mapToLong(Frame::time).min().orElseThrow();
    long last =
        Math.max(end(moment, recording), shown.stream().mapToLong(Frame::end).max().orElseThrow());
    boolean change = Moment.isChange(frame);
    long margin =
        (last - first) / (change ? 4 : Math.max(12, frame.cells().size() * shown.size())) + 1;
    long from = first - lead(frame);
    long to = last;
    for (Frame one : shown) {
      for (Finding finding : one.findings()) {
        from = Math.min(from, finding.time());
        to = Math.max(to, finding.time() + margin / 2);
      }
    }
    from = Math.max(recording.start(), from - margin);
    to = Math.min(recording.end(), to + (change ? margin : margin / 2 + 1));
    if (change && moment.before() != null) {
      from = Math.max(from, moment.before().time());
    }
    List<Identity> own =
        ports.stream()
            .filter(port -> shown.stream().anyMatch(one -> one.port() == port.port()))
            .toList();
    Sketch sketch = new Sketch(recording, own, from, Math.max(to, from + 1));
    (change ? Stream.of(moment.before(), frame, moment.after()) : shown.stream())
        .filter(Objects::nonNull)
        .forEach(sketch::add);
    List<String> captions = new ArrayList<>();
    for (Frame one : shown) {
      captions.add(caption(one, recording));
      // Where there are findings, the notes repeat them.
      if (one.findings().isEmpty()) {
        one.notes().forEach(note -> captions.add("note: " + note));
      }
    }
    return sketch.finish(captions, first, false);
  }

  /** Room for a page that was on the lines before the scan began, as a Genesis pad's first is. */
  private static long lead(Frame frame) {
    long pages = frame.cells().stream().mapToLong(Cell::time).distinct().count();
    boolean early = frame.cells().stream().anyMatch(cell -> cell.from() < frame.time());
    return early && pages > 1 ? (frame.end() - frame.time()) / (pages - 1) : 0;
  }

  /** A state of switches lasts until the next. */
  private static long end(Moment moment, Recording recording) {
    Frame frame = moment.frame();
    long next = moment.after() == null ? recording.end() : moment.after().time();
    if (Moment.isChange(frame)) {
      return next;
    }
    return frame.end() > frame.time() ? frame.end() : Math.min(next, frame.time() + LONGEST_POLL);
  }

  private static String caption(Frame frame, Recording recording) {
    return "frame "
        + frame.number()
        + " at "
        + Words.when(frame.time(), recording)
        + ", port "
        + frame.port()
        + ", "
        + frame.device()
        + ": "
        + inputs(frame)
        + (frame.complete() || frame.blank() ? "" : " (incomplete)");
  }

  static String inputs(Frame frame) {
    return frame.blank() ? "unread" : frame.inputs().describe();
  }

  static Scene range(Survey survey, long from, long to) {
    List<Identity> ports = survey.identities();
    Sketch sketch = new Sketch(survey.recording(), ports, from, to);
    Map<Integer, Frame> earlier = new TreeMap<>();
    Map<Integer, Long> counts = new TreeMap<>();
    Feed<Frame> frames = survey.nearestFrames();
    Frame frame = frames.next();
    for (; frame != null && frame.time() < from; frame = frames.next()) {
      earlier.put(frame.port(), frame);
    }
    earlier.values().forEach(sketch::add);
    for (; frame != null && frame.time() <= to; frame = frames.next()) {
      sketch.add(frame);
      counts.merge(frame.port(), 1L, Long::sum);
    }
    StringBuilder caption = new StringBuilder(span(survey.recording(), from, to));
    for (Identity port : ports) {
      if (port.device() != null) {
        caption.append("; port ").append(port.port()).append(", ").append(port.device());
        if (counts.containsKey(port.port())) {
          caption.append(": ").append(Words.count(counts.getOrDefault(port.port(), 0L), "frame"));
        }
      }
    }
    return sketch.finish(List.of(caption.toString()), from, true);
  }

  /** The channels as captured; of very many, those that move. */
  static Scene raw(Recording recording, List<Identity> ports, long from, long to) {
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
        (all > channels.size() ? channels.size() + " of " : "") + Words.count(all, "channel");
    return new Scene(
        recording,
        List.of(span(recording, from, to) + "; " + which + ", not decoded"),
        Axis.of(recording, channels, from, to, from, 0),
        lanes,
        new Repeats().with(ports).notes(recording));
  }

  /** From just before the first edge, for as long as the edges can be told apart. */
  static Scene opening(Recording recording, List<Identity> ports) {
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

  static String span(Recording recording, long from, long to) {
    if (!recording.header().timed()) {
      return "rows " + from / Header.UNTIMED_ROW + " to " + to / Header.UNTIMED_ROW;
    }
    return to - from < 10 * Time.US
        ? Time.seconds(from) + " s to " + Time.seconds(to) + " s"
        : Words.when(from, recording) + " to " + Words.when(to, recording);
  }
}
