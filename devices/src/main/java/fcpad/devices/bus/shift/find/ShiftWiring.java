package fcpad.devices.bus.shift.find;

import fcpad.devices.support.Lists;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The lines of one shifted port, with what was measured on them.
 *
 * @param responses of each serial line
 * @param alone no other port was found on this latch
 * @param last it is the second port, or the only one
 */
record ShiftWiring(
    HostHabits host,
    Port port,
    List<ClockResponse> responses,
    boolean numberKnown,
    boolean alone,
    boolean last,
    boolean latchInverted) {
  /** The lines that bear on a poll's reply. */
  Port polled() {
    return port.only(
        Lists.join(
            port.serialLines(), List.of(Role.LATCH, Role.CLOCK, Role.OUT1, Role.OUT2, Role.IOBIT)));
  }
}
