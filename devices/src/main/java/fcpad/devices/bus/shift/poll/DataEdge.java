package fcpad.devices.bus.shift.poll;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.ArrayList;
import java.util.List;

/**
 * An edge of a serial data line, and what explains it.
 *
 * @param bit the bit that was due on the line
 * @param delay since the strobe or the clock called for that bit
 */
public record DataEdge(Cause cause, long time, boolean rising, int bit, long delay) {
  /** What moved the line. */
  public enum Cause {
    STROBE,
    SHIFT,
    /** An answer to the strobe or a clock that came after the host had begun to read it. */
    LATE,
    /** A slow edge crossing the threshold more than once, before it settles. */
    CHATTER,
    /** The only stray edge in the time when an Arkanoid's conversion could end. */
    CONVERSION,
    STRAY
  }

  /** Even a microcontroller posing as a pad answers within this. */
  public static final long SLOWEST = 100 * US;

  /** The edges of one slow crossing come closer together than this. */
  private static final long CROSSING = 3 * US;

  /** Whether it puts a bit on the line. */
  public boolean answers() {
    return cause == Cause.STROBE || cause == Cause.SHIFT || cause == Cause.LATE;
  }

  public static List<DataEdge> of(Poll poll, Role role) {
    List<DataEdge> lagging = LaggingReply.edges(poll, role);
    if (!lagging.isEmpty()) {
      return lagging;
    }
    Waveform data = poll.trace(role);
    List<DataEdge> edges = new ArrayList<>(data.size());
    long frozen = poll.fall + Poll.SETTLE + poll.port().sample();
    frozen = poll.bits() == 0 ? frozen : Math.min(frozen, poll.sampleTime(0));
    int edge = 0;
    for (int loads = data.upTo(frozen); edge < loads; edge++) {
      edges.add(at(poll, data, edge, 0, Cause.STROBE));
    }
    DoubleClock doubled = poll.doubleClock();
    for (int bit = 0; edge < data.size(); bit++) {
      long until = bit < poll.shifts() ? poll.heard(bit) - 1 : poll.end;
      int end = data.upTo(until);
      int prompt = data.upTo(Math.min(until, (bit == 0 ? poll.fall : poll.cause(bit)) + SLOWEST));
      int settled = settled(data, edge, prompt);
      // An even number of edges is a pulse, and no answer to anything.
      boolean answers =
          settled < prompt
              && (settled - edge) % 2 == 0
              && ((prompt - edge) % 2 == 1 || settled > edge)
              && (bit > 0 || edge == 0 || settled > edge);
      for (; edge < end; edge++) {
        Cause cause = Cause.STRAY;
        if (doubled != null && doubled.covers(bit) && edge < prompt) {
          cause = Cause.SHIFT;
        } else if (answers && edge <= settled) {
          cause = edge < settled ? Cause.CHATTER : answer(poll, bit, data.edge(edge));
        }
        edges.add(at(poll, data, edge, bit, cause));
      }
    }
    markConversion(poll, edges);
    return edges;
  }

  /** The last of the edges that crowd after the first, and before {@code end}. */
  public static int settled(Waveform data, int first, int end) {
    int last = first;
    while (last + 2 < end && data.edge(last + 2) - data.edge(last) < CROSSING) {
      last += 2;
    }
    return last;
  }

  public static DataEdge at(Poll poll, Waveform data, int edge, int bit, Cause cause) {
    return new DataEdge(
        cause, data.edge(edge), data.rises(edge), bit, data.edge(edge) - poll.cause(bit));
  }

  /** The cause of an edge that puts this bit on the line. */
  public static Cause answer(Poll poll, int bit, long time) {
    if (bit < Math.min(poll.bits(), poll.restsLow() ? poll.shifts() : poll.bits())
        && time - poll.cause(bit) > poll.allowed(bit)) {
      return Cause.LATE;
    }
    return bit == 0 ? Cause.STROBE : Cause.SHIFT;
  }

  private static void markConversion(Poll poll, List<DataEdge> edges) {
    int stray = -1;
    for (int i = 0; i < edges.size(); i++) {
      long wait = edges.get(i).time - poll.rise;
      boolean inTime = !poll.port().timed() || wait < 8 * MS;
      if (edges.get(i).cause == Cause.STRAY && inTime) {
        if (stray >= 0 || (poll.port().timed() && wait <= MS / 2)) {
          return;
        }
        stray = i;
      }
    }
    if (stray >= 0) {
      DataEdge edge = edges.get(stray);
      edges.set(
          stray, new DataEdge(Cause.CONVERSION, edge.time, edge.rising, edge.bit, edge.delay));
    }
  }
}
