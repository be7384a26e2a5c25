package fcpad.devices.learn;

import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  static String multiplexer(long seed) {
    return new InventedDevice(seed).multiplexer();
  }

  private String multiplexer() {
    List<String> phases =
        pick(
            List.of("H", "L"),
            List.of("L", "H"),
            List.of("HH", "LH", "HL", "LL"),
            List.of("LL", "HL", "LH"),
            List.of("H", "L", "H count 1", "L count 1"));
    int lines = random.nextInt(4, 7);
    StringBuilder table =
        new StringBuilder(phases.get(0).length() == 1 ? "selects th\n" : "selects th tr\n");
    table
        .append("lines ")
        .append(
            String.join(" ", Phrases.words("pin1 pin2 pin3 pin4 pin6 pin10").subList(0, lines)));
    for (String phase : phases) {
      // Every line carries a button in the first phase, so that none stays still.
      String levels =
          phase.equals(phases.get(0))
              ? Stream.generate(this::button).limit(lines).collect(Collectors.joining(" "))
              : bits(lines);
      table.append("\nphase %s: %s".formatted(phase, levels));
    }
    if (phases.get(phases.size() - 1).contains("count")) {
      table.append("\ncounter th rise timeout 1ms\nscan H L H L");
    }
    return sheet() + table + "\n";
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
    buttons.add("FoundButton" + buttons.size());
    return buttons.get(buttons.size() - 1) + polarity;
  }

  /** It rests at 0, which is all that shows which way it counts. */
  private String value(int width) {
    String name = values.isEmpty() ? "x" : "y";
    int least = random.nextInt(4) == 0 ? -(1 << (width - 1)) : 0;
    values.add("value %s %d..%d\n".formatted(name, least, least + (1 << width) - 1));
    return name + pick("[" + (width - 1) + "..0]", "[0.." + (width - 1) + "]") + pick("", "", "=L");
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
