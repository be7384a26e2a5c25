package fcpad.devices.modelfile;

import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a model's sheet and slots, whatever its bus.
 *
 * @param slots those of one variant
 * @param place which variant that is, from 0
 */
record ModelTraits(Sheet sheet, List<String> sensors, List<Slot> slots, int place) {
  /**
   * In bits. Whoever gives a model expects that device, so it leads a built-in that fits as well.
   */
  private static final double EXPECTED = -3;

  private static final double LATER_VARIANT = 1;
  private static final List<String> DIRECTIONS = Phrases.words("Up Down Left Right");

  double rarity() {
    return EXPECTED + (place > 0 ? LATER_VARIANT : 0);
  }

  /** In the sheet's order. */
  List<String> buttons() {
    Set<String> carried =
        slots.stream()
            .filter(Slot.Button.class::isInstance)
            .map(Slot::label)
            .collect(Collectors.toSet());
    return sheet.buttons().stream().filter(carried::contains).toList();
  }

  /** Each prefix that all four directions have. */
  List<String> rockers() {
    List<String> buttons = buttons();
    String up = DIRECTIONS.get(0);
    return buttons.stream()
        .filter(button -> button.endsWith(up))
        .map(button -> button.substring(0, button.length() - up.length()))
        .filter(pad -> DIRECTIONS.stream().allMatch(way -> buttons.contains(pad + way)))
        .toList();
  }

  void checkRanges(FrameDraft draft) {
    for (Sheet.Quantity quantity : sheet.values()) {
      Integer value = draft.value(quantity.name());
      if (value != null && (value < quantity.least() || value > quantity.greatest())) {
        draft.find(
            Kind.RANGE,
            quantity.name() + " from " + quantity.least() + " to " + quantity.greatest(),
            String.valueOf(value),
            "The model file allows no such value: it is inverted, reversed or badly scaled, or the"
                + " model's range is too narrow.");
      }
    }
  }

  /** Null if every value that the digits can carry is legal. */
  @Nullable Inputs outOfRange(Inputs inputs) {
    for (Sheet.Quantity quantity : sheet.values()) {
      int greatest = 0;
      for (Slot slot : slots) {
        Slot.Digit digit = SlotWriter.digit(slot);
        boolean minus =
            slot instanceof Slot.SignedDigit signed && signed.bit() == signed.width() - 1;
        if (digit != null && digit.value().equals(quantity.name()) && !minus) {
          greatest |= 1 << digit.bit();
        }
      }
      if (greatest > quantity.greatest() || quantity.least() > 0) {
        return InputEdits.withValue(inputs, quantity.name(), quantity.least() > 0 ? 0 : greatest);
      }
    }
    return null;
  }
}
