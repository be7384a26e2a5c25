package fcpad.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import fcpad.devices.Catalog;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Time;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  private final Survey survey;
  private final List<Identity> ports;
  private final Tally tally;
  private final Blocks frames;
  private final Blocks pictures;
  private final Map<Repeats.Group, Quota> quotas = new HashMap<>();
  private final Map<Integer, Long> latest = new HashMap<>();
  private final Quota changes;
  private final boolean drawsAll;

  PageData(Survey survey, Tally tally, Writer page) {
    this.survey = survey;
    this.tally = tally;
    ports = survey.identities();
    frames = new Blocks(page, "frames", 16_384);
    pictures = new Blocks(page, "pictures", 128);
    // A keyboard's waveform weighs as much as eight of a pad's.
    long weight = Math.max(1, tally.cells / Math.max(1, PAD_CELLS * tally.frames));
    drawsAll = tally.frames <= FOR_OTHERS / weight;
    changes = new Quota(tally.changes, FOR_OTHERS / weight);
    // Rare faults have all theirs drawn, and common ones share what is left.
    List<Map.Entry<Repeats.Group, Long>> faults = new ArrayList<>(tally.spoiled.entrySet());
    faults.sort(
        Map.Entry.<Repeats.Group, Long>comparingByValue()
            .thenComparing(Map.Entry::getKey, Comparator.comparingInt(group -> group.number)));
    long left = FOR_FINDINGS / weight;
    for (Map.Entry<Repeats.Group, Long> fault : faults) {
      long share = Math.min(fault.getValue(), left / (faults.size() - quotas.size()));
      quotas.put(fault.getKey(), new Quota(fault.getValue(), share));
      left -= share;
    }
  }

  /** {@code first} is the frame on which the page opens. */
  void write(View.Range range, Frame first) throws IOException {
    Feed<Moment> moments = Moment.each(survey.nearestFrames());
    for (Moment moment = moments.next(); moment != null; moment = moments.next()) {
      Frame frame = moment.frame();
      if (range.has(frame.time())) {
        Set<Repeats.Group> groups = tally.groups(frame);
        groups.addAll(patterns(moment));
        boolean drawn = drawsAll || frame.equals(first);
        drawn |= Tally.differs(moment.before(), frame) && changes.take();
        for (Repeats.Group group : groups) {
          Quota quota = quotas.get(group);
          drawn |= quota == null || quota.take();
        }
        if (drawn) {
          pictures
              .item()
              .writeString(SvgPlot.of(Scenes.frame(survey.recording(), ports, moment), ""));
        }
        frame(moment, groups, drawn);
      }
    }
    frames.finish();
    pictures.finish();
  }

  /** A fault of the whole capture leads to the frame in which it was first seen. */
  private List<Repeats.Group> patterns(Moment moment) {
    Frame frame = moment.frame();
    Frame after = moment.after();
    return tally.repeats.groups().stream()
        .filter(group -> group.whole && group.first.port() == frame.port())
        .filter(group -> group.first.time() >= frame.time() || !latest.containsKey(frame.port()))
        .filter(group -> after == null || group.first.time() < after.time())
        .toList();
  }

  private void frame(Moment moment, Set<Repeats.Group> groups, boolean drawn) throws IOException {
    Frame frame = moment.frame();
    long time = Math.floorDiv(frame.time() + Time.US / 2, Time.US);
    Long before = latest.put(frame.port(), time);
    boolean differs = before == null || Tally.differs(moment.before(), frame);
    JsonGenerator json = frames.item();
    json.writeStartArray();
    json.writeNumber(frame.port());
    json.writeNumber(before == null ? time : time - before);
    if (differs || drawn || !groups.isEmpty()) {
      json.writeStartObject();
      if (before == null) {
        json.writeNumberField("number", frame.number());
        strings(json, "buttons", Catalog.sheet(frame.device()).buttons());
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

  private static void strings(JsonGenerator json, String name, List<String> words)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(words.toArray(new String[0]), 0, words.size());
  }
}
