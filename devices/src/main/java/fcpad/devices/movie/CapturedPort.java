package fcpad.devices.movie;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.identify.Explanation;
import fcpad.devices.model.Device;
import java.util.List;
import java.util.function.Supplier;

/**
 * As much of a capture's port as an export or a comparison needs.
 *
 * @param whollyProbed whether the capture has even the device's optional lines
 */
public record CapturedPort(
    int number, Device device, boolean whollyProbed, Supplier<Feed<Frame>> frames) {
  /** The ports that a device fits; with {@code nearest}, also the others, held to the nearest. */
  public static List<CapturedPort> of(Explanation capture, boolean nearest) {
    return capture.ports(nearest).stream()
        .map(
            port ->
                new CapturedPort(
                    port.port().number(),
                    requireNonNull(port.device()),
                    port.port().hasAll(requireNonNull(port.device()).uses()),
                    () -> port.frames(capture.recording())))
        .toList();
  }
}
