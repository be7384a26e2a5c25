package fcpad.devices.identify;

import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import java.util.ArrayList;
import java.util.List;

/** The models that {@code --device} asks for. */
final class AskedDevices {
  private AskedDevices() {}

  static <T extends Device> List<T> forced(Channels probes, Class<T> kind) {
    List<T> devices = new ArrayList<>();
    for (String id : probes.askedFor()) {
      for (Device device : DeviceCatalog.BUILT_IN.variants(id)) {
        if (kind.isInstance(device)) {
          devices.add(kind.cast(device));
        }
      }
    }
    return devices;
  }

  static boolean allows(Channels probes, Device device) {
    return probes.askedFor().isEmpty() || forced(probes, Device.class).contains(device);
  }
}
