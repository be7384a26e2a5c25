package fcpad.devices.modelfile;

import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;

/** The nameless slots of a model. */
public final class ModelSlots {
  /** Any level; synth leaves the line high, as a pull-up does. */
  public static final Slot ANY = unread(fixed(true));

  private ModelSlots() {}

  public static Slot fixed(boolean high) {
    return new Slot.Fixed(
        "fixed",
        high,
        "The model file fixes this level: a fault, or a button or digit that the model lacks.");
  }

  /** A level that synth drives like another, and that decoding takes no notice of. */
  public static Slot unread(Slot like) {
    return new Slot.Free(like instanceof Slot.Fixed ? "any" : "(" + like.label() + ")", like);
  }

  /** The same level, after the last bit. */
  static Slot asTail(Slot slot) {
    return slot instanceof Slot.Fixed fixed
        ? new Slot.Fixed(
            Slot.TAIL,
            fixed.high(),
            "The model file has the line stay "
                + Phrases.level(fixed.high())
                + " after its last bit.")
        : slot;
  }
}
