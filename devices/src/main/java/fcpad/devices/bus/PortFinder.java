package fcpad.devices.bus;

import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the lines of one family of devices, on a bus whose families have no shape in common. */
public interface PortFinder {
  /** {@code devices} are those of the catalog that name this finder. */
  List<Proposal> propose(Channels channels, List<Device> devices);

  /** Runs each finder once, with its own devices. */
  static List<Proposal> proposeAll(
      Channels channels, List<Device> devices, Function<Device, PortFinder> finderOf) {
    Map<PortFinder, List<Device>> families = new LinkedHashMap<>();
    devices.forEach(
        device ->
            families
                .computeIfAbsent(finderOf.apply(device), finder -> new ArrayList<>())
                .add(device));
    List<Proposal> proposals = new ArrayList<>();
    families.forEach((finder, family) -> proposals.addAll(finder.propose(channels, family)));
    return proposals;
  }
}
