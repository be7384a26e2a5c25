package fcpad.cli.plot;

import static java.util.Objects.requireNonNull;

import fcpad.cli.file.DecodedChannels;
import fcpad.cli.print.CheckedCapture;
import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Packet;
import fcpad.formats.Edges;
import fcpad.formats.Header;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Adds to a capture a channel for each button, each bit of each value and each kind of finding, for
 * the user's own viewer. All are one bit wide, since libsigrok 0.5 stops reading a VCD at a vector.
 */
public final class Annotator {
  /** The least time for which a finding is marked. */
  private static final long MARK = 2 * Time.US;

  /** A value of one port: its range in this capture, and where its bits go. */
  private static final class ValueBits {
    int least;
    int greatest;
    int firstChannel;

    /** In two's complement, if it is ever negative. */
    int width() {
      int magnitude =
          Integer.SIZE - Integer.numberOfLeadingZeros(least < 0 ? greatest | ~least : greatest);
      return least < 0 ? magnitude + 1 : Math.max(1, magnitude);
    }
  }

  /** The channels of one port. */
  private static final class PortChannels {
    final Map<String, Integer> buttons = new LinkedHashMap<>();
    final Map<String, ValueBits> values = new LinkedHashMap<>();
    final Map<Kind, Integer> findings = new EnumMap<>(Kind.class);
    boolean hasBlanks;
    int blank;
  }

  private final CheckedCapture capture;
  private final Recording recording;

  /** Of the grid that the capture's times lie on. */
  private final long rate;

  private final Map<Integer, PortChannels> ports = new TreeMap<>();
  private final List<String> names;

  /** When the latest mark on each channel ends. */
  private final Map<Integer, Long> marked = new HashMap<>();

  private Annotator(CheckedCapture capture) {
    this.capture = capture;
    recording = capture.survey().recording();
    rate =
        recording.header().rate() > 0 ? recording.header().rate() : Time.SECOND / unit(recording);
    names = new ArrayList<>(recording.channels());
  }

  /** The coarsest power of ten, up to a millisecond, in which every edge's time is whole. */
  private static long unit(Recording recording) {
    long unit = Time.MS;
    for (int channel = 0; channel < recording.channels().size(); channel++) {
      for (Edges line = recording.edges(channel); line.next() != Edges.NONE; line.step()) {
        while ((line.next() - recording.start()) % unit != 0) {
          unit /= 10;
        }
      }
    }
    return unit;
  }

  /** Gives {@code into} the captured channels, and after them those of what was decoded. */
  public static void annotate(CheckedCapture capture, Recorder into) {
    Annotator annotator = new Annotator(capture);
    annotator.collect();
    annotator.ports.forEach(annotator::nameChannels);
    annotator.copyCapture(into);
    annotator.addDecoded(into);
  }

