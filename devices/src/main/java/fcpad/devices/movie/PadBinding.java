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
  private final Map<String, String> words;

  private final Map<String, String> valueWords;

  public PadBinding(MoviePort port, Device device) {
    this.port = port;
    this.device = device;
    words = wordsFor(device.buttons(), port.pad().buttons());
    List<String> values = device.sheet().values().stream().map(Sheet.Quantity::name).toList();
    valueWords = wordsFor(values, port.pad().valueNames());
  }

  private Map<String, String> wordsFor(List<String> names, List<String> recorded) {
    List<String> sockets = PlayerPrefix.sockets(device);
    Map<String, String> found = new LinkedHashMap<>();
    for (String name : names) {
      String prefix = PlayerPrefix.in(name);
      String plain = name.substring(prefix.length());
      int socket = sockets.indexOf(prefix);
      if (socket >= 0 && socket < port.sockets() && recorded.contains(plain)) {
        found.put(name, MoviePort.word(socket, plain));
      }
    }
    return found;
  }

  /** Whether the device is the movie's, or stands in for it, or has just the same buttons. */
  public boolean fits() {
    return port.pad().isPlayedBy(device.id())
        || (Set.copyOf(device.buttons()).equals(Set.copyOf(port.pad().buttons()))
            && valueWords.size() == port.pad().valueNames().size());
  }

  /** Those of the device's buttons that the movie records. */
  public List<String> buttons() {
    return List.copyOf(words.keySet());
  }

  /** Whether the device has the button or value that a movie's word stands for. */
  boolean carries(String word) {
    return words.containsValue(word) || valueWords.containsValue(word);
  }

  /** An emulator lets a mouse or stick go further than the hardware can, and then clips it. */
  Inputs toDevice(Inputs recorded) {
    Map<String, Integer> values = new LinkedHashMap<>();
    for (Sheet.Quantity quantity : device.sheet().values()) {
      Integer value = recorded.values().get(valueWords.getOrDefault(quantity.name(), ""));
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
