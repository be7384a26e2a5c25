package fcpad.devices.bus.direct.find;

import fcpad.devices.bus.Bus;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.bus.direct.PulseDevice;
import fcpad.devices.bus.direct.QuadratureDevice;
import fcpad.devices.model.Device;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ports with no framing: a line for each switch, pulses as wide as a position, or steps. */
public final class DirectBus implements Bus {
  @Override
  public boolean carries(Device device) {
    return device instanceof DirectDevice;
  }

  /** Each kind of line has a finder, which places every device that has such lines. */
  @Override
  public List<Proposal> propose(Channels channels, List<Device> devices) {
    FreeChannels free = new FreeChannels(channels);
    SwitchFinder switches = new SwitchFinder(channels, free);
    FlashFinder flashes = new FlashFinder(channels, free);
    PulseFinder pulses = new PulseFinder(channels, free);
    QuadratureFinder pairs = new QuadratureFinder(channels, free);
    Map<List<Object>, List<Placement>> rivals = new LinkedHashMap<>();
    for (Device each : devices) {
      DirectDevice device = (DirectDevice) each;
      LineFinder finder =
          device instanceof PulseDevice
              ? pulses
              : device instanceof QuadratureDevice
                  ? pairs
                  : device.flash() != null ? flashes : switches;
      for (Placement placement : Placement.byName(channels, device)) {
        if (finder.complete(placement)) {
          rivals
              .computeIfAbsent(
                  List.of(finder, plug(device), placement.number()), key -> new ArrayList<>())
              .add(placement);
        }
      }
    }
    return rivals.values().stream().map(port -> PortOffer.of(channels, port)).toList();
  }

  /** Such as {@code DE-9}. Only devices with one plug can be rivals for one port. */
  private static String plug(Device device) {
    return Phrases.words(device.sheet().connector()).get(0);
  }

  @Override
  public void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    if (device instanceof DirectDevice direct) {
      direct.time(port, recording, watch);
    }
  }
}
