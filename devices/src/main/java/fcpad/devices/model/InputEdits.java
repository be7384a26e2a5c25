package fcpad.devices.model;

import fcpad.devices.Inputs;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks into inputs, and derives others from them. */
public final class InputEdits {
  public static final Inputs IDLE = new Inputs(List.of(), Map.of());

  private InputEdits() {}

  /** 0 if the inputs leave it out. */
  public static int valueOf(Inputs inputs, String name) {
    return inputs.values().getOrDefault(name, 0);
  }

  public static Inputs withValue(Inputs inputs, String name, int value) {
    Map<String, Integer> changed = new LinkedHashMap<>(inputs.values());
    changed.put(name, value);
    return new Inputs(inputs.pressed(), changed);
  }

  /** These inputs, with the given buttons held too. */
  public static Inputs withButtons(Inputs inputs, List<String> buttons) {
    Set<String> held = new LinkedHashSet<>(inputs.pressed());
    held.addAll(buttons);
    return new Inputs(List.copyOf(held), inputs.values());
  }
}
