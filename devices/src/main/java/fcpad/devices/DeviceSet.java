package fcpad.devices;

import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.devices.model.PlantedFaults;
import fcpad.devices.modelfile.ModelReader;
import fcpad.devices.modelfile.ModelWriter;
import fcpad.devices.support.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The devices to choose from: those built in, and any that model files describe. */
public final class DeviceSet {
  /** Its devices are made when they are first needed, which takes a twentieth of a second. */
  public static final DeviceSet BUILT_IN = new DeviceSet(() -> DeviceCatalog.BUILT_IN, List.of());

  private final Supplier<DeviceCatalog> catalog;
  private final List<String> models;

  DeviceSet(Supplier<DeviceCatalog> catalog, List<String> models) {
    this.catalog = catalog;
    this.models = models;
  }

  /**
   * These devices and that of a model file, which takes the place of a built-in with its id. A
   * mistake in the file is a {@link BadRequest} with its line and cause.
   */
  public DeviceSet plus(InputStream model) throws IOException {
    List<Device> variants = ModelReader.read(model);
    String id = variants.get(0).id();
    if (models.stream().anyMatch(id::equalsIgnoreCase)) {
      throw new BadRequest("an earlier model file has the id " + id + " too");
    }
    DeviceCatalog more = catalog().with(variants);
    return new DeviceSet(() -> more, Lists.join(models, List.of(id)));
  }

  /** The ids of those that came from model files, in the order given. */
  public List<String> models() {
    return models;
  }

  public List<Sheet> sheets() {
    return catalog().devices().stream().map(variants -> variants.get(0).sheet()).toList();
  }

  public Sheet sheet(String id) {
    return catalog().variants(id).get(0).sheet();
  }

  /** The bit layout of each variant, in lines of text. */
  public List<String> layout(String id) {
    List<String> lines = new ArrayList<>();
    for (Device device : catalog().variants(id)) {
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
  public Set<Kind> faults(String id) {
    return PlantedFaults.of(catalog().variants(id).get(0));
  }

  /** The text of a model file; a {@link BadRequest} if the device is more than a table. */
  public String modelFile(String id) {
    return ModelWriter.writeChecked(catalog().variants(id));
  }

  DeviceCatalog catalog() {
    return catalog.get();
  }
}
