package fcpad.devices.bus.shift.find;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.Reading;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.poll.DataEdge;
import fcpad.devices.bus.shift.poll.Mishap;
import fcpad.devices.bus.shift.poll.NeighbouredPolls;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.Slips;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A port's polls, as its suspects are priced on them. */
final class PollReadings implements Feed<Reading> {
  /** All that a frame depends on, but for the times. */
  private record Shape(String columns, int row, int bits, int marks, List<Mishap> mishaps) {}

  private record PollReading(Poll poll, Shape shape, boolean vacant) implements Reading {
    @Override
    public long time() {
      return poll.rise;
    }

    @Override
    public Frame frame(Suspect suspect) {
      ShiftDevice device = (ShiftDevice) suspect.device();
      boolean rowed = suspect.port().has(Role.OUT1) || suspect.port().has(Role.IOBIT);
      int row = rowed ? shape.row() : 0;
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
  private final List<Role> serial;

  PollReadings(Port port, Recording recording) {
    polls = new NeighbouredPolls(port, recording);
    serial = port.serialLines();
  }

  @Override
  public @Nullable Reading next() {
    Poll poll = polls.next();
    if (poll == null) {
      return null;
    }
    boolean vacant = polls.isVacant(poll);
    int marks = causes(poll);
    for (Poll idle : poll.idle) {
      marks |= causes(idle);
    }
    for (boolean mark :
        new boolean[] {
          vacant,
          poll.cut(),
          poll.trusted(),
          poll.doubleClock() == null,
          poll.trace(serial.get(serial.size() - 1)).at(poll.fall - 1)
        }) {
      marks = 2 * marks + (mark ? 1 : 0);
    }
    return new PollReading(
        poll, new Shape(Slips.columns(poll), poll.row(), poll.bits(), marks, poll.mishaps), vacant);
  }

  private int causes(Poll poll) {
    int causes = 0;
    for (Role line : serial) {
      for (DataEdge edge : poll.edges(line)) {
        causes |= 1 << edge.cause().ordinal();
      }
    }
    return causes;
  }
}
