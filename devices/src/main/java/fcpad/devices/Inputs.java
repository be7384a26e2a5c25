package fcpad.devices;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** What the player is doing: the buttons held, in the device's order, and the analog values. */
public record Inputs(List<String> pressed, Map<String, Integer> values) {
  static final Inputs IDLE = new Inputs(List.of(), Map.of());

  /** Such as {@code A+Right dial=37}. */
  public String describe() {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("nothing");
    if (!pressed.isEmpty()) {
      text.add(String.join("+", pressed));
    }
    values.forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }

  Inputs with(String name, int value) {
    Map<String, Integer> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new Inputs(pressed, changed);
  }

  /** These inputs, with the given buttons held too. */
  Inputs plus(List<String> buttons) {
    Set<String> held = new LinkedHashSet<>(pressed);
    held.addAll(buttons);
    return new Inputs(List.copyOf(held), values);
  }

  int value(String name) {
    return values.getOrDefault(name, 0);
  }
}
