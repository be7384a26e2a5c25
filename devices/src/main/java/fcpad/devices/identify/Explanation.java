package fcpad.devices.identify;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.support.MergedFeed;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/** What is on each port of a capture; and from that, the frames. */
public record Explanation(Recording recording, List<Attachment> attachments) {

  public Feed<Frame> frames(Recording part, boolean nearest) {
    List<Feed<Frame>> feeds = new ArrayList<>();
    for (Attachment attachment : ports(nearest)) {
      feeds.add(new PortFrames(attachment, part, feeds.isEmpty()));
    }
    return MergedFeed.of(feeds, Frame::time);
  }

  public List<Attachment> ports(boolean nearest) {
    List<Attachment> ports = new ArrayList<>();
    for (Attachment attachment : attachments) {
      if (attachment.standing == Attachment.Standing.READABLE
          || (nearest && attachment.standing == Attachment.Standing.MISFIT)) {
        ports.add(attachment);
      }
    }
    return ports;
  }

  public Feed<Frame> frames() {
    return frames(recording, false);
  }
}
