package fcpad.devices.bus;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.support.Lookahead;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Readings for a bus that has no quicker way to them: every suspect decodes the capture, and frames
 * of one time make one reading.
 */
public final class DecodedReadings implements Feed<Reading> {
  private record Decodings(long time, Object shape, boolean vacant, Map<Suspect, Frame> frames)
      implements Reading {
    @Override
    public @Nullable Frame frame(Suspect suspect) {
      return frames.get(suspect);
    }
  }

  private final List<Suspect> suspects;
  private final List<Lookahead<Frame>> feeds = new ArrayList<>();

  public DecodedReadings(List<Suspect> suspects, Recording recording) {
    this.suspects = suspects;
    for (Suspect suspect : suspects) {
      feeds.add(new Lookahead<>(suspect.device().read(suspect.port(), recording)));
    }
  }

  @Override
  @SuppressWarnings("IdentityHashMapUsage") // hashing a suspect would walk all its lines
  public @Nullable Reading next() {
    long time = Edges.NONE;
    for (Lookahead<Frame> feed : feeds) {
      Frame frame = feed.peek(0);
      time = frame == null ? time : Math.min(time, frame.time());
    }
    Map<Suspect, Frame> frames = new IdentityHashMap<>();
    List<Object> shape = new ArrayList<>();
    boolean vacant = true;
    for (int index = 0; index < feeds.size(); index++) {
      Frame frame = feeds.get(index).peek(0);
      if (frame != null && frame.time() == time) {
        feeds.get(index).next();
        frames.put(suspects.get(index), frame);
        shape.addAll(List.of(index, frame.wire(), frame.inputs(), frame.complete()));
        frame.findings().forEach(finding -> shape.add(finding.kind()));
        vacant &= isAllHigh(frame) && !suspects.get(index).device().reportsChanges();
      }
    }
    return frames.isEmpty() ? null : new Decodings(time, shape, vacant, frames);
  }

  /** The console's pull-ups hold the lines of an empty port high. */
  private static boolean isAllHigh(Frame frame) {
    for (String levels : frame.wire().values()) {
      if (levels.contains("L")) {
        return false;
      }
    }
    return !frame.wire().isEmpty() && frame.inputs().values().isEmpty();
  }
}
