package fcpad.devices.bus;

import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of port: how its readings are timed, and how a host takes them. */
public interface Bus {
  boolean carries(Device device);

  /** Measures a port's pulses and delays. {@code device} is null if nothing answers the host. */
  void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch);

  /** Acts out one reading, with a cue for each port. The first cue carries any fault. */
  default void play(List<Cue> cues) {
    for (Cue cue : cues) {
      cue.device().play(cue);
    }
  }

  /** Whether two ports of one console have this line in common. */
  default boolean shares(Role role) {
    return false;
  }
}
