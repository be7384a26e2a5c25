package fcpad.devices.bus;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Improves a guess at the pins by exchanging two of a group at a time, for as long as that helps.
 */
public final class PinSearch {
  /** A minute of polls, or as many changes of state. */
  private static final int ENOUGH_FRAMES = 3600;

  /** Switches pass through any state for this long as the power comes or goes. */
  private static final long PASSING = 12 * MS;

  private PinSearch() {}

  /** Of placings that cost the same it keeps the first, so probe order breaks every tie. */
  public static Port cheapest(Port first, List<List<Role>> groups, ToLongFunction<Port> cost) {
    Port best = first;
    long least = groups.isEmpty() ? 0 : cost.applyAsLong(first);
    for (Port from = null; least > 0 && !best.equals(from); ) {
      from = best;
      for (List<Role> group : groups) {
        for (int one = 0; one < group.size(); one++) {
          for (int other = one + 1; other < group.size() && least > 0; other++) {
            Port port = from.swapped(group.get(one), group.get(other));
            long each = port.equals(from) ? least : cost.applyAsLong(port);
            if (each < least) {
              least = each;
              best = port;
            }
          }
        }
      }
    }
    return best;
  }

  /** The placing that needs the fewest errors, and the least of Up with Down or Left with Right. */
  public static Port soundest(
      Device device, Port first, List<List<Role>> groups, Recording recording) {
    return cheapest(
        first, groups, port -> faults(device.read(port, recording), device.reportsChanges()));
  }

  private static long faults(Feed<Frame> all, boolean changes) {
    Lookahead<Frame> frames = new Lookahead<>(all);
    long faults = 0;
    int count = 0;
    for (Frame frame = frames.next();
        frame != null && count++ < ENOUGH_FRAMES;
        frame = frames.next()) {
      Frame next = frames.peek(0);
      boolean held = !changes || next == null || next.time() - frame.time() > PASSING;
      for (Finding finding : frame.findings()) {
        faults +=
            finding.kind().error() || (held && finding.kind() == Kind.OPPOSITE_DIRECTIONS) ? 1 : 0;
      }
    }
    return faults;
  }
}
