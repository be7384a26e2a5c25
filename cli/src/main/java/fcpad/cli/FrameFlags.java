package fcpad.cli;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import picocli.CommandLine.Option;

/** Which frames to print. */
final class FrameFlags {
  /** Text gives times to the microsecond, and people copy those. */
  private static final long ROUNDING = Time.US / 2;

  @Option(
      names = "--changes",
      order = 2,
      description = "Print only frames that differ from the one before on their port.")
  boolean changes;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      order = 3,
      converter = Units.Instant.class,
      description = "Skip frames before this time, such as 1.5s, on the capture's own axis.")
  long from = Long.MIN_VALUE;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      order = 4,
      converter = Units.Instant.class,
      description = "Skip frames after this time.")
  long to = Long.MAX_VALUE;

  void check() {
    if (from > to) {
      throw new Failure("--from is later than --to");
    }
  }

  /** The frames between the two times. */
  Feed<Frame> within(Feed<Frame> frames, Recording recording) {
    if (!recording.header().timed() && (from != Long.MIN_VALUE || to != Long.MAX_VALUE)) {
      throw new BadRequest("it has no timing, so --from and --to need --rate");
    }
    return () -> {
      Frame frame = frames.next();
      while (frame != null && frame.time() + ROUNDING < from) {
        frame = frames.next();
      }
      return frame == null || frame.time() - ROUNDING > to ? null : frame;
    };
  }
}
