package fcpad.devices.bus.shift.poll;

import fcpad.devices.Feed;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import org.jspecify.annotations.Nullable;

/** The segmenter of shifted ports. Only the strobe delimits a poll, never a count or a pause. */
public final class PollSegmenter implements Feed<Poll> {
  private static final int MOST_IDLE = 8;

  private final Port port;
  private final long end;
  private final CleanEdges latch;

  private final Role[] roles;
  private final CleanEdges[] lines;

  /** How many edges each line had in the poll before. */
  private final int[] sizes;

  /** A reply to the next strobe may show this long before the strobe does. */
  private final long[] early;

  private final @Nullable CleanEdges bank;
  private boolean switched;
  private long rise;
  private long strobes;
  private @Nullable Poll ahead;

  public PollSegmenter(Port port, Recording recording) {
    this.port = port;
    end = recording.end();
    bank = port.has(Role.IOBIT) ? port.line(Role.IOBIT).open(recording) : null;
    latch = port.line(Role.LATCH).open(recording);
    rise = latch.high() ? recording.start() : passEdge();
    roles = port.lines().keySet().toArray(new Role[0]);
    lines = new CleanEdges[roles.length];
    early = new long[lines.length];
    sizes = new int[lines.length];
    for (int i = 0; i < lines.length; i++) {
      Role role = roles[i];
      lines[i] = role == Role.LATCH ? latch : port.line(role).open(recording);
      lines[i].advanceTo(rise - 1);
      lines[i].takeFiltered(rise);
      early[i] = port.timed() && port.serialLines().contains(role) ? Poll.EARLY : 0;
      sizes[i] = 2;
    }
  }

  /** The next poll that has clocks. */
  @Override
  public @Nullable Poll next() {
    Poll poll = ahead != null ? ahead : clocked(null);
    ahead = poll == null ? null : clocked(poll);
    return poll;
  }

  private @Nullable Poll clocked(@Nullable Poll before) {
    Poll poll = strobe();
    for (; poll != null && poll.bits() == 0; poll = strobe()) {
      if (before != null && before.idle.size() < MOST_IDLE) {
        before.idle.add(poll);
      }
    }
    return poll;
  }

  private @Nullable Poll strobe() {
    if (!switched && latch.next() == Edges.NONE) {
      return null;
    }
    long start = rise;
    long fall = switched ? rise : passEdge();
    long number = switched ? strobes - 1 : strobes++;
    rise = Math.min(latch.next(), bankSwitch(fall));
    switched = rise < latch.next();
    Waveform[] traces = new Waveform[lines.length];
    for (int i = 0; i < lines.length; i++) {
      traces[i] = new Waveform(lines[i], rise == Edges.NONE ? rise : rise - early[i], sizes[i]);
      sizes[i] = Math.max(2, traces[i].size());
    }
    if (!switched) {
      passEdge();
    }
    boolean last = rise == Edges.NONE;
    return new Poll(port, number, start, fall, last ? end + 1 : rise, last, roles, traces);
  }

  /** When a multitap's I/O pin next puts other pads on the lines, which starts a poll of those. */
  private long bankSwitch(long after) {
    if (bank == null) {
      return Edges.NONE;
    }
    bank.advanceTo(after);
    return bank.next();
  }

  private long passEdge() {
    long time = latch.next();
    if (time != Edges.NONE) {
      latch.step();
    }
    return time;
  }
}
