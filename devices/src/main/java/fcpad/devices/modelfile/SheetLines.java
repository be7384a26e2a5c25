package fcpad.devices.modelfile;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Sheet;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Hosts;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.PressList;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The statements of a model that describe the device, as against its bits. */
final class SheetLines {
  static final List<String> KEYWORDS =
      Phrases.words("id name connector host rate pin buttons sensors value");

  private static final int LARGEST = (1 << ModelReader.MOST_DIGITS) - 1;
  private static final Pattern VALUE =
      Pattern.compile("(?i)(\\S+) (\\S+?) ?(?:\\.\\.|to) ?(\\S+)(?: rest (\\S+))?( motion)?");

  private final Map<String, ModelLine> single = new HashMap<>();
  private final Map<String, ModelLine> pins = new LinkedHashMap<>();

  /** Where each button and value is declared. */
  private final Map<String, ModelLine> declared = new HashMap<>();

  private final List<String> buttons = new ArrayList<>();
  private final List<Sheet.Quantity> values = new ArrayList<>();

  void add(ModelLine line) {
    switch (line.keyword()) {
      case "buttons" -> line.words().forEach(name -> buttons.add(declare(name, line)));
      case "value" -> values.add(quantity(line));
      case "pin" -> once(pins, pinRole(line), line);
      default -> once(single, line.keyword(), line);
    }
  }

  static void once(Map<String, ModelLine> seen, String what, ModelLine line) {
    ModelLine earlier = seen.put(what, line);
    if (earlier != null) {
      throw line.error(what + " is already given on line " + earlier.number());
    }
  }

  private String declare(String name, ModelLine line) {
    declared.put(line.attempt(() -> ModelNames.part(name, declared.keySet())), line);
    return name;
  }

  private static String pinRole(ModelLine line) {
    if (line.words().size() < 2) {
      throw line.error("expected a line and where it is, as in 'pin latch orange wire'");
    }
    return line.words().get(0).toLowerCase(Locale.ROOT).replace(":", "");
  }

  private Sheet.Quantity quantity(ModelLine line) {
    Matcher parts = VALUE.matcher(String.join(" ", line.words()));
    if (!parts.matches()) {
      throw line.error(
          "expected a name and a range, as in 'value dial 0..127', then perhaps 'rest 4' and"
              + " 'motion'");
    }
    int least = line.integer(parts.group(2), -LARGEST, LARGEST - 1);
    int greatest = line.integer(parts.group(3), least + 1, LARGEST);
    int rest =
        parts.group(4) == null
            ? Math.max(least, Math.min(0, greatest))
            : line.integer(parts.group(4), least, greatest);
    return new Sheet.Quantity(
        declare(parts.group(1), line), least, greatest, rest, parts.group(5) != null, 0);
  }

  List<String> buttons() {
    return buttons;
  }

  List<Sheet.Quantity> values() {
    return values;
  }

  ModelLine declaration(String name) {
    return requireNonNull(declared.get(name));
  }

  List<String> sensors() {
    ModelLine line = single.get("sensors");
    List<String> sensors = new ArrayList<>();
    for (String word : line == null ? List.<String>of() : line.words()) {
      String button = PressList.button(word, buttons);
      if (button == null) {
        throw requireNonNull(line).error(Phrases.quote(word) + " is not among the buttons");
      }
      sensors.add(button);
    }
    return sensors;
  }

  /**
   * {@code first} is the line to blame for what is left out; {@code host} is the bus's usual one.
   */
  Sheet sheet(ModelLine first, List<Role> roles, String host) {
    ModelLine idLine = single.get("id");
    if (idLine == null) {
      throw first.error("the model has no id; add a line such as 'id my-pad'");
    } else if (buttons.isEmpty() && values.isEmpty()) {
      throw first.error("the model has no buttons and no value; add a line such as 'buttons A B'");
    }
    String id = setting("id", "", ModelNames::id);
    return new Sheet(
        id,
        setting("name", id, Function.identity()),
        setting("connector", ModelWriter.UNSTATED, Function.identity()),
        pins(roles),
        setting("host", host, word -> Hosts.named(word).id()),
        setting("rate", Connectors.NES_RATE, Time::parseRate),
        List.copyOf(buttons),
        List.copyOf(values),
        "each of its buttons pressed, and each value turned, while the host reads all its bits",
        false);
  }

  private <T> T setting(String keyword, T otherwise, Function<String, T> parser) {
    ModelLine line = single.get(keyword);
    if (line == null) {
      return otherwise;
    }
    String text = line.text();
    return line.attempt(() -> parser.apply(text));
  }

  private List<Sheet.Pin> pins(List<Role> roles) {
    List<Sheet.Pin> all = new ArrayList<>();
    pins.forEach(
        (label, line) -> {
          if (roles.stream()
              .noneMatch(role -> role.label().equals(label) || role.label(2).equals(label))) {
            throw line.error(
                "the model has no line "
                    + Phrases.quote(label)
                    + "; it has "
                    + Phrases.list(roles.stream().map(Role::label).toList(), "and"));
          }
          all.add(new Sheet.Pin(label, line.text().replaceFirst("^\\S+\\s*", "")));
        });
    roles.stream()
        .filter(role -> !pins.containsKey(role.label()))
        .forEach(role -> all.add(Connectors.pin(role, ModelWriter.UNSTATED)));
    return all;
  }
}
