package fcpad.devices.identify;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.model.Device;
import fcpad.devices.model.InputEdits;
import fcpad.devices.sega.GenesisFrames;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Ranks paged and direct models, by decoding the capture with each. */
final class FrameRanking {
  /** Beyond this, frames that differ from the one before add nothing. */
  private static final int ENOUGH_CHANGES = 2000;

  private static final class Score {
    final Device device;
    final Map<String, Long> notes = new LinkedHashMap<>();
    long frames;
    long complete;
    long contradictions;
    double oddness;

    Score(Device device, Port port, Recording recording) {
      this.device = device;
      Feed<Frame> feed = device.read(port, recording);
      Inputs before = InputEdits.IDLE;
      int changes = 0;
      for (Frame frame = feed.next();
          frame != null && changes < ENOUGH_CHANGES;
          frame = feed.next()) {
        frames++;
        complete += frame.complete() ? 1 : 0;
        contradictions += device.contradictedBy(frame) ? 1 : 0;
        oddness += device.oddness(frame);
        frame.notes().stream()
            .filter(GenesisFrames.HABITS::contains)
            .forEach(note -> notes.merge(note, 1L, Long::sum));
        changes += frame.inputs().equals(before) ? 0 : 1;
        before = frame.inputs();
      }
    }

    boolean eligible() {
      return frames > 0 && (4 * contradictions <= frames || (contradictions == 1 && frames >= 3));
    }

    double cost() {
      double share = (double) contradictions / (double) Math.max(1, frames);
      return device.rarity()
          + oddness / (double) Math.max(1, frames)
          + (frames == 0 ? 20 : eligible() ? 0 : 10)
          + (contradictions > 0 ? 1.2 + 2 * share : 0);
    }

    String summary() {
      return contradictions > 0
          ? contradictions + " of " + Phrases.count(frames, "frame") + " contradict it"
          : "it fits " + (frames > 1 ? "all " : "the ") + Phrases.count(frames, "frame");
    }
  }

  private FrameRanking() {}

  /** {@code seen} is the evidence that led to these devices. */
  static Attachment rank(Channels probes, Port port, List<Device> devices, String seen) {
    List<Score> scores = new ArrayList<>();
    for (Device device : devices) {
      scores.add(new Score(device, port, probes.recording()));
    }
    scores.sort(Comparator.comparingDouble(Score::cost));
    Attachment attachment = new Attachment(port);
    for (Score score : scores) {
      if (score.eligible() && score.contradictions <= scores.get(0).contradictions) {
        boolean partial = score.complete == 0 && port.hasAll(score.device.needs());
        attachment.offer(
            score.device,
            partial
                ? List.of(seen, score.summary(), "but no frame shows all of its buttons")
                : List.of(seen, score.summary()));
      }
    }
    attachment.adviseOnRivals();
    Score lead =
        scores.stream()
            .filter(score -> AskedDevices.allows(probes, score.device))
            .findFirst()
            .orElse(scores.get(0));
    boolean forced = !AskedDevices.forced(probes, Device.class).isEmpty();
    attachment.device = lead.device;
    attachment.port = port.only(lead.device.uses());
    attachment.standing =
        lead.frames == 0
            ? Attachment.Standing.SILENT
            : lead.eligible() || forced ? Attachment.Standing.READABLE : Attachment.Standing.MISFIT;
    if (lead.frames == 0) {
      attachment.remarks.add("the host never reads a " + lead.device.id() + " on these lines");
    } else if (!lead.eligible()) {
      attachment.remarks.add(
          (forced ? "the capture does not fit " : "the replies fit no device; nearest is ")
              + lead.device.id()
              + ": "
              + lead.summary());
      attachment.advice.add(
          "Run fcpad diff for the details"
              + (forced
                  ? "."
                  : ", or give --device " + lead.device.id() + " to decode all the same."));
    }
    lead.notes.forEach(
        (note, count) ->
            attachment.remarks.add("in " + Phrases.count(count, "frame") + " " + note));
    List<String> missing =
        lead.device.needs().stream().filter(role -> !port.has(role)).map(Role::label).toList();
    if (!missing.isEmpty()) {
      attachment.remarks.add(
          "no channel is named for "
              + Phrases.list(missing, "or")
              + ", so what "
              + (missing.size() > 1 ? "they carry" : "it carries")
              + " is not reported");
    }
    return attachment;
  }
}
