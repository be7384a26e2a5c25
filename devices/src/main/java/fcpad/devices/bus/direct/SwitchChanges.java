package fcpad.devices.bus.direct;

import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The segmenter of direct ports: the first state, then each change. */
public final class SwitchChanges implements Feed<Frame> {
  /** Switches that close this near each other were pressed together. */
  private static final long TOGETHER = 50 * US;

  private final DirectDevice device;
  private final Port port;
  private final Map<Role, CleanEdges> lines = new LinkedHashMap<>();
  private long time;
  private long number;

  public SwitchChanges(DirectDevice device, Port port, Recording recording) {
    this.device = device;
    this.port = port;
    for (Role role : device.switches().keySet()) {
      if (port.has(role)) {
        lines.put(role, port.line(role).open(recording));
      }
    }
    time = recording.start();
  }

  @Override
  public @Nullable Frame next() {
    if (time == Edges.NONE) {
      return null;
    }
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number, time);
    long next = Edges.NONE;
    for (Map.Entry<Role, CleanEdges> entry : lines.entrySet()) {
      CleanEdges line = entry.getValue();
      if (number > 0 && line.next() <= time + (port.timed() ? TOGETHER : 0)) {
        line.step();
      }
      draft.read(
          entry.getKey(),
          0,
          requireNonNull(device.switches().get(entry.getKey())),
          time,
          time,
          line.high());
      next = Math.min(next, line.next());
    }
    time = next;
    return device.finish(draft, port.hasAll(device.needs()), number++);
  }
}
