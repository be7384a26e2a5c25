package fcpad.devices.movie.format;

import fcpad.devices.Inputs;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One pad's bytes in a movie: a bit for each button, and then a byte for each value.
 *
 * @param bits from the top bit of the first byte on; a dot is a bit that is never pressed
 * @param signed whether the values are two's complement
 */
record RecordLayout(List<String> bits, boolean pressedLow, List<String> values, boolean signed) {
  private static final String UNUSED = ".";

  /** In wire order, as are the next two. */
  static final RecordLayout NES = of("A B Select Start Up Down Left Right");

  static final RecordLayout SNES = of("B Y Select Start Up Down Left Right A X L R . . . .");
  static final RecordLayout N64 =
      of("A B Z Start Up Down Left Right . . L R CUp CDown CLeft CRight").thenSigned("x y");

  /** Buttons that are 1 when pressed. */
  static RecordLayout of(String bits) {
    return new RecordLayout(Phrases.words(bits), false, List.of(), false);
  }

  /** With buttons that are 0 when pressed. */
  RecordLayout inverted() {
    return new RecordLayout(bits, true, values, signed);
  }

  RecordLayout thenSigned(String names) {
    return new RecordLayout(bits, pressedLow, Phrases.words(names), true);
  }

  RecordLayout thenUnsigned(String names) {
    return new RecordLayout(bits, pressedLow, Phrases.words(names), false);
  }

  int size() {
    return bits.size() / Byte.SIZE + values.size();
  }

  Inputs read(byte[] bytes, int offset) {
    List<String> pressed = new ArrayList<>();
    for (int bit = 0; bit < bits.size(); bit++) {
      boolean set = (bytes[offset + bit / Byte.SIZE] & mask(bit)) != 0;
      if (set != pressedLow && !bits.get(bit).equals(UNUSED)) {
        pressed.add(bits.get(bit));
      }
    }
    Map<String, Integer> read = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      byte value = bytes[offset + bits.size() / Byte.SIZE + i];
      read.put(values.get(i), signed ? value : Byte.toUnsignedInt(value));
    }
    return new Inputs(List.copyOf(pressed), Map.copyOf(read));
  }

  byte[] write(Inputs inputs) {
    byte[] bytes = new byte[size()];
    for (int bit = 0; bit < bits.size(); bit++) {
      if (inputs.pressed().contains(bits.get(bit)) != pressedLow) {
        bytes[bit / Byte.SIZE] |= (byte) mask(bit);
      }
    }
    for (int i = 0; i < values.size(); i++) {
      bytes[bits.size() / Byte.SIZE + i] =
          inputs.values().getOrDefault(values.get(i), 0).byteValue();
    }
    return bytes;
  }

  /** A text movie's field: a character for each bit in turn, and a dot or space if not pressed. */
  Inputs read(String field) {
    List<String> pressed = new ArrayList<>();
    for (int bit = 0; bit < field.length(); bit++) {
      if (isPressed(field.charAt(bit)) && !bits.get(bit).equals(UNUSED)) {
        pressed.add(bits.get(bit));
      }
    }
    return new Inputs(List.copyOf(pressed), Map.of());
  }

  static boolean isPressed(char mark) {
    return mark != '.' && mark != ' ';
  }

  private static int mask(int bit) {
    return 1 << (Byte.SIZE - 1 - bit % Byte.SIZE);
  }
}