  /** Only what occurs gets a channel, or a keyboard would bury the capture in flat lines. */
  private void collect() {
    patterns().forEach(pattern -> port(pattern.port()).findings.put(pattern.kind(), 0));
    Feed<Packet> packets = capture.survey().packets();
    for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
      ownFindings(packet).forEach(finding -> port(finding.port()).findings.put(finding.kind(), 0));
    }
    Feed<Frame> frames = capture.frames();
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      PortChannels port = port(frame.port());
      port.hasBlanks |= frame.blank();
      frame.inputs().pressed().forEach(button -> port.buttons.put(button, 0));
      frame.findings().forEach(finding -> port.findings.put(finding.kind(), 0));
      frame
          .inputs()
          .values()
          .forEach(
              (name, value) -> {
                ValueBits bits = port.values.computeIfAbsent(name, unused -> new ValueBits());
                bits.least = Math.min(bits.least, value);
                bits.greatest = Math.max(bits.greatest, value);
              });
    }
  }

  private void nameChannels(int number, PortChannels port) {
    port.buttons.replaceAll((button, unused) -> add(DecodedChannels.name(number, button)));
    port.values.forEach(
        (name, bits) -> {
          bits.firstChannel = names.size();
          // GTKWave joins lines that count down in this way into one number.
          for (int bit = bits.width() - 1; bit >= 0; bit--) {
            add(
                DecodedChannels.name(number, name + (bits.least < 0 ? "_signed" : ""))
                    + " ["
                    + bit
                    + "]");
          }
        });
    if (port.hasBlanks) {
      port.blank = add(DecodedChannels.name(number, "not_decoded"));
    }
    port.findings.replaceAll(
        (kind, unused) -> add(DecodedChannels.name(number, kind.severity() + "_" + kind.id())));
  }

  private int add(String name) {
    names.add(name);
    return names.size() - 1;
  }

  private void copyCapture(Recorder into) {
    if (names.size() > Header.MAX_CHANNELS) {
      throw new BadRequest(
          "with what was decoded it would have over " + Header.MAX_CHANNELS + " channels");
    }
    Header header = recording.header();
    into.begin(
        new Header(header.format(), names, header.rate(), header.timed()), recording.start());
    for (int channel = 0; channel < recording.channels().size(); channel++) {
      Edges line = recording.edges(channel);
      into.set(channel, recording.start(), line.high());
      for (; line.next() != Edges.NONE; line.step()) {
        into.set(channel, line.next(), !line.high());
      }
    }
    into.reach(recording.end());
  }

  private void addDecoded(Recorder into) {
    patterns().forEach(pattern -> mark(pattern, recording.end(), into));
    Feed<Frame> frames = capture.frames();
    Feed<Packet> packets = capture.survey().packets();
    Frame frame = frames.next();
    Packet packet = packets.next();
    while (frame != null || packet != null) {
      if (packet != null && (frame == null || packet.time() <= frame.time())) {
        for (Finding finding : ownFindings(packet)) {
          mark(finding, finding.time(), into);
        }
        packet = packets.next();
      } else if (frame != null) {
        hold(frame, into);
        for (Finding finding : frame.findings()) {
          mark(finding, frame.end(), into);
        }
        frame = frames.next();
      }
    }
  }

  /** Those of a packet that holds inputs are its frame's. */
  private static List<Finding> ownFindings(Packet packet) {
    return packet.frame() == null ? packet.findings() : List.of();
  }

  /** Inputs hold from the start of the frame that read them until the next. */
  private void hold(Frame frame, Recorder into) {
    PortChannels port = port(frame.port());
    long time = onGrid(frame.time());
    port.buttons.forEach(
        (button, channel) -> into.set(channel, time, frame.inputs().pressed().contains(button)));
    frame
        .inputs()
        .values()
        .forEach(
            (name, value) -> {
              ValueBits bits = requireNonNull(port.values.get(name));
              for (int place = 0; place < bits.width(); place++) {
                into.set(
                    bits.firstChannel + place,
                    time,
                    (value >> (bits.width() - 1 - place) & 1) == 1);
              }
            });
    if (port.hasBlanks) {
      into.set(port.blank, time, frame.blank());
    }
  }

  /** A pulse from the finding on. Those that overlap run together. */
  private void mark(Finding finding, long until, Recorder into) {
    int channel = requireNonNull(port(finding.port()).findings.get(finding.kind()));
    long least = Math.max(MARK, Time.ofSample(1, rate));
    long free = marked.getOrDefault(channel, recording.start());
    long from = Math.max(free, onGrid(Math.min(finding.time(), recording.end() - least)));
    long to = onGrid(Math.max(until, from + least));
    if (from < to) {
      into.set(channel, from, true);
      into.set(channel, to, false);
      marked.put(channel, to);
    }
  }

  /** A time between samples would make the file's unit finer, and the viewer slower. */
  private long onGrid(long time) {
    long offset = Math.max(0, time - recording.start());
    long snapped = Time.ofSample(Time.toSample(offset, rate), rate);
    return Math.min(recording.start() + snapped, recording.end());
  }

  private List<Finding> patterns() {
    return capture.survey().identities().stream()
        .flatMap(port -> port.patterns().stream())
        .toList();
  }

  private PortChannels port(int number) {
    return ports.computeIfAbsent(number, unused -> new PortChannels());
  }
}
