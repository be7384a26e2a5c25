package fcpad.devices.bus.shift;

import fcpad.devices.model.Slot;
import java.util.ArrayList;
import java.util.List;

/** A shift register: the bits in the order sent, then its serial input for ever. */
public record ShiftRegister(List<Slot> bits, Slot tail) {

  /** The serial input is grounded, as in Nintendo's own devices. */
  public static ShiftRegister lowTail(List<Slot> bits) {
    return new ShiftRegister(
        bits,
        new Slot.Fixed(
            Slot.TAIL,
            false,
            "This device's line stays low after its last bit: something else is answering."));
  }

  public static ShiftRegister highTail(List<Slot> bits) {
    return new ShiftRegister(
        bits,
        new Slot.Fixed(
            Slot.TAIL,
            true,
            "This device's line stays high after its last bit: something else is answering."));
  }

  public Slot slot(int index) {
    return index < bits.size() ? bits.get(index) : tail;
  }

  /** The first bit that the hardware fixes, or -1. */
  public int firstFixed() {
    for (int bit = 0; bit < bits.size(); bit++) {
      if (bits.get(bit) instanceof Slot.Fixed) {
        return bit;
      }
    }
    return -1;
  }

  public String describe() {
    List<String> labels = new ArrayList<>();
    for (Slot slot : bits) {
      labels.add(slot.describe());
    }
    return String.join(" ", labels) + ", then " + tail.describe();
  }
}
