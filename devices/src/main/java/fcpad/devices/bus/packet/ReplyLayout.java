package fcpad.devices.bus.packet;

import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.model.Cue;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** A reply as a table: eight slots for each byte, from bit 7 down. A 1 is a high level. */
public final class ReplyLayout {
  private final Sheet sheet;
  private final List<Slot> slots;

  /** For each slot, the place of its button or value in the sheet; else -1. */
  private final int[] places;

  /** For each of the sheet's values, how many bytes hold all of it; 0 if it is not sent. */
  private final int[] reach;

  /** The values that are sent with the opposite sign. */
  private final Set<String> negated;

  private ReplyLayout(Sheet sheet, List<Slot> slots, Set<String> negated) {
    this.negated = negated;
    this.sheet = sheet;
    this.slots = slots;
    List<String> values = new ArrayList<>();
    for (Sheet.Quantity quantity : sheet.values()) {
      values.add(quantity.name());
    }
    places = new int[slots.size()];
    reach = new int[values.size()];
    for (int i = 0; i < places.length; i++) {
      if (slots.get(i) instanceof Slot.Digit digit) {
        places[i] = values.indexOf(digit.value());
        reach[places[i]] = i / Byte.SIZE + 1;
      } else {
        places[i] =
            slots.get(i) instanceof Slot.Button button
                ? sheet.buttons().indexOf(button.label())
                : -1;
      }
    }
  }

  /**
   * Reads a table written as words, from bit 7 of the first byte. A word is one of the sheet's
   * buttons; one of its values, for a whole byte; {@code x:7-4} for some bits of a value; {@code 0}
   * or {@code 1} for a fixed bit; or {@code (0)} or {@code (1)} for a bit that is usually so, with
   * {@code (FF)} for a byte of them. A value that can be negative is a two's complement byte, and
   * {@code -dy} is one that is sent with the opposite sign.
   */
  public static ReplyLayout of(Sheet sheet, boolean pressedHigh, String words) {
    List<Slot> slots = new ArrayList<>();
    Set<String> negated = new HashSet<>();
    for (String word : Phrases.words(words)) {
      int colon = word.indexOf(':');
      if (sheet.buttons().contains(word)) {
        slots.add(new Slot.Button(word, pressedHigh));
      } else if (word.equals("0") || word.equals("1")) {
        slots.add(new Slot.Fixed("fixed", word.equals("1"), ""));
      } else if (word.startsWith("(")) {
        slots.addAll(unused(word.substring(1, word.length() - 1)));
      } else if (word.startsWith("-")) {
        negated.add(word.substring(1));
        slots.addAll(Slot.digits(word.substring(1), Byte.SIZE, true));
      } else if (colon < 0) {
        slots.addAll(Slot.digits(word, Byte.SIZE, true));
      } else {
        String[] ends = word.substring(colon + 1).split("-", -1);
        int last = Integer.parseInt(ends[ends.length - 1]);
        for (int bit = Integer.parseInt(ends[0]); bit >= last; bit--) {
          slots.add(new Slot.Digit(word.substring(0, colon), bit, true));
        }
      }
    }
    return new ReplyLayout(sheet, slots, negated);
  }

  /** Values of one unsigned byte each, named in a row with spaces between. */
  public static List<Sheet.Quantity> bytes(String names, int rest) {
    List<Sheet.Quantity> values = new ArrayList<>();
    for (String name : Phrases.words(names)) {
      values.add(new Sheet.Quantity(name, 0, 0xff, rest, false, 0));
    }
    return values;
  }

  /** One bit, or a byte in hex, that decoding does not rely on. */
  private static List<Slot> unused(String usual) {
    int value = Integer.parseInt(usual, 16);
    List<Slot> slots = new ArrayList<>();
    for (int bit = usual.length() == 1 ? 0 : Byte.SIZE - 1; bit >= 0; bit--) {
      slots.add(new Slot.Free("-", new Slot.Fixed("-", (value >> bit & 1) == 1, "")));
    }
    return slots;
  }

  /** In bytes. */
  public int length() {
    return slots.size() / Byte.SIZE;
  }

  private List<Slot> slotsOf(int index) {
    return slots.subList(index * Byte.SIZE, (index + 1) * Byte.SIZE);
  }

  Slot slot(int index, int weight) {
    return slots.get((index + 1) * Byte.SIZE - 1 - weight);
  }

