package fcpad.devices;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What the player is doing: the buttons held, in the device's order, and the analog values. */
public record Inputs(List<String> pressed, Map<String, Integer> values) {

  /** Such as {@code A+Right dial=37}. */
  public String describe() {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("nothing");
    if (!pressed.isEmpty()) {
      text.add(String.join("+", pressed));
    }
    values.forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }
}
