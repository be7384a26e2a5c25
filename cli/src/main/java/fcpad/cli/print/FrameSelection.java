package fcpad.cli.print;

import fcpad.cli.text.Wording;
import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.formats.Recording;
import java.util.function.ToLongFunction;

/**
 * Which frames to print.
 *
 * @param changes only those that differ from the one before on their port
 */
public record FrameSelection(boolean changes, long from, long to) {

  /** The frames between the two times. */
  public Feed<Frame> within(Feed<Frame> frames, Recording recording) {
    return within(frames, Frame::time, recording);
  }

  <T> Feed<T> within(Feed<T> items, ToLongFunction<T> time, Recording recording) {
    if (!recording.header().timed() && (from != Long.MIN_VALUE || to != Long.MAX_VALUE)) {
      throw new BadRequest("it has no timing, so --from and --to need --rate");
    }
    return () -> {
      T item = items.next();
      while (item != null && time.applyAsLong(item) + Wording.ROUNDING < from) {
        item = items.next();
      }
      return item == null || time.applyAsLong(item) - Wording.ROUNDING > to ? null : item;
    };
  }
}
