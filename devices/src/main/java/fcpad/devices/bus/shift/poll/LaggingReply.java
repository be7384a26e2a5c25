package fcpad.devices.bus.shift.poll;

import static fcpad.formats.Time.US;

import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.ArrayList;
import java.util.List;

/**
 * A reply that comes only after the next clock pulse, in its rises or in all its edges. Each edge
 * then seems to answer a later pulse than it does.
 */
final class LaggingReply {
  private LaggingReply() {}

  /** The edges of a line that lags so; empty if it does not. */
  static List<DataEdge> edges(Poll poll, Role role) {
    Waveform data = poll.trace(role);
    if (data.size() == 0 || poll.shifts() < 2 || !poll.port().timed()) {
      return List.of();
    }
    Port.Clocking usual = poll.port().clocking();
    List<DataEdge> edges = behindBy(usual.fallDelay(), usual.riseDelay(), poll, data);
    if (!edges.isEmpty() || poll.restsLow()) {
      return edges;
    }
    // In one poll alone, only an edge with no pulse after it shows the true delay. But that edge by
    // itself may be a device that drops its line when the poll is over.
    long lag = data.edge(data.size() - 1) - poll.cause(poll.shifts());
    edges = behindBy(lag, lag, poll, data);
    for (DataEdge edge : edges) {
      if (edge.cause() == DataEdge.Cause.LATE) {
        return edges;
      }
    }
    return List.of();
  }

  private static List<DataEdge> behindBy(long fallLag, long riseLag, Poll poll, Waveform data) {
    long slowest = Math.max(fallLag, riseLag);
    long room = Math.min(poll.period(), poll.clockRise(0) - poll.rise);
    if (slowest <= room + poll.port().sample() || slowest > DataEdge.SLOWEST) {
      return List.of();
    }
    long slack = Math.max(US / 2, Math.min(slowest, poll.period()) / 6) + 2 * poll.port().sample();
    List<DataEdge> edges = new ArrayList<>();
    int bit = 0;
    for (int edge = 0; edge < data.size(); edge++, bit++) {
      long time = data.edge(edge);
      long lag = data.rises(edge) ? riseLag : fallLag;
      while (bit <= poll.shifts() && time - poll.cause(bit) > lag + slack) {
        bit++;
      }
      boolean loads = bit == 0 && time <= poll.fall + Poll.SETTLE;
      if (bit > poll.shifts() || (!loads && time - poll.cause(bit) < lag - slack)) {
        return List.of();
      }
      edges.add(DataEdge.at(poll, data, edge, bit, DataEdge.answer(poll, bit, time)));
    }
    return edges;
  }
}
