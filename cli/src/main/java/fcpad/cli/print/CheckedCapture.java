package fcpad.cli.print;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Survey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A capture's frames, each with all that is wrong with it.
 *
 * @param mismatches where it departs from the inputs expected, in order of time, afresh at each
 *     call
 */
public record CheckedCapture(Survey survey, Supplier<Feed<Finding>> mismatches) {
  /** Held to the hardware model alone. */
  public static CheckedCapture of(Survey survey) {
    return new CheckedCapture(survey, () -> () -> null);
  }

  /** As {@link Survey#nearestFrames}, with the mismatches among their findings. */
  public Feed<Frame> frames() {
    return new Feed<>() {
      private final Feed<Frame> frames = survey.nearestFrames();
      private final Feed<Finding> coming = mismatches.get();
      private final Map<Integer, List<Finding>> dueByPort = new HashMap<>();
      private @Nullable Finding next = coming.next();

      @Override
      public @Nullable Frame next() {
        Frame frame = frames.next();
        if (frame == null) {
          return null;
        }
        for (; next != null && next.time() <= frame.time(); next = coming.next()) {
          dueByPort.computeIfAbsent(next.port(), port -> new ArrayList<>()).add(next);
        }
        List<Finding> due = dueByPort.remove(frame.port());
        return due == null ? frame : with(frame, due);
      }
    };
  }

  private static Frame with(Frame frame, List<Finding> mismatches) {
    List<Finding> findings = new ArrayList<>(mismatches);
    findings.addAll(frame.findings());
    return new Frame(
        frame.number(),
        frame.time(),
        frame.end(),
        frame.strobe(),
        frame.port(),
        frame.device(),
        frame.complete(),
        frame.inputs(),
        frame.wire(),
        frame.notes(),
        findings,
        frame.cells());
  }
}
