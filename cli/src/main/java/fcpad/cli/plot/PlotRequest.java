package fcpad.cli.plot;

import fcpad.cli.print.CheckedCapture;
import fcpad.cli.text.Wording;
import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/** The part of a capture that the user asked for; null where they did not say. */
public record PlotRequest(
    @Nullable Long frame, @Nullable Integer port, @Nullable Long from, @Nullable Long to) {

  /** What makes a frame worth showing first, the best last. */
  private enum Interest {
    NONE("the first frame"),
    PRESSED("the first frame with a button pressed"),
    WARNING("the first frame with a warning"),
    ERROR("the first frame with an error");

    private final String reason;

    Interest(String reason) {
      this.reason = reason;
    }

    static Interest of(Frame frame) {
      Interest interest = frame.inputs().pressed().isEmpty() ? NONE : PRESSED;
      for (Finding finding : frame.findings()) {
        interest = finding.kind().error() || interest == ERROR ? ERROR : WARNING;
      }
      return interest;
    }
  }

  /** From and to, both within the capture. */
  public record Range(long from, long to) {
    /** Whether a frame at this time is in it, as decode's {@code --from} and {@code --to} judge. */
    public boolean has(long time) {
      return !startsAfter(time) && time - Wording.ROUNDING <= to;
    }

    boolean startsAfter(long time) {
      return time + Wording.ROUNDING < from;
    }
  }

  boolean ranged() {
    return from != null || to != null;
  }

  boolean framed() {
    return frame != null || port != null;
  }

  public Range range(Recording recording) {
    long start = from == null ? recording.start() : from;
    long end = to == null ? recording.end() : to;
    if (ranged() && (start >= recording.end() || end <= recording.start())) {
      throw new BadRequest(
          "nothing is there; the capture has "
              + Wording.span(recording, recording.start(), recording.end()));
    }
    return new Range(Math.max(start, recording.start()), Math.min(end, recording.end()));
  }

  /** The frame asked for, or else the most telling in the range; null if there are no frames. */
  public @Nullable FrameInContext choose(CheckedCapture capture) {
    Survey survey = capture.survey();
    Range range = range(survey.recording());
    int wanted = port != null ? port : firstPort(survey);
    FrameInContext best = null;
    long count = 0;
    Feed<FrameInContext> contexts = FrameInContext.each(capture.frames());
    for (FrameInContext next = contexts.next(); next != null; next = contexts.next()) {
      Frame one = next.frame();
      if ((!framed() || one.port() == wanted) && range.has(one.time())) {
        count++;
        if (frame == null ? Interest.of(one) == Interest.ERROR : one.number() == frame) {
          return next;
        } else if (best == null || Interest.of(one).compareTo(Interest.of(best.frame())) > 0) {
          best = next;
        }
      }
    }
    if (framed() && count == 0) {
      throw new BadRequest(
          (port == null ? "it" : "port " + port) + " has no frames; --from and --to show any part");
    } else if (frame != null) {
      throw new BadRequest("no frame " + frame + ": port " + wanted + " has 0 to " + (count - 1));
    }
    return best;
  }

  private static int firstPort(Survey survey) {
    return survey.identities().stream()
        .filter(identity -> identity.device() != null)
        .mapToInt(Identity::port)
        .findFirst()
        .orElse(1);
  }

  static String reason(Frame frame) {
    return Interest.of(frame).reason;
  }
}
