package fcpad.devices.bus.shift.poll;

import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * All that a poll's frame depends on, but for its times and mishaps.
 *
 * @param columns the serial lines' levels, with a character for each clock
 * @param causes those of its edges
 * @param marks whatever else sets it apart
 * @param plain every edge answers the host in time, so that equal shapes give equal frames
 * @param tail how many of the first serial line's last levels are low
 * @param lows how many of its first eight are
 * @param flat no serial line moves until the reply is over
 */
public record PollShape(
    String columns,
    int row,
    int bits,
    Set<DataEdge.Cause> causes,
    int marks,
    boolean plain,
    int tail,
    int lows,
    boolean flat,
    boolean allHigh) {
  static PollShape of(Poll poll, boolean plain) {
    List<Role> serial = poll.port().serialLines();
    Set<DataEdge.Cause> causes = EnumSet.noneOf(DataEdge.Cause.class);
    int marks = 0;
    boolean flat = true;
    boolean allHigh = true;
    for (Role line : serial) {
      allHigh &= poll.sent(line).isAll(true);
      flat &= poll.trace(line).upTo(poll.sampleTime(poll.bits())) == 0;
      for (Poll strobe : Lists.join(List.of(poll), poll.idle)) {
        for (DataEdge edge : strobe.edges(line)) {
          causes.add(edge.cause());
        }
      }
    }
    boolean highInStrobe = poll.trace(serial.get(serial.size() - 1)).at(poll.fall - 1);
    for (boolean mark :
        new boolean[] {poll.cut(), poll.trusted(), poll.doubleClock() == null, highInStrobe}) {
      marks = 2 * marks + (mark ? 1 : 0);
    }
    String levels = poll.sent(serial.get(0)).levels();
    int lows = 0;
    for (int bit = 0; bit < Math.min(Byte.SIZE, poll.bits()); bit++) {
      lows += levels.charAt(bit) == 'L' ? 1 : 0;
    }
    return new PollShape(
        Slips.columns(poll),
        poll.row(),
        poll.bits(),
        causes,
        marks,
        plain,
        levels.length() - 1 - levels.lastIndexOf('H'),
        lows,
        flat,
        allHigh);
  }
}
