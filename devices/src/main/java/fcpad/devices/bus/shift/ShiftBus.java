package fcpad.devices.bus.shift;

import fcpad.devices.bus.Bus;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ports on which a strobe loads a register and a clock shifts it out. */
public final class ShiftBus implements Bus {
  @Override
  public boolean carries(Device device) {
    return device instanceof ShiftDevice;
  }

  @Override
  public void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    if (port.hasAll(List.of(Role.LATCH, Role.CLOCK))) {
      PollTiming.measure(port, recording, watch);
    }
  }

  @Override
  public void play(List<Cue> cues) {
    PollPlayer.play(cues);
  }

  @Override
  public boolean shares(Role role) {
    return role == Role.LATCH;
  }
}
