package fcpad.devices.identify;

import static java.util.Objects.requireNonNull;

import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Suspect;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.identify.span.PortHistory;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The devices that {@code --device} asks for, and the ports that they go on. */
final class AskedDevices {
  /** A device that a port must be held to; {@code history} is null if its lines cannot carry it. */
  record Demand(Device device, @Nullable PortHistory history) {}

  private final Channels channels;
  private final List<Device> devices = new ArrayList<>();

  AskedDevices(Channels channels, DeviceCatalog catalog) {
    this.channels = channels;
    for (String id : channels.askedFor()) {
      devices.add(catalog.variants(id).get(0));
    }
  }

  boolean isAmong(Proposal proposal) {
    return devices.stream()
        .anyMatch(
            device ->
                !suspectsOf(device, proposal).isEmpty()
                    || proposal.notes().guesses().stream()
                        .anyMatch(guess -> guess.device().equals(device.id())));
  }

  private static List<Suspect> suspectsOf(Device device, Proposal proposal) {
    return proposal.suspects().stream()
        .filter(suspect -> suspect.device().id().equals(device.id()))
        .toList();
  }

  /** One device goes on both ports if it is a pad or an adapter for both; else on the likelier. */
  @Nullable Demand on(PortHistory port, List<PortHistory> cover, int number) {
    if (devices.isEmpty() || port.main() == null) {
      return null;
    }
    Device device = devices.get(Math.min(number, devices.size()) - 1);
    PortHistory held = heldTo(device, port);
    PortHistory other = cover.get(cover.size() - 1 - cover.indexOf(port));
    if (cover.size() == 1
        || devices.size() > 1
        || other.main() == null
        || (held != null && device.comesInPairs())) {
      return new Demand(device, held);
    }
    double here = extraCost(held, port);
    double there = extraCost(heldTo(device, other), other);
    return here < there || (here == there && number == 1) ? new Demand(device, held) : null;
  }

  private static double extraCost(@Nullable PortHistory held, PortHistory free) {
    return held == null
        ? Double.MAX_VALUE
        : requireNonNull(held.main()).lead().cost() - requireNonNull(free.main()).lead().cost();
  }

  private @Nullable PortHistory heldTo(Device device, PortHistory port) {
    Proposal proposal = port.proposal();
    PortHistory held =
        new PortHistory(
            port.bus(),
            new Proposal(
                proposal.wiring(),
                suspectsOf(device, proposal),
                proposal.readings(),
                proposal.notes()),
            channels);
    return held.main() == null ? null : held;
  }
}
