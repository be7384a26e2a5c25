package fcpad.devices.support;

import fcpad.devices.BadRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a person pressed, in order, as {@code --presses A,B,Up+A} gives it.
 *
 * @param presses for each press, the buttons held together, spelt as the user spelt them
 */
public record PressList(List<List<String>> presses) {
  /** Stands for every button, in any order. */
  public static final String ALL = "all";

  /** A name and the mark after it. Where a name is due, a lone comma or plus is that key. */
  private static final Pattern NAME = Pattern.compile("\\s*+([,+]|[^,+]+)\\s*([,+]|$)\\s*");

  /** Japanese keyboards have the plus on the semicolon's key. */
  private static final Map<String, List<String>> OTHER_NAMES =
      Map.of(
          "comma", List.of(","),
          "plus", List.of("+", ";"),
          "+", List.of("Plus", ";"),
          "-", List.of("Minus"),
          "minus", List.of("-"));

  public static PressList parse(String text) {
    List<List<String>> presses = new ArrayList<>();
    List<String> together = new ArrayList<>();
    Matcher name = NAME.matcher(text);
    int at = 0;
    while (name.region(at, text.length()).lookingAt()) {
      together.add(name.group(1).strip());
      if (!name.group(2).equals("+")) {
        presses.add(List.copyOf(together));
        together.clear();
      }
      at = name.end();
    }
    if (at < text.length() || presses.isEmpty() || !together.isEmpty()) {
      throw new BadRequest(
          "a button's name is missing at character "
              + (at + 1)
              + " of "
              + Phrases.quote(text)
              + "; write the presses as in A,B,Up+A");
    }
    return new PressList(List.copyOf(presses));
  }

  /** Whether it is just {@link #ALL}, and so names no button and no order. */
  public boolean isAll() {
    return names().size() == 1 && names().get(0).equalsIgnoreCase(ALL);
  }

  /** Each name once, whatever its case, in the order first pressed. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (List<String> press : presses) {
      for (String name : press) {
        if (names.stream().noneMatch(name::equalsIgnoreCase)) {
          names.add(name);
        }
      }
    }
    return names;
  }

  /** The one of {@code buttons} that a user means by {@code name}, or null. */
  public static @Nullable String button(String name, List<String> buttons) {
    List<String> others = OTHER_NAMES.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
    for (String spelling : Lists.join(List.of(name), others)) {
      for (String button : buttons) {
        if (button.equalsIgnoreCase(spelling)) {
          return button;
        }
      }
    }
    return null;
  }
}
