package fcpad.cli.page;

import com.fasterxml.jackson.core.JsonGenerator;
import fcpad.cli.plot.Excerpts;
import fcpad.cli.plot.FrameInContext;
import fcpad.cli.plot.PlotRequest;
import fcpad.cli.plot.SvgPlot;
import fcpad.cli.print.CheckedCapture;
import fcpad.cli.print.FindingGroups;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.formats.Time;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a page's script reads: every frame, and the waveforms of as many as a page can carry.
 *
 * <p>A frame is {@code [port, microseconds since the one before, more]}. {@code more} holds only
 * what is news: {@code number} and {@code buttons} in a port's first frame, {@code pressed}, {@code
 * values} and {@code unread} when they change, the numbers of its {@code findings}, and its {@code
 * picture}.
 */
final class PageData {
  /** How many waveforms of a plain pad are drawn for findings, and how many for other frames. */
  private static final int FOR_FINDINGS = 10_000;

  private static final int FOR_OTHERS = 2_000;
  private static final int PAD_CELLS = 9;

  private final CheckedCapture capture;
  private final List<Identity> ports;
  private final FrameTotals totals;
  private final PackedJsonList frames;
  private final PackedJsonList pictures;
  private final Map<FindingGroups.Group, EvenPicker> pickers = new HashMap<>();
  private final Map<Integer, Long> latest = new HashMap<>();
  private final EvenPicker changes;
  private final boolean drawsAll;

  PageData(CheckedCapture capture, FrameTotals totals, Writer page) {
    this.capture = capture;
    this.totals = totals;
    ports = capture.survey().identities();
    frames = new PackedJsonList(page, "frames", 16_384);
    pictures = new PackedJsonList(page, "pictures", 128);
    // A keyboard's waveform weighs as much as eight of a pad's.
    long weight = Math.max(1, totals.cells / Math.max(1, PAD_CELLS * totals.frames));
    drawsAll = totals.frames <= FOR_OTHERS / weight;
    changes = new EvenPicker(totals.changes, FOR_OTHERS / weight);
    // Rare faults have all theirs drawn, and common ones share what is left.
    List<Map.Entry<FindingGroups.Group, Long>> faults = new ArrayList<>(totals.spoiled.entrySet());
    faults.sort(
        Map.Entry.<FindingGroups.Group, Long>comparingByValue()
            .thenComparing(Map.Entry::getKey, Comparator.comparingInt(group -> group.number)));
    long left = FOR_FINDINGS / weight;
    for (Map.Entry<FindingGroups.Group, Long> fault : faults) {
      long share = Math.min(fault.getValue(), left / (faults.size() - pickers.size()));
      pickers.put(fault.getKey(), new EvenPicker(fault.getValue(), share));
      left -= share;
    }
  }

  /** {@code first} is the frame on which the page opens. */
  void write(PlotRequest.Range range, Frame first) throws IOException {
    Feed<FrameInContext> contexts = FrameInContext.each(capture.frames());
    for (FrameInContext context = contexts.next(); context != null; context = contexts.next()) {
      Frame frame = context.frame();
      if (range.has(frame.time())) {
        Set<FindingGroups.Group> groups = totals.groups(frame);
        groups.addAll(patterns(context));
        boolean drawn = drawsAll || frame.equals(first);
        drawn |= FrameInContext.differs(context.before(), frame) && changes.take();
        for (FindingGroups.Group group : groups) {
          EvenPicker picker = pickers.get(group);
          drawn |= picker == null || picker.take();
        }
        if (drawn) {
          pictures
              .item()
              .writeString(SvgPlot.of(Excerpts.frame(capture.survey(), ports, context), ""));
        }
        frame(context, groups, drawn);
      }
    }
    frames.finish();
    pictures.finish();
  }

  /** A fault of the whole capture leads to the frame in which it was first seen. */
  private List<FindingGroups.Group> patterns(FrameInContext context) {
    Frame frame = context.frame();
    Frame after = context.after();
    return totals.findingGroups.groups().stream()
        .filter(group -> group.whole && group.first.port() == frame.port())
        .filter(group -> group.first.time() >= frame.time() || !latest.containsKey(frame.port()))
        .filter(group -> after == null || group.first.time() < after.time())
        .toList();
  }

  private void frame(FrameInContext context, Set<FindingGroups.Group> groups, boolean drawn)
      throws IOException {
    Frame frame = context.frame();
    long time = Math.floorDiv(frame.time() + Time.US / 2, Time.US);
    Long before = latest.put(frame.port(), time);
    boolean differs = before == null || FrameInContext.differs(context.before(), frame);
    JsonGenerator json = frames.item();
    json.writeStartArray();
    json.writeNumber(frame.port());
    json.writeNumber(before == null ? time : time - before);
    if (differs || drawn || !groups.isEmpty()) {
      json.writeStartObject();
      if (before == null) {
        json.writeNumberField("number", frame.number());
        strings(json, "buttons", buttonsOn(frame));
      }
      if (differs) {
        strings(json, "pressed", frame.inputs().pressed());
        if (frame.blank()) {
          json.writeBooleanField("unread", true);
        }
        json.writeObjectFieldStart("values");
        for (Map.Entry<String, Integer> value : frame.inputs().values().entrySet()) {
          json.writeNumberField(value.getKey(), value.getValue());
        }
        json.writeEndObject();
      }
      if (!groups.isEmpty()) {
        json.writeFieldName("findings");
        json.writeArray(
            groups.stream().mapToInt(group -> group.number).toArray(), 0, groups.size());
      }
      if (drawn) {
        json.writeNumberField("picture", pictures.count() - 1);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Those of every device that comes to the frame's port, since a pad may change its mode. */
  private List<String> buttonsOn(Frame frame) {
    Stream<String> later =
        ports.stream()
            .filter(port -> port.port() == frame.port())
            .flatMap(port -> port.spans().stream())
            .map(Identity.Span::device)
            .filter(Objects::nonNull);
    return Stream.concat(Stream.of(frame.device()), later)
        .flatMap(id -> capture.survey().devices().sheet(id).buttons().stream())
        .distinct()
        .toList();
  }

  private static void strings(JsonGenerator json, String name, List<String> words)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(words.toArray(new String[0]), 0, words.size());
  }
}
