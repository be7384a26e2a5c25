package fcpad.devices;

import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.support.Lookahead;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a capture departs from the hardware model: faults of the whole capture, then those of each
 * frame and of each packet that is no frame.
 */
public final class Diff implements Feed<Finding> {
  private final Deque<Finding> waiting = new ArrayDeque<>();
  private final Lookahead<Frame> frames;
  private final Lookahead<Packet> packets;
  private long count;
  private long blank;

  public Diff(Survey survey) {
    for (ExplainedPort port : survey.explanation().all()) {
      waiting.addAll(port.patterns());
    }
    frames = new Lookahead<>(survey.nearestFrames());
    packets = new Lookahead<>(survey.packets());
  }

  @Override
  public @Nullable Finding next() {
    while (waiting.isEmpty()) {
      Frame frame = frames.peek(0);
      Packet packet = packets.peek(0);
      if (packet != null && (frame == null || packet.time() <= frame.time())) {
        packets.next();
        waiting.addAll(packet.frame() == null ? packet.findings() : List.of());
      } else if (frame != null) {
        frames.next();
        count++;
        blank += frame.blank() ? 1 : 0;
        waiting.addAll(frame.findings());
      } else {
        return null;
      }
    }
    return waiting.remove();
  }

  /** How many have been checked so far. */
  public long frames() {
    return count;
  }

  /** How many of those could not be read, and so could hide any fault. */
  public long blankFrames() {
    return blank;
  }
}
