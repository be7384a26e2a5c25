package fcpad.devices;

import static fcpad.formats.Time.US;

import java.util.ArrayList;
import java.util.List;

/**
 * A reply that comes only after the next clock pulse. Each edge then seems to answer a later pulse,
 * and only the last, with no pulse after it, shows the true delay.
 */
final class Lag {
  private Lag() {}

  /** The moves of a line that lags so; empty if it does not. */
  static List<Move> moves(Poll poll, Role role) {
    Trace data = poll.trace(role);
    if (data.size() == 0
        || poll.shifts() < 2
        || !poll.port().timed()
        || poll.port().clocking().restsLow()) {
      return List.of();
    }
    List<Move> usual = behindBy(poll.port().clocking().delay(), poll, data);
    if (!usual.isEmpty()) {
      return usual;
    }
    // One slow edge alone may be a device that drops its line when the poll is over.
    List<Move> own = behindBy(data.edge(data.size() - 1) - poll.cause(poll.shifts()), poll, data);
    for (Move move : own) {
      if (move.cause() == Move.Cause.LATE) {
        return own;
      }
    }
    return List.of();
  }

  /** Whether the line is still answering when it should be at rest. */
  static boolean hidesRest(Poll poll, Role role) {
    List<Move> moves = moves(poll, role);
    return !moves.isEmpty() && moves.get(moves.size() - 1).delay() > poll.period();
  }

  private static List<Move> behindBy(long lag, Poll poll, Trace data) {
    long room = Math.min(poll.period(), poll.clockRise(0) - poll.rise);
    if (lag <= room + poll.port().sample() || lag > Move.SLOWEST) {
      return List.of();
    }
    long slack = Math.max(US / 2, lag / 20) + 2 * poll.port().sample();
    List<Move> moves = new ArrayList<>();
    int bit = 0;
    for (int edge = 0; edge < data.size(); edge++, bit++) {
      long time = data.edge(edge);
      while (bit <= poll.shifts() && time - poll.cause(bit) > lag + slack) {
        bit++;
      }
      boolean loads = bit == 0 && time <= poll.fall + Poll.SETTLE;
      if (bit > poll.shifts() || (!loads && time - poll.cause(bit) < lag - slack)) {
        return List.of();
      }
      moves.add(new Move(Move.answer(poll, bit, time), time, bit, time - poll.cause(bit)));
    }
    return moves;
  }
}
