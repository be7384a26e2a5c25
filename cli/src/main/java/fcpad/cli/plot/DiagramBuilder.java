package fcpad.cli.plot;

import fcpad.cli.plot.Diagram.Carries;
import fcpad.cli.plot.Diagram.Label;
import fcpad.cli.plot.Diagram.Lane;
import fcpad.cli.plot.Diagram.Mark;
import fcpad.cli.print.FindingGroups;
import fcpad.cli.text.Wording;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Identity.Wire;
import fcpad.devices.Kind;
import fcpad.devices.Packet;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A diagram in the making: takes frames in order, and keeps no more of them than can be drawn. */
final class DiagramBuilder {
  /** Beyond this many frames no bit is wide enough to label, and beyond as many states no state. */
  private static final int MOST_FRAMES = 1000;

  /** Marks closer than one part in this many fall on each other. */
  private static final int GRAIN = 10_000;

  /** The host's lines, which go above those that answer them. */
  private static final Set<String> HOSTS =
      Set.of("latch", "clock", "clock2", "out1", "out2", "th", "att", "att2", "cmd", "scl");

  /** Frames with the same inputs. */
  private record Hold(Frame first, Frame last) {
    Label label() {
      String numbers = first.number() + (last.number() > first.number() ? "-" + last.number() : "");
      return new Label(
          first.time(),
          last.end(),
          Edges.NONE,
          "#" + numbers + " " + Wording.inputs(first),
          !first.inputs().pressed().isEmpty());
    }
  }

  /** {@code lane} is a channel, or minus a port's number. */
  private record Place(int lane, int number, long slot) {}

  private final Recording recording;
  private final List<Identity> ports;
  private final long from;
  private final long to;
  private final List<Frame> frames = new ArrayList<>();
  private final Map<Integer, List<Hold>> states = new HashMap<>();
  private final Map<Place, Mark> marks = new HashMap<>();
  private final FindingGroups findingGroups = new FindingGroups();
  private final ByteLabels bytes = new ByteLabels();
  private long count;

  DiagramBuilder(Recording recording, List<Identity> ports, long from, long to) {
    this.recording = recording;
    this.ports = ports;
    this.from = from;
    this.to = to;
  }

  void add(Frame frame) {
    if (++count <= MOST_FRAMES) {
      frames.add(frame);
    }
    if (frame.end() >= from && !FrameInContext.isChange(frame)) {
      state(frame);
    }
    for (Finding finding : frame.findings()) {
      // The length of a poll shows where it ends.
      boolean length = finding.kind() == Kind.SHORT_POLL || finding.kind() == Kind.OVER_READ;
      long time = length ? frame.end() : finding.time();
      if (new PlotRequest.Range(from, to).has(time)) {
        mark(finding, time, findingGroups.add(finding, false));
      }
    }
  }

  /** Takes the packets that are in view, of a feed that starts no later. */
  void add(Feed<Packet> packets) {
    for (Packet packet = packets.next();
        packet != null && packet.time() < to;
        packet = packets.next()) {
      if (packet.end() > from) {
        add(packet);
      }
    }
  }

  void add(Packet packet) {
    bytes.add(packet);
    for (Finding finding : packet.frame() == null ? packet.findings() : List.<Finding>of()) {
      if (new PlotRequest.Range(from, to).has(finding.time())) {
        mark(finding, finding.time(), findingGroups.add(finding, false));
      }
    }
  }

  private void state(Frame frame) {
    List<Hold> holds = states.computeIfAbsent(frame.port(), port -> new ArrayList<>());
    Hold last = holds.isEmpty() ? null : holds.get(holds.size() - 1);
    if (last != null && !FrameInContext.differs(last.first(), frame)) {
      holds.set(holds.size() - 1, new Hold(last.first(), frame));
    } else if (holds.size() <= MOST_FRAMES) {
      holds.add(new Hold(frame, frame));
    }
  }

  /** Under the finding's line, or else in its port's lane of frames. */
  private void mark(Finding finding, long time, FindingGroups.Group group) {
    int lane =
        ports.stream()
            .filter(port -> port.port() == finding.port())
            .flatMap(port -> port.wires().stream())
            .filter(wire -> wire.role().equals(finding.detail().line()))
            .map(Wire::channel)
            .findFirst()
            .orElse(-finding.port());
    long slot = (time - from) / ((to - from) / GRAIN + 1);
    marks.putIfAbsent(
        new Place(lane, group.number, slot), new Mark(time, group.number, group.error()));
  }

