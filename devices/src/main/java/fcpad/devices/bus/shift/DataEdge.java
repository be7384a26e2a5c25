package fcpad.devices.bus.shift;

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
 * @param delay since the strobe or the clock last rose
 */
public record DataEdge(Cause cause, long time, int bit, long delay) {
  public enum Cause {
    STROBE,
    SHIFT,
    /** An answer to the strobe or a clock that came after the next clock had fallen. */
    LATE,
    /** The only stray edge of its poll, when an Arkanoid's conversion could end. */
    CONVERSION,
    STRAY
  }

  /** Even a microcontroller posing as a pad answers within this. */
  public static final long SLOWEST = 100 * US;

  public static List<DataEdge> of(Poll poll, Role role) {
    List<DataEdge> lagging = LaggingReply.moves(poll, role);
    if (!lagging.isEmpty()) {
      return lagging;
    }
    Waveform data = poll.trace(role);
    List<DataEdge> moves = new ArrayList<>();
    long settle = Poll.SETTLE + poll.port().sample();
    long frozen =
        poll.bits() == 0 || poll.port().clocking().restsLow()
            ? poll.fall + settle
            : Math.min(poll.fall + settle, poll.clockFall(0));
    int edge = 0;
    for (int loads =
            data.upTo(Math.min(frozen, poll.shifts() == 0 ? frozen : poll.clockRise(0) - 1));
        edge < loads;
        edge++) {
      moves.add(new DataEdge(Cause.STROBE, data.edge(edge), 0, data.edge(edge) - poll.rise));
    }
    for (int bit = 0; edge < data.size(); bit++) {
      long until = bit < poll.shifts() ? poll.clockRise(bit) - 1 : poll.end;
      int end = data.upTo(until);
      int prompt =
          data.upTo(Math.min(until, (bit == 0 ? poll.fall : poll.cause(bit)) + SLOWEST)) - edge;
      // An even number of edges is a pulse, and no answer to anything.
      boolean answers = prompt % 2 == 1 && (bit > 0 || edge == 0);
      DoubleClock doubled = poll.doubleClock();
      boolean hurried = doubled != null && doubled.covers(bit);
      for (int first = edge; edge < end; edge++) {
        long time = data.edge(edge);
        Cause cause = Cause.STRAY;
        if (hurried && edge < first + prompt) {
          cause = Cause.SHIFT;
        } else if (answers && edge == first) {
          cause = answer(poll, bit, time);
        }
        moves.add(new DataEdge(cause, time, bit, time - poll.cause(bit)));
      }
    }
    markConversion(poll, moves);
    return moves;
  }

  /** The cause of an edge that puts this bit on the line. */
  public static Cause answer(Poll poll, int bit, long time) {
    if (!poll.port().clocking().restsLow() && bit < poll.bits() && time > poll.clockFall(bit)) {
      return Cause.LATE;
    }
    return bit == 0 ? Cause.STROBE : Cause.SHIFT;
  }

  private static void markConversion(Poll poll, List<DataEdge> moves) {
    int stray = -1;
    for (int i = 0; i < moves.size(); i++) {
      if (moves.get(i).cause == Cause.STRAY) {
        if (stray >= 0) {
          return;
        }
        stray = i;
      }
    }
    if (stray >= 0) {
      DataEdge move = moves.get(stray);
      long wait = move.time - poll.rise;
      if (!poll.port().timed() || (wait > MS / 2 && wait < 8 * MS)) {
        moves.set(stray, new DataEdge(Cause.CONVERSION, move.time, move.bit, move.delay));
      }
    }
  }
}
