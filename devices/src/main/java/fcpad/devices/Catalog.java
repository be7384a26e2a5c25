package fcpad.devices;

import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.devices.model.PlantedFaults;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The devices that fcpad knows. */
public final class Catalog {

  private Catalog() {}

  public static List<Sheet> sheets() {
    List<Sheet> sheets = new ArrayList<>();
    for (List<Device> variants : DeviceCatalog.BUILT_IN.devices()) {
      sheets.add(variants.get(0).sheet());
    }
    return sheets;
  }

  public static Sheet sheet(String id) {
    return DeviceCatalog.BUILT_IN.variants(id).get(0).sheet();
  }

  /** The bit layout of each variant, in lines of text. */
  public static List<String> layout(String id) {
    List<String> lines = new ArrayList<>();
    for (Device device : DeviceCatalog.BUILT_IN.variants(id)) {
      boolean headed = !device.variant().isEmpty();
      if (headed) {
        lines.add(device.variant());
      }
      for (String line : device.layout()) {
        lines.add((headed ? "  " : "") + line);
      }
    }
    return lines;
  }

  /** The faults that {@link Synth} can plant in a capture of this device. */
  public static Set<Kind> faults(String id) {
    return PlantedFaults.of(DeviceCatalog.BUILT_IN.variants(id).get(0));
  }
}
