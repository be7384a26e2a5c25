package fcpad.devices.bus.gated;

import fcpad.devices.bus.Bus;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ports on which the host holds a gate low, and clocks the buttons out while it does. */
public final class GatedBus implements Bus {
  @Override
  public boolean carries(Device device) {
    return device instanceof GatedDevice;
  }

  @Override
  public List<Proposal> propose(Channels channels, List<Device> devices) {
    List<Proposal> proposals = new ArrayList<>();
    for (Device device : devices) {
      proposals.addAll(new GateFinder(channels, (GatedDevice) device).find());
    }
    return proposals;
  }

  @Override
  public void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    watch.expect("pin5 low", "pin5 to first clock", "bit period", "data delay", "data margin");
    GatedReads reads = new GatedReads(port, recording);
    for (GatedReads.Read read = reads.next(); read != null; read = reads.next()) {
      List<Long> rises = read.rises();
      watch.cadence().add(read.fall());
      if (!read.cut()) {
        watch.add("pin5 low", read.end() - read.fall());
      }
      watch.add("pin5 to first clock", rises.get(0) - read.fall());
      for (int bit = 1; bit <= rises.size(); bit++) {
        long moved = read.data().latest(read.sampleTime(bit));
        if (moved >= read.cause(bit)) {
          watch.add("data delay", moved - read.cause(bit));
          watch.add("data margin", read.sampleTime(bit) + 1 - moved);
        }
        if (bit < rises.size()) {
          watch.add("bit period", rises.get(bit) - rises.get(bit - 1));
        }
      }
    }
  }
}
