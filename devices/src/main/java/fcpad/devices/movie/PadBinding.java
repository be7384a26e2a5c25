package fcpad.devices.movie;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.model.Device;
import fcpad.devices.model.PlayerPrefix;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Ties a movie's port to a device: socket to socket, and buttons and values by their names. */
public final class PadBinding {
  private final MoviePort port;
  private final Device device;

  /** The movie's word for each of the device's buttons that it records, in the device's order. */
  private final Map<String, String> words = new LinkedHashMap<>();

  public PadBinding(MoviePort port, Device device) {
    this.port = port;
    this.device = device;
    List<String> sockets = PlayerPrefix.sockets(device);
    for (String button : device.buttons()) {
      String prefix = PlayerPrefix.in(button);
      String name = button.substring(prefix.length());
      if (sockets.indexOf(prefix) < port.sockets() && port.pad().buttons().contains(name)) {
        words.put(button, MoviePort.word(sockets.indexOf(prefix), name));
      }
    }
  }

  /** Whether the device is the movie's, or stands in for it, or has just the same buttons. */
  public boolean fits() {
    return port.pad().isPlayedBy(device.id())
        || (Set.copyOf(device.buttons()).equals(Set.copyOf(port.pad().buttons()))
            && valueNames().containsAll(port.pad().valueNames()));
  }

  /** Those of the device's buttons that the movie records. */
  public List<String> buttons() {
    return List.copyOf(words.keySet());
  }

  /** Whether the device has the button or value that a movie's word stands for. */
  boolean carries(String word) {
    return words.containsValue(word) || valueNames().contains(word);
  }

  private List<String> valueNames() {
    return device.sheet().values().stream().map(Sheet.Quantity::name).toList();
  }

  /** An emulator lets a mouse or stick go further than the hardware can, and then clips it. */
  Inputs toDevice(Inputs recorded) {
    Map<String, Integer> values = new LinkedHashMap<>();
    for (Sheet.Quantity quantity : device.sheet().values()) {
      Integer value = recorded.values().get(quantity.name());
      if (value != null) {
        values.put(
            quantity.name(), Math.max(quantity.least(), Math.min(quantity.greatest(), value)));
      }
    }
    return new Inputs(
        words.keySet().stream()
            .filter(button -> recorded.pressed().contains(words.get(button)))
            .toList(),
        values.isEmpty() ? Map.of() : values);
  }

  Inputs toMovie(Inputs decoded) {
    return new Inputs(
        words.entrySet().stream()
            .filter(word -> decoded.pressed().contains(word.getKey()))
            .map(Map.Entry::getValue)
            .toList(),
        decoded.values());
  }
}
