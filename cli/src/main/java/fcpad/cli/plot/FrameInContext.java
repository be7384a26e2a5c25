package fcpad.cli.plot;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.formats.Time;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A frame among its neighbours.
 *
 * @param beside the other port's frame, if the host read the two together
 */
public record FrameInContext(
    @Nullable Frame before, Frame frame, @Nullable Frame after, @Nullable Frame beside) {
  private static final long TOGETHER = 2 * Time.MS;

  /** Whether a frame is a change of a direct device's switches, and no reading by a host. */
  static boolean isChange(Frame frame) {
    return !frame.cells().isEmpty()
        && frame.cells().stream().allMatch(cell -> cell.from() == cell.time());
  }

  /** Each frame in turn, as soon as the next on its port is known. */
  public static Feed<FrameInContext> each(Feed<Frame> frames) {
    return new Feed<>() {
      private final Map<Integer, List<Frame>> recent = new TreeMap<>();
      private @Nullable Deque<List<Frame>> unfinished;

      @Override
      public @Nullable FrameInContext next() {
        while (unfinished == null) {
          Frame frame = frames.next();
          if (frame == null) {
            unfinished = new ArrayDeque<>(recent.values());
            break;
          }
          List<Frame> own = recent.computeIfAbsent(frame.port(), port -> new ArrayList<>());
          own.add(frame);
          if (own.size() > 3) {
            own.remove(0);
          }
          if (own.size() > 1) {
            return at(own, own.size() - 2);
          }
        }
        List<Frame> own = unfinished.poll();
        return own == null ? null : at(own, own.size() - 1);
      }

      private FrameInContext at(List<Frame> own, int index) {
        Frame frame = own.get(index);
        Frame beside = null;
        for (List<Frame> port : recent.values()) {
          for (Frame other : port) {
            if (other.port() != frame.port()
                && gap(frame, other) < (beside == null ? TOGETHER : gap(frame, beside))
                && !isChange(frame)
                && !isChange(other)) {
              beside = other;
            }
          }
        }
        return new FrameInContext(
            index > 0 ? own.get(index - 1) : null,
            frame,
            index + 1 < own.size() ? own.get(index + 1) : null,
            beside);
      }
    };
  }

  /** Negative if they overlap. */
  private static long gap(Frame one, Frame other) {
    return Math.max(one.time(), other.time()) - Math.min(one.end(), other.end());
  }

  /** Whether a frame has news of the inputs. */
  public static boolean differs(@Nullable Frame before, Frame frame) {
    return before == null
        || before.blank() != frame.blank()
        || !before.inputs().equals(frame.inputs());
  }
}
