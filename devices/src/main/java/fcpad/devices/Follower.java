package fcpad.devices;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.model.Frames;
import fcpad.devices.support.Lookahead;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/** Gives out the frames of a capture that is still growing, each once. */
public final class Follower {
  /** Longer than a contact bounces, or a host pauses within a scan. */
  private static final long SETTLED = 10 * MS;

  /** Up to this many edges, a survey is cheap enough to repeat at every look. */
  private static final long SMALL = 50_000;

  private final Hints hints;
  private final long[] given = {Long.MIN_VALUE, Long.MIN_VALUE};
  private final long[] numbers = new long[2];
  private @Nullable Survey survey;
  private long surveyedEdges;

  public Follower(Hints hints) {
    this.hints = hints;
  }

  /**
   * What the capture so far shows. A large one is looked at again only once it has grown by half.
   */
  public Survey survey(Recording sofar, boolean ended) {
    long edges = 0;
    for (int channel = 0; channel < sofar.channels().size(); channel++) {
      edges += sofar.edgeCount(channel);
    }
    if (survey == null
        || ended
        || (edges > surveyedEdges && (edges < SMALL || edges > surveyedEdges * 3 / 2))) {
      survey = Survey.of(sofar, hints);
      surveyedEdges = edges;
    }
    return survey;
  }

  /**
   * The frames not yet given, by the latest {@link #survey}, as far as they are finished.
   *
   * @param paused no more input has come for a while, so a complete frame at the end is final
   */
  public Feed<Frame> frames(Recording sofar, boolean paused, boolean ended) {
    Survey current = requireNonNull(survey);
    long resume = Long.MAX_VALUE;
    for (ExplainedPort port : current.explanation().ports(false)) {
      resume = Math.min(resume, given[port.port().number() - 1]);
    }
    // A paged scan starts in the phase before its first edge.
    Lookahead<Frame> frames =
        new Lookahead<>(
            current
                .explanation()
                .frames(resume == Long.MIN_VALUE ? sofar : sofar.from(resume - 1), false));
    return () -> {
      for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
        int port = frame.port() - 1;
        if (frame.time() > given[port]) {
          if (!ended && !isFinished(frame, frames, sofar, paused)) {
            return null;
          }
          given[port] = frame.time();
          long number = numbers[port]++;
          return number == frame.number() ? frame : Frames.with(frame, number, frame.findings());
        }
      }
      return null;
    };
  }

  private static boolean isFinished(
      Frame frame, Lookahead<Frame> later, Recording sofar, boolean paused) {
    boolean followed = false;
    for (int ahead = 0; ahead < 2; ahead++) {
      Frame next = later.peek(ahead);
      followed |= next != null && next.port() == frame.port();
    }
    boolean settled = sofar.end() - frame.end() > SETTLED;
    return frame.complete() ? settled || paused : followed && (settled || paused);
  }
}
