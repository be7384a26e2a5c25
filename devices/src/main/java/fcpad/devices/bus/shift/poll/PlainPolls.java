package fcpad.devices.bus.shift.poll;

import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives polls their shapes. Nearly all polls are plain, and a capture has few different ones, so
 * each is reduced to a number in one walk over its edges and only a new number is worked out in
 * full.
 */
final class PlainPolls {
  private static final long NOT_PLAIN = -1;

  /** The levels of all the lines must fit in the number, beside its other marks. */
  private static final int MOST_LEVELS = 48;

  private static final int MOST_KEPT = 4096;

  private final Role[] serial;
  private final boolean mayBePlain;
  private final Map<Long, PollShape> shapes = new HashMap<>();
  private long latestKey = NOT_PLAIN;
  private @Nullable PollShape latest;

  PlainPolls(Port port) {
    serial = port.serialLines().toArray(Role[]::new);
    mayBePlain = !port.clocking().losesPulses() && !port.clocking().risesSlowly();
  }

  PollShape shapeOf(Poll poll) {
    long key = key(poll);
    if (key == NOT_PLAIN) {
      return PollShape.of(poll, false);
    } else if (key != latestKey || latest == null) {
      latestKey = key;
      latest = shapes.get(key);
      if (latest == null) {
        latest = PollShape.of(poll, true);
        if (shapes.size() < MOST_KEPT) {
          shapes.put(key, latest);
        }
      }
    }
    return latest;
  }

  private long key(Poll poll) {
    if (!mayBePlain
        || poll.last
        || poll.doubleClock() != null
        || !poll.showsRest()
        || (poll.bits() + 3) * serial.length > MOST_LEVELS
        || poll.port().clocking().slowest() > poll.period() / 2) {
      return NOT_PLAIN;
    }
    // A leading 1 makes the length part of the number.
    long key = 1;
    for (int i = 0; i < serial.length && key != NOT_PLAIN; i++) {
      key = withLevels(key, poll, poll.trace(serial[i]));
    }
    boolean reloads = false;
    boolean plain = key != NOT_PLAIN && poll.strobeClocks == 0;
    for (int i = 0; i < poll.idle.size(); i++) {
      Poll strobe = poll.idle.get(i);
      plain &= strobe.strobeClocks == 0;
      for (Role line : serial) {
        Waveform data = strobe.trace(line);
        reloads |= data.size() > 0;
        plain &= data.upTo(strobe.fall + Poll.SETTLE) == data.size();
      }
    }
    return plain ? 8 * key + 2L * poll.row() + (reloads ? 1 : 0) : NOT_PLAIN;
  }

  /** Appends a line's levels: before the strobe, during it, under each clock and at rest. */
  private static long withLevels(long before, Poll poll, Waveform data) {
    long firstRead = poll.sampleTime(0);
    int edge = data.upTo(Math.min(poll.fall + Poll.SETTLE, firstRead));
    boolean high = data.at(firstRead);
    long key = 8 * before + (edge > 0 ? 4 : 0) + (data.at(poll.fall - 1) ? 2 : 0) + (high ? 1 : 0);
    long prompt = Math.min(poll.period() / 2, DataEdge.SLOWEST);
    for (int bit = 1; bit <= poll.bits(); bit++) {
      long cause = poll.clockRise(bit - 1);
      if (edge < data.size() && data.edge(edge) <= cause + prompt) {
        if (data.edge(edge) < cause || data.edge(edge++) > poll.sampleTime(bit)) {
          return NOT_PLAIN;
        }
        high = !high;
      }
      key = 2 * key + (high ? 1 : 0);
    }
    return edge == data.size() ? key : NOT_PLAIN;
  }
}
