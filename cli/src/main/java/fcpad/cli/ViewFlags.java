package fcpad.cli;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Survey;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which part of a capture to plot. */
final class ViewFlags {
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
  record Range(long from, long to) {
    boolean has(long time) {
      return time >= from && time <= to;
    }
  }

  @Option(
      names = "--frame",
      paramLabel = "N",
      order = 2,
      description = "Show this frame, as decode and diff number them.")
  @Nullable Long frame;

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 3,
      description = "The port whose frame to show. Another port read with it is shown too.")
  @Nullable Integer port;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      order = 4,
      description =
          "Start at this time, such as 1.5s, on the capture's own axis; at this row, if it has no"
              + " timing.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", order = 5, description = "End at this time or row.")
  @Nullable String to;

  boolean ranged() {
    return from != null || to != null;
  }

  boolean framed() {
    return frame != null || port != null;
  }

  /** Refuses what it can before a long read. */
  void check() {
    if (framed() && ranged()) {
      throw new Failure("--frame and --port do not go with --from and --to");
    } else if (frame != null && frame < 0) {
      throw new Failure("--frame: frames count from 0");
    }
    for (String word : new String[] {from, to}) {
      if (word != null && !isRow(word)) {
        time(word);
      }
    }
  }

  Range range(Recording recording) {
    long start = from == null ? recording.start() : place(from, recording);
    long end = to == null ? recording.end() : place(to, recording);
    if (from != null && to != null && start >= end) {
      throw new Failure("--from must be earlier than --to");
    } else if (ranged() && (start >= recording.end() || end <= recording.start())) {
      throw new BadRequest(
          "nothing is there; the capture has "
              + Scenes.span(recording, recording.start(), recording.end()));
    }
    return new Range(Math.max(start, recording.start()), Math.min(end, recording.end()));
  }

  private static long place(String word, Recording recording) {
    if (recording.header().timed()) {
      return time(word);
    } else if (!isRow(word)) {
      throw new BadRequest("it has no timing, so --from and --to take row numbers, or need --rate");
    }
    return Long.parseLong(word) * Header.UNTIMED_ROW;
  }

  private static boolean isRow(String word) {
    return word.matches("\\d{1,12}");
  }

  private static long time(String word) {
    try {
      return Time.parse(word);
    } catch (IllegalArgumentException e) {
      throw new Failure("--from and --to", e);
    }
  }

  /** The frame asked for, or else the most telling in the range; null if there are no frames. */
  @Nullable Moment choose(Survey survey) {
    Range range = range(survey.recording());
    int wanted = port != null ? port : firstPort(survey);
    Moment best = null;
    long count = 0;
    Feed<Moment> moments = Moment.each(survey.nearestFrames());
    for (Moment next = moments.next(); next != null; next = moments.next()) {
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
        .mapToInt(identity -> identity.port())
        .findFirst()
        .orElse(1);
  }

  static String reason(Frame frame) {
    return Interest.of(frame).reason;
  }
}
