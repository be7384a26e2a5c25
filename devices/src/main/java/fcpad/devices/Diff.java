package fcpad.devices;

import fcpad.devices.identify.ExplainedPort;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Where a capture departs from the hardware model: faults of the whole capture, then each frame's.
 */
public final class Diff implements Feed<Finding> {
  private final Deque<Finding> waiting = new ArrayDeque<>();
  private final Feed<Frame> frames;
  private long count;
  private long blank;

  public Diff(Survey survey) {
    for (ExplainedPort port : survey.explanation().all()) {
      waiting.addAll(port.patterns());
    }
    frames = survey.nearestFrames();
  }

  @Override
  public @Nullable Finding next() {
    while (waiting.isEmpty()) {
      Frame frame = frames.next();
      if (frame == null) {
        return null;
      }
      count++;
      blank += frame.blank() ? 1 : 0;
      waiting.addAll(frame.findings());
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
