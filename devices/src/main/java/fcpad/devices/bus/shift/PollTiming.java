package fcpad.devices.bus.shift;

import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.shift.poll.DataEdge;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;

/** Times the strobes, clocks and replies of a shifted port. */
public final class PollTiming {
  private PollTiming() {}

  public static void measure(Port port, Recording recording, Stopwatch watch) {
    watch.expect(
        "latch width",
        "latch to first clock",
        "clock low",
        "clock high",
        "bit period",
        "data delay",
        "data margin");
    PollSegmenter polls = new PollSegmenter(port, recording);
    for (Poll poll = polls.next(); poll != null; poll = polls.next()) {
      boolean restsLow = poll.restsLow();
      boolean strobed = poll.fall > poll.rise;
      if (strobed) {
        watch.cadence().add(poll.rise);
      }
      if (strobed && poll.rise > recording.start()) {
        watch.add("latch width", poll.fall - poll.rise);
      }
      watch.add(
          "latch to first clock", (restsLow ? poll.clockRise(0) : poll.clockFall(0)) - poll.fall);
      for (int bit = 0; bit < poll.shifts(); bit++) {
        watch.add(restsLow ? "clock high" : "clock low", poll.pulse(bit));
        if (bit > 0) {
          watch.add(
              "bit period",
              restsLow
                  ? poll.clockRise(bit) - poll.clockRise(bit - 1)
                  : poll.clockFall(bit) - poll.clockFall(bit - 1));
        }
      }
      for (Role line : port.serialLines()) {
        timeEdges(poll, poll.edges(line), watch);
      }
    }
  }

  private static void timeEdges(Poll poll, List<DataEdge> edges, Stopwatch watch) {
    for (DataEdge edge : edges) {
      if (edge.cause() == DataEdge.Cause.CONVERSION) {
        watch.add("strobe to late load", edge.time() - poll.rise);
      } else if (edge.answers()) {
        watch.add(edge.bit() == 0 ? "load delay" : "data delay", edge.delay());
        if (edge.bit() < poll.bits()) {
          watch.add("data margin", poll.allowed(edge.bit()) - edge.delay());
        }
      }
    }
  }
}