  /** What these bytes say. Of a reply that stops early, the buttons and whole values read. */
  public Inputs decode(byte[] bytes) {
    boolean[] held = new boolean[sheet.buttons().size()];
    int[] sums = new int[reach.length];
    for (int i = 0; i < Math.min(places.length, bytes.length * Byte.SIZE); i++) {
      boolean high = isSet(bytes, i);
      if (slots.get(i) instanceof Slot.Digit digit) {
        sums[places[i]] |= high ? 1 << digit.bit() : 0;
      } else if (slots.get(i) instanceof Slot.Button button) {
        held[places[i]] = high == button.pressedHigh();
      }
    }
    List<String> pressed = new ArrayList<>();
    for (int button = 0; button < held.length; button++) {
      if (held[button]) {
        pressed.add(sheet.buttons().get(button));
      }
    }
    Map<String, Integer> values = new LinkedHashMap<>();
    for (int value = 0; value < sums.length; value++) {
      Sheet.Quantity quantity = sheet.values().get(value);
      if (reach[value] > 0 && reach[value] <= bytes.length) {
        int sent = quantity.least() < 0 ? (byte) sums[value] : sums[value];
        values.put(quantity.name(), sign(quantity.name()) * sent);
      }
    }
    return new Inputs(pressed, values);
  }

  private int sign(String value) {
    return negated.contains(value) ? -1 : 1;
  }

  private static boolean isSet(byte[] bytes, int slot) {
    return (bytes[slot / Byte.SIZE] << (slot % Byte.SIZE) & 0x80) != 0;
  }

  boolean breaksFixedBit(byte[] bytes) {
    for (int i = 0; i < Math.min(slots.size(), bytes.length * Byte.SIZE); i++) {
      if (slots.get(i) instanceof Slot.Fixed fixed && fixed.high() != isSet(bytes, i)) {
        return true;
      }
    }
    return false;
  }

  public byte[] encode(Inputs inputs) {
    byte[] bytes = new byte[length()];
    for (int i = 0; i < slots.size(); i++) {
      boolean high =
          slots.get(i) instanceof Slot.Digit digit
              ? ((sign(digit.value()) * InputEdits.valueOf(inputs, digit.value())) >> digit.bit()
                      & 1)
                  == 1
              : slots.get(i).level(inputs);
      bytes[i / Byte.SIZE] |= (byte) (high ? 0x80 >> (i % Byte.SIZE) : 0);
    }
    return bytes;
  }

  /** As {@link #encode}, with the first fixed bit wrong if that is the cue's fault. */
  public byte[] encode(Cue cue) {
    byte[] bytes = encode(cue.inputs());
    if (cue.fault() == Kind.FIXED_BIT) {
      int bit = firstFixedBit();
      bytes[bit / Byte.SIZE] ^= (byte) (0x80 >> (bit % Byte.SIZE));
    }
    return bytes;
  }

  /** Its place among the slots, or -1 if there is none. */
  int firstFixedBit() {
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i) instanceof Slot.Fixed) {
        return i;
      }
    }
    return -1;
  }

  /** A short name for a byte, such as {@code buttons} or {@code cx,cy}. */
  String field(int index) {
    List<String> names = new ArrayList<>();
    for (Slot slot : slotsOf(index)) {
      String name =
          slot instanceof Slot.Digit digit
              ? digit.value()
              : slot instanceof Slot.Button ? "buttons" : null;
      if (name != null && !names.contains(name)) {
        names.add(name);
      }
    }
    return names.isEmpty() ? "-" : String.join(",", names);
  }

  /** A line for each byte; {@code first} is the number of the first in the whole reply. */
  public List<String> describe(int first) {
    List<String> lines = new ArrayList<>();
    for (int index = 0; index < length(); index++) {
      StringJoiner words = new StringJoiner(" ");
      List<Slot> row = slotsOf(index);
      for (int i = 0; i < row.size(); i++) {
        if (row.get(i) instanceof Slot.Digit top) {
          int last = top.bit();
          while (i + 1 < row.size()
              && row.get(i + 1).equals(new Slot.Digit(top.value(), last - 1, true))) {
            last--;
            i++;
          }
          words.add(top.value() + "[" + top.bit() + (last < top.bit() ? ":" + last : "") + "]");
        } else {
          words.add(
              row.get(i) instanceof Slot.Fixed fixed
                  ? fixed.high() ? "1" : "0"
                  : row.get(i).label());
        }
      }
      lines.add(String.format(Locale.ROOT, "  byte %-2d  %s", first + index, words));
    }
    return lines;
  }
}
