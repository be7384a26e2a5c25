package fcpad.devices;

import java.util.ArrayList;
import java.util.List;

/** A shift register: the bits in the order sent, then its serial input for ever. */
record Register(List<Slot> bits, Slot tail) {
  static final String TAIL = "tail";

  /** The serial input is grounded, as in Nintendo's own devices. */
  static Register lowTail(List<Slot> bits) {
    return new Register(
        bits,
        new Slot.Fixed(
            TAIL,
            false,
            "This device's line stays low after its last bit: something else is answering."));
  }

  static Register highTail(List<Slot> bits) {
    return new Register(
        bits,
        new Slot.Fixed(
            TAIL,
            true,
            "This device's line stays high after its last bit: something else is answering."));
  }

  Slot slot(int index) {
    return index < bits.size() ? bits.get(index) : tail;
  }

  /** The first bit that the hardware fixes, or -1. */
  int firstFixed() {
    for (int bit = 0; bit < bits.size(); bit++) {
      if (bits.get(bit) instanceof Slot.Fixed) {
        return bit;
      }
    }
    return -1;
  }

  String describe() {
    List<String> labels = new ArrayList<>();
    for (Slot slot : bits) {
      labels.add(slot.describe());
    }
    return String.join(" ", labels) + ", then " + tail.describe();
  }
}
