package fcpad.devices.modelfile;

import fcpad.devices.Sheet;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the words of a table: what each level on the wire means. */
final class SlotReader {
  static final String ANY = "?";

  private static final Pattern LEVELS = Pattern.compile("(?i)=?([HL]+)");
  private static final Pattern PART =
      Pattern.compile("(?i)([^\\[=]+)(?:\\[(?:(sign)|(\\d+)(?:\\.\\.(\\d+))?)])?(?:=([HL]))?");

  private final SheetLines sheet;

  /** For each value, a bit for each digit that the model has. */
  private final Map<String, Integer> digits = new HashMap<>();

  private final Set<String> signed = new HashSet<>();
  private final Set<String> pressable = new HashSet<>();

  /** A digit's meaning depends on its value's other digits, so all {@code words} are read first. */
  SlotReader(SheetLines sheet, Map<ModelLine, List<String>> words) {
    this.sheet = sheet;
    words.forEach((line, each) -> each.forEach(word -> plain(word, line).forEach(this::count)));
    for (String button : sheet.buttons()) {
      if (!pressable.contains(button)) {
        throw sheet
            .declaration(button)
            .error(
                "no bit carries the button "
                    + button
                    + "; put it in the table, or take it out here");
      }
    }
    sheet.values().forEach(this::checkDigits);
  }

  private void count(Slot slot) {
    if (slot instanceof Slot.Digit digit) {
      digits.merge(digit.value(), 1 << digit.bit(), (one, other) -> one | other);
    } else if (slot instanceof Slot.Sign sign) {
      signed.add(sign.value());
    } else if (slot instanceof Slot.Button button) {
      pressable.add(button.label());
    }
  }

  private int width(String value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(digits.getOrDefault(value, 0));
  }

  private void checkDigits(Sheet.Quantity value) {
    String name = value.name();
    ModelLine line = sheet.declaration(name);
    int missing = Integer.numberOfTrailingZeros(~digits.getOrDefault(name, 0));
    if (missing < Math.max(1, width(name))) {
      throw line.error("no bit carries " + name + "[" + missing + "]");
    }
    int greatest = (1 << (width(name) - (isTwosComplement(name) ? 1 : 0))) - 1;
    int least = isTwosComplement(name) ? -greatest - 1 : signed.contains(name) ? -greatest : 0;
    if (value.least() < least || value.greatest() > greatest) {
      throw line.error(
          "the "
              + Phrases.count(width(name), "digit")
              + " of "
              + name
              + " can carry only "
              + least
              + ".."
              + greatest);
    }
  }

  private boolean isTwosComplement(String name) {
    return !signed.contains(name)
        && sheet.values().stream()
            .anyMatch(value -> value.name().equals(name) && value.least() < 0);
  }

  /** The levels that some words stand for. No button or digit may be among them twice. */
  List<Slot> slots(List<String> words, ModelLine line) {
    List<Slot> slots = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String word : words) {
      for (Slot slot : plain(word, line)) {
        boolean counts = !(slot instanceof Slot.Fixed || slot instanceof Slot.Free);
        if (counts && !seen.add(SlotWriter.subject(slot))) {
          throw line.error(twice(SlotWriter.subject(slot)));
        }
        slots.add(coded(slot));
      }
    }
    return slots;
  }

  private static String twice(String name) {
    return name
        + " is here twice; write "
        + (LEVELS.matcher(name).matches()
            ? "=" + name + " for a fixed level"
            : "(" + name + ") for a copy");
  }

  private Slot coded(Slot slot) {
    if (slot instanceof Slot.Free free) {
      return new Slot.Free(free.label(), coded(free.like()));
    }
    return slot instanceof Slot.Digit digit && isTwosComplement(digit.value())
        ? new Slot.SignedDigit(digit.value(), digit.bit(), width(digit.value()), digit.oneHigh())
        : slot;
  }

  /** With every digit taken as one of a magnitude. */
  private List<Slot> plain(String word, ModelLine line) {
    if (word.startsWith("(") && word.endsWith(")") && !word.startsWith("((")) {
      return plain(word.substring(1, word.length() - 1), line).stream()
          .map(ModelSlots::unread)
          .toList();
    }
    Matcher part = PART.matcher(word);
    Matcher levels = LEVELS.matcher(word);
    if (part.matches()) {
      boolean indexed = word.contains("[");
      List<String> names =
          indexed ? sheet.values().stream().map(Sheet.Quantity::name).toList() : sheet.buttons();
      for (String name : names) {
        if (name.equalsIgnoreCase(part.group(1))) {
          return indexed
              ? digits(name, part, line)
              : List.of(new Slot.Button(name, "H".equalsIgnoreCase(part.group(5))));
        }
      }
    }
    if (levels.matches()) {
      return levels
          .group(1)
          .toUpperCase(Locale.ROOT)
          .chars()
          .mapToObj(level -> ModelSlots.fixed(level == 'H'))
          .toList();
    } else if (word.equals(ANY)) {
      return List.of(ModelSlots.ANY);
    }
    throw line.error(unknown(word));
  }

  private String unknown(String word) {
    String name = word.split("\\[", 2)[0];
    if (sheet.values().stream().anyMatch(value -> value.name().equalsIgnoreCase(name))) {
      return Phrases.quote(word)
          + " must say which digits, in the order sent, as in "
          + name
          + "[7..0]";
    } else if (word.contains("[")) {
      return Phrases.quote(name)
          + " is not a value; declare it with a line such as 'value dial 0..127'";
    }
    return Phrases.quote(word)
        + " is not in the buttons line, nor a level (H, L or ?), nor the digits of a value";
  }

  private static List<Slot> digits(String name, Matcher part, ModelLine line) {
    boolean oneHigh = !"L".equalsIgnoreCase(part.group(5));
    if (part.group(2) != null) {
      if ("H".equalsIgnoreCase(part.group(5))) {
        throw line.error("a sign is L when its value is negative, and cannot be turned over");
      }
      return List.of(new Slot.Sign(name));
    }
    int most = ModelReader.MOST_DIGITS - 1;
    int first = line.integer(part.group(3), 0, most);
    int last = part.group(4) == null ? first : line.integer(part.group(4), 0, most);
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i <= Math.abs(last - first); i++) {
      slots.add(new Slot.Digit(name, first + i * Integer.signum(last - first), oneHigh));
    }
    return slots;
  }
}