  private List<Mark> marks(int lane) {
    return marks.entrySet().stream()
        .filter(mark -> mark.getKey().lane() == lane)
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingLong(Mark::time).thenComparingInt(Mark::number))
        .toList();
  }

  private static List<Wire> wires(Identity port) {
    return port.wires().stream()
        .sorted(Comparator.comparing(wire -> !HOSTS.contains(wire.role())))
        .toList();
  }

  /** Ticks count from {@code origin}. With {@code numbered}, a lane says which frame is which. */
  Diagram finish(List<String> captions, long origin, boolean numbered) {
    List<Lane> lanes = new ArrayList<>();
    for (Identity port : ports) {
      List<Frame> own = frames.stream().filter(frame -> frame.port() == port.port()).toList();
      for (Wire wire : wires(port)) {
        // Two ports share a latch.
        if (lanes.stream().noneMatch(lane -> lane.channel() == wire.channel())) {
          boolean taken = lanes.stream().anyMatch(lane -> lane.title().startsWith(wire.role()));
          boolean shared = ports.stream().filter(other -> other.wires().contains(wire)).count() > 1;
          lanes.add(
              lane(
                  wire,
                  taken && port.port() > 1 ? "p" + port.port() + " " : "",
                  shared ? frames : own));
          List<Label> octets = bytes.on(wire.role());
          if (!octets.isEmpty()) {
            lanes.add(
                new Lane("bytes", "", -1, false, Carries.BYTES, octets, List.of(), List.of()));
          }
        }
      }
      List<Hold> holds = states.getOrDefault(port.port(), List.of());
      List<Label> runs =
          numbered && holds.size() <= MOST_FRAMES
              ? Stream.concat(holds.stream().map(Hold::label), bytes.meanings(port.port()).stream())
                  .sorted(Comparator.comparingLong(Label::from))
                  .toList()
              : List.of();
      List<Mark> general = marks(-port.port());
      if (!runs.isEmpty() || !general.isEmpty()) {
        String title = ports.size() > 1 ? "port " + port.port() : numbered ? "frames" : "frame";
        lanes.add(new Lane(title, "", -1, false, Carries.FRAMES, runs, List.of(), general));
      }
    }
    List<Integer> channels = lanes.stream().filter(Lane::hasTrace).map(Lane::channel).toList();
    TimeAxis axis = TimeAxis.of(recording, channels, from, to, origin, usualBit(lanes));
    return new Diagram(
        recording, captions, axis, lanes, Diagram.Note.of(findingGroups.with(ports), recording));
  }

  private Lane lane(Wire wire, String prefix, List<Frame> own) {
    LineLabels labelled = new LineLabels(recording, wire, own, from);
    String title = prefix + wire.role();
    if (labelled.button != null && !labelled.button.equalsIgnoreCase(wire.role())) {
      title += " (" + labelled.button + ")";
    }
    boolean known =
        wire.name().equalsIgnoreCase(wire.role()) || wire.name().equalsIgnoreCase(labelled.button);
    String name = known ? "" : wire.name();
    return new Lane(
        title,
        wire.inverted() ? ("inverted " + name).strip() : name,
        wire.channel(),
        wire.inverted(),
        labelled.button == null ? Carries.BITS : Carries.SWITCH,
        bytes.sift(labelled.labels, own).stream()
            .filter(label -> count <= MOST_FRAMES && label.to() > from && label.from() < to)
            .toList(),
        labelled.expected.stream()
            .filter(level -> count <= MOST_FRAMES && level.to() > from && level.from() < to)
            .toList(),
        marks(wire.channel()));
  }

  private static long usualBit(List<Lane> lanes) {
    long[] lengths =
        lanes.stream()
            .filter(Lane::needsRoom)
            .flatMap(lane -> lane.labels().stream())
            .mapToLong(label -> label.to() - label.from())
            .sorted()
            .toArray();
    return lengths.length == 0 ? 0 : lengths[lengths.length / 2];
  }
}
