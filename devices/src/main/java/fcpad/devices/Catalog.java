package fcpad.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The devices that are built in. A {@link DeviceSet} can hold those of model files too. */
public final class Catalog {
  private Catalog() {}

  public static List<Sheet> sheets() {
    return new ArrayList<>(DeviceSet.BUILT_IN.sheets());
  }

  public static Sheet sheet(String id) {
    return DeviceSet.BUILT_IN.sheet(id);
  }

  /** The bit layout of each variant, in lines of text. */
  public static List<String> layout(String id) {
    return DeviceSet.BUILT_IN.layout(id);
  }

  /** The faults that {@link Synth} can plant in a capture of this device. */
  public static Set<Kind> faults(String id) {
    return DeviceSet.BUILT_IN.faults(id);
  }
}
