package fcpad.cli.print;

import fcpad.cli.text.Wording;
import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.formats.Recording;

/**
 * Which frames to print.
 *
 * @param changes only those that differ from the one before on their port
 */
public record FrameSelection(boolean changes, long from, long to) {

  /** The frames between the two times. */
  public Feed<Frame> within(Feed<Frame> frames, Recording recording) {
    if (!recording.header().timed() && (from != Long.MIN_VALUE || to != Long.MAX_VALUE)) {
      throw new BadRequest("it has no timing, so --from and --to need --rate");
    }
    return () -> {
      Frame frame = frames.next();
      while (frame != null && frame.time() + Wording.ROUNDING < from) {
        frame = frames.next();
      }
      return frame == null || frame.time() - Wording.ROUNDING > to ? null : frame;
    };
  }
}
