package fcpad.devices.identify;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.support.MergedFeed;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What is on each port of a capture, in order; one port with no lines if nothing was found. */
public record Explanation(Recording recording, List<ExplainedPort> all) {
  /** Those that a device fits; with {@code nearest}, also those that have only a nearest one. */
  public List<ExplainedPort> ports(boolean nearest) {
    return all.stream().filter(port -> nearest ? port.device() != null : port.readable()).toList();
  }

  public Feed<Frame> frames() {
    return frames(recording, false);
  }

  /** In order of time. {@code part} is this capture from some point on, or a later state of it. */
  public Feed<Frame> frames(Recording part, boolean nearest) {
    List<Feed<Frame>> feeds = new ArrayList<>();
    Set<Integer> watched = new HashSet<>();
    for (ExplainedPort port : ports(nearest)) {
      feeds.add(new SpanFrames(port, part, nearest, Set.copyOf(watched)));
      watched.addAll(port.port().channels());
    }
    return MergedFeed.of(feeds, Frame::time);
  }
}
