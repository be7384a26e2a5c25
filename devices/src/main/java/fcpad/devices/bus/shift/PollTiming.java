package fcpad.devices.bus.shift;

import fcpad.devices.bus.Stopwatch;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;

/** Times the strobes, clocks and replies of a shifted port. */
final class PollTiming {
  private PollTiming() {}

  static void measure(Port port, Recording recording, Stopwatch watch) {
    boolean restsLow = port.clocking().restsLow();
    watch.expect(
        "latch width",
        "latch to first clock",
        restsLow ? "clock high" : "clock low",
        "bit period",
        "data delay",
        "data margin");
    PollSegmenter polls = new PollSegmenter(port, recording);
    for (Poll poll = polls.next(); poll != null; poll = polls.next()) {
      watch.cadence().add(poll.rise);
      if (poll.rise > recording.start()) {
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
        timeMoves(poll, DataEdge.of(poll, line), watch);
      }
    }
  }

  private static void timeMoves(Poll poll, List<DataEdge> moves, Stopwatch watch) {
    for (DataEdge move : moves) {
      if (move.cause() == DataEdge.Cause.CONVERSION) {
        watch.add("strobe to late load", move.time() - poll.rise);
      } else if (move.cause() != DataEdge.Cause.STRAY) {
        watch.add(move.bit() == 0 ? "load delay" : "data delay", move.delay());
        if (move.bit() < poll.bits()) {
          watch.add(
              "data margin",
              (poll.port().clocking().restsLow()
                      ? poll.sampleTime(move.bit()) + 1
                      : poll.clockFall(move.bit()))
                  - move.time());
        }
      }
    }
  }
}
