package fcpad.devices.model;

import fcpad.devices.Inputs;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;

/** What one level on the wire means. A device's layout is a table of these. */
public sealed interface Slot {
  /** The label of the level that follows a device's last bit. */
  String TAIL = "tail";

  String label();

  /** The level that the device drives for these inputs. */
  boolean level(Inputs inputs);

  record Button(String label, boolean pressedHigh) implements Slot {
    @Override
    public boolean level(Inputs inputs) {
      return inputs.pressed().contains(label) == pressedHigh;
    }
  }

  /** A level that the hardware fixes; {@code cause} is the likely reason for seeing the other. */
  record Fixed(String label, boolean high, String cause) implements Slot {
    @Override
    public boolean level(Inputs inputs) {
      return high;
    }
  }

  /** One binary digit of the magnitude of a value. */
  record Digit(String value, int bit, boolean oneHigh) implements Slot {
    @Override
    public String label() {
      return value + bit;
    }

    @Override
    public boolean level(Inputs inputs) {
      return ((Math.abs(InputEdits.valueOf(inputs, value)) >> bit & 1) == 1) == oneHigh;
    }
  }

  /** One of the {@code width} binary digits of a value in two's complement. */
  record SignedDigit(String value, int bit, int width, boolean oneHigh) implements Slot {
    @Override
    public String label() {
      return value + bit;
    }

    @Override
    public boolean level(Inputs inputs) {
      return ((InputEdits.valueOf(inputs, value) >> bit & 1) == 1) == oneHigh;
    }

    /** What it adds to the value when it is 1. */
    int weight() {
      return bit == width - 1 ? -(1 << bit) : 1 << bit;
    }
  }

  /** Low when a value is negative. */
  record Sign(String value) implements Slot {
    @Override
    public String label() {
      return value + "-sign";
    }

    @Override
    public boolean level(Inputs inputs) {
      return InputEdits.valueOf(inputs, value) >= 0;
    }
  }

  /** A level that decoding does not rely on; a model drives it as {@code like}. */
  record Free(String label, Slot like) implements Slot {
    @Override
    public boolean level(Inputs inputs) {
      return like.level(inputs);
    }
  }

  /** Buttons that pull their line low, named in a row with spaces between. */
  static List<Slot> buttons(String names) {
    return buttons(names, false);
  }

  static List<Slot> buttons(String names, boolean pressedHigh) {
    List<Slot> slots = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      slots.add(new Button(name, pressedHigh));
    }
    return slots;
  }

  /** Fixed levels, written as in {@code HHHL}. */
  static List<Slot> fixed(String levels, String label, String cause) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < levels.length(); i++) {
      slots.add(new Fixed(label, levels.charAt(i) == 'H', cause));
    }
    return slots;
  }

  /** Levels that a model drives as these, and that decoding does not rely on. */
  static List<Slot> free(List<Slot> like) {
    List<Slot> slots = new ArrayList<>();
    for (Slot slot : like) {
      slots.add(new Free("any", slot));
    }
    return slots;
  }

  /** Four digits of a value from {@code lowest} up, with H for 1. */
  static List<Slot> nibble(String value, int lowest) {
    List<Slot> slots = new ArrayList<>();
    for (int bit = lowest; bit < lowest + 4; bit++) {
      slots.add(new Digit(value, bit, true));
    }
    return slots;
  }

  /** The digits of a value, high bit first. */
  static List<Slot> digits(String value, int bits, boolean oneHigh) {
    List<Slot> slots = new ArrayList<>();
    for (int bit = bits - 1; bit >= 0; bit--) {
      slots.add(new Digit(value, bit, oneHigh));
    }
    return slots;
  }

  /** For a layout table. */
  default String describe() {
    return this instanceof Fixed fixed ? Phrases.level(fixed.high()) : label();
  }
}
