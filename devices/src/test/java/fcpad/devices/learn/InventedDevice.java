package fcpad.devices.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes the model of a device that nobody has built, from a seed. */
final class InventedDevice {
  private final Random random;
  private final List<String> buttons = new ArrayList<>();
  private final List<String> values = new ArrayList<>();
  private final String polarity;

  private InventedDevice(long seed) {
    random = new Random(seed);
    random.nextInt();
    polarity = random.nextInt(5) == 0 ? "=H" : "";
  }

  static String shiftRegister(long seed) {
    return new InventedDevice(seed).shiftRegister();
  }

  private String shiftRegister() {
    List<String> lines =
        pick(
            List.of("data"),
            List.of("data"),
            List.of("data"),
            List.of("d1", "d2"),
            List.of("d2", "d3", "d4"));
    List<String> rows =
        lines.size() > 2
            ? List.of("")
            : pick(
                List.of(""), List.of(""), List.of(""), rows(0, 1), rows(1, 2, 3), rows(0, 1, 2, 3));
    int length = lines.size() * rows.size() > 2 ? random.nextInt(5, 10) : random.nextInt(6, 25);
    StringBuilder table = new StringBuilder();
    for (String line : lines) {
      String tail = pick("L", "H");
      // A bit that takes no notice of the row.
      String always = rows.size() > 1 && random.nextBoolean() ? button() + " " : "";
      for (String row : rows) {
        table.append(
            "%s%s: %s%s then %s\n"
                .formatted(line, row, always, bits(length - (always.isEmpty() ? 0 : 1)), tail));
      }
    }
    return sheet() + table;
  }

  private static List<String> rows(int... rows) {
    return IntStream.of(rows).mapToObj(row -> " row " + row).toList();
  }

  private String sheet() {
    Collections.shuffle(buttons, random);
    return "fcpad model 1\nid invented\nbuttons "
        + String.join(" ", buttons)
        + "\n"
        + String.join("", values);
  }

  private String bits(int length) {
    List<String> words = new ArrayList<>(List.of(button()));
    for (int left = length - 1; left > 0; ) {
      int kind = random.nextInt(10);
      int width =
          kind < 2 && left >= 4 && values.size() < 2
              ? random.nextInt(4, Math.min(left, 10) + 1)
              : 1;
      words.add(width > 1 ? value(width) : kind < 5 ? pick("H", "L") : button());
      left -= width;
    }
    Collections.shuffle(words, random);
    return String.join(" ", words);
  }

  private String button() {
    buttons.add("Key" + buttons.size());
    return buttons.get(buttons.size() - 1) + polarity;
  }

  /** It rests at 0, which is all that shows which way it counts. */
  private String value(int width) {
    String name = values.isEmpty() ? "x" : "y";
    int least = random.nextInt(4) == 0 ? -(1 << width - 1) : 0;
    values.add("value %s %d..%d\n".formatted(name, least, least + (1 << width) - 1));
    return name + pick("[" + (width - 1) + "..0]", "[0.." + (width - 1) + "]") + pick("", "", "=L");
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
