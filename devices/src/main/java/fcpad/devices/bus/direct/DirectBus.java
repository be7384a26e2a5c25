package fcpad.devices.bus.direct;

import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.Bus;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ports with no framing: a line for each switch, or a pulse whose width is a position. */
public final class DirectBus implements Bus {
  @Override
  public boolean carries(Device device) {
    return device instanceof DirectDevice;
  }

  @Override
  public List<Proposal> propose(Channels channels, List<Device> devices) {
    return PortFinder.proposeAll(channels, devices, device -> ((DirectDevice) device).finder());
  }

  @Override
  public void time(Port port, @Nullable Device device, Recording recording, Stopwatch watch) {
    if (device == null) {
      return;
    }
    Map<String, Long> pressedAt = new HashMap<>();
    Feed<Frame> frames = device.read(port, recording);
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      watch.cadence().add(frame.time());
      frame
          .inputs()
          .values()
          .forEach((name, value) -> watch.add(name.replace("_us", " low"), value * US));
      for (String button : device.reportsChanges() ? device.buttons() : List.<String>of()) {
        if (frame.inputs().pressed().contains(button)) {
          pressedAt.putIfAbsent(button, frame.time());
        } else if (pressedAt.containsKey(button)) {
          watch.add(button + " held", frame.time() - requireNonNull(pressedAt.remove(button)));
        }
      }
    }
  }
}
