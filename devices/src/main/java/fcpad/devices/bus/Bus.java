package fcpad.devices.bus;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Packet;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** A kind of port: how its lines are found, how they are timed, and how a host drives them. */
public interface Bus {
  /** In bits. One device hardly ever turns into another without being unplugged. */
  double SWAP_UNSEEN = 20;

  boolean carries(Device device);

  /**
   * Every likely way in which these channels could be a port of this kind. Proposals may overlap;
   * the chooser weighs them against each other and against those of the other buses.
   *
   * @param devices those of the catalog that this bus carries, variant by variant
   */
  List<Proposal> propose(Channels channels, List<Device> devices);

  /** Measures a port's pulses and delays. {@code device} is null if nothing answers the host. */
  void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch);

  /** Acts out one reading, with a cue for each port. The first cue carries any fault. */
  default void play(List<Cue> cues) {
    for (Cue cue : cues) {
      cue.device().play(cue);
    }
  }

  /** Whether two ports of one console can have this line in common. */
  default boolean shares(Role role) {
    return false;
  }

  /** Whether a reply says which device sent it, so that the other suspects have no frame for it. */
  default boolean namesDevices() {
    return false;
  }

  /**
   * Every command and reply on a port; null if this bus has none.
   *
   * @param frames those of the port
   * @param unsettled whether a time is near a plug's going in or out, when noise is no fault
   */
  default @Nullable Feed<Packet> packets(
      Port port, Recording recording, Feed<Frame> frames, LongPredicate unsettled) {
    return null;
  }

  /** In bits, how rare it is for one device to follow another with no empty port between. */
  default double modeChange() {
    return SWAP_UNSEEN;
  }
}
