package fcpad.devices.bus.shift;

import static fcpad.formats.Time.US;

import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.ArrayList;
import java.util.List;

/**
 * A reply that comes only after the next clock pulse. Each edge then seems to answer a later pulse,
 * and only the last, with no pulse after it, shows the true delay.
 */
final class LaggingReply {
  private LaggingReply() {}

  /** The moves of a line that lags so; empty if it does not. */
  static List<DataEdge> moves(Poll poll, Role role) {
    Waveform data = poll.trace(role);
    if (data.size() == 0
        || poll.shifts() < 2
        || !poll.port().timed()
        || poll.port().clocking().restsLow()) {
      return List.of();
    }
    List<DataEdge> usual = behindBy(poll.port().clocking().delay(), poll, data);
    if (!usual.isEmpty()) {
      return usual;
    }
    // One slow edge alone may be a device that drops its line when the poll is over.
    List<DataEdge> own =
        behindBy(data.edge(data.size() - 1) - poll.cause(poll.shifts()), poll, data);
    for (DataEdge move : own) {
      if (move.cause() == DataEdge.Cause.LATE) {
        return own;
      }
    }
    return List.of();
  }

  /** Whether the line is still answering when it should be at rest. */
  static boolean hidesRest(Poll poll, Role role) {
    List<DataEdge> moves = moves(poll, role);
    return !moves.isEmpty() && moves.get(moves.size() - 1).delay() > poll.period();
  }

  private static List<DataEdge> behindBy(long lag, Poll poll, Waveform data) {
    long room = Math.min(poll.period(), poll.clockRise(0) - poll.rise);
    if (lag <= room + poll.port().sample() || lag > DataEdge.SLOWEST) {
      return List.of();
    }
    long slack = Math.max(US / 2, lag / 20) + 2 * poll.port().sample();
    List<DataEdge> moves = new ArrayList<>();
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
      moves.add(new DataEdge(DataEdge.answer(poll, bit, time), time, bit, time - poll.cause(bit)));
    }
    return moves;
  }
}
