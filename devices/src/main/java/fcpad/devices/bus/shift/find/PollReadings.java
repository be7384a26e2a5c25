package fcpad.devices.bus.shift.find;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.Reading;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.poll.NeighbouredPolls;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A port's polls, as its suspects are priced on them. */
final class PollReadings implements Feed<Reading> {

  private record PollReading(Poll poll, Object shape, boolean vacant) implements Reading {
    @Override
    public long time() {
      return poll.rise;
    }

    @Override
    public Frame frame(Suspect suspect) {
      ShiftDevice device = (ShiftDevice) suspect.device();
      boolean rowed = suspect.port().has(Role.OUT1) || suspect.port().has(Role.IOBIT);
      int row = rowed ? poll.shape().row() : 0;
      if (row > 0
          && suspect.port().has(Role.OUT1)
          && suspect.port().line(Role.OUT1).channel() != poll.port().line(Role.OUT1).channel()) {
        row = row / 2 + row % 2 * 2;
      }
      return suspect.fault() instanceof Distortion distortion
          ? device.supposeDistorted(poll, row, distortion::undo)
          : device.suppose(poll, row);
    }
  }

  private final NeighbouredPolls polls;

  PollReadings(Port port, Recording recording) {
    polls = new NeighbouredPolls(port, recording);
  }

  @Override
  public @Nullable Reading next() {
    Poll poll = polls.next();
    if (poll == null) {
      return null;
    }
    boolean vacant = polls.isVacant(poll);
    return new PollReading(
        poll,
        poll.mishaps.isEmpty() ? poll.shape() : List.of(poll.shape(), poll.mishaps, vacant),
        vacant);
  }
}
