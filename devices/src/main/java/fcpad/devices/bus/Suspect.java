package fcpad.devices.bus;

import fcpad.devices.model.Device;
import fcpad.devices.wire.Port;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that could be on a port: a variant of a device on particular lines, perhaps with a
 * fault that runs through every reading. Suspects of one device that differ in their lines are
 * guesses at the pins; where two stay likely, the user is told so.
 *
 * @param cost in bits, beyond the device's own rarity: the standing fault, a host that ill suits
 *     it, or (negative) a further line that it explains
 * @param evidence what the bus saw for or against it, beyond its bit layout
 * @param notes what to tell the user if it is chosen, with the standing fault as a finding
 */
public record Suspect(
    Device device,
    Port port,
    double cost,
    List<String> evidence,
    @Nullable StandingFault fault,
    PortNotes notes) {
  /** What it costs to be something that the bus has seen it cannot be. */
  public static final double RULED_OUT = 40;

  /** A fault that changes every reading in the same way, and so is said and paid for once. */
  public interface StandingFault {}

  public static Suspect of(Device device, Port port, double cost, List<String> evidence) {
    return new Suspect(device, port.only(device.uses()), cost, evidence, null, PortNotes.NONE);
  }

  public Suspect with(PortNotes other) {
    return new Suspect(device, port, cost, evidence, fault, other);
  }
}
