package fcpad.devices.compare;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.identify.Explanation;
import fcpad.devices.model.Device;
import java.util.List;
import java.util.function.Supplier;

/** As much of a capture's port as a comparison needs. */
public record CapturedPort(int number, Device device, Supplier<Feed<Frame>> frames) {
  /** The ports that have a device; one that no device fits is held to the nearest. */
  public static List<CapturedPort> of(Explanation capture) {
    return capture.ports(true).stream()
        .map(
            port ->
                new CapturedPort(
                    port.port().number(),
                    requireNonNull(port.device()),
                    () -> port.frames(capture.recording())))
        .toList();
  }
}
