package fcpad.devices.modelfile;

import static java.util.Objects.requireNonNull;

import fcpad.devices.model.Slot;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes slots as the words of a table. */
public final class SlotWriter {
  private final List<String> buttons;

  /** A level that could be read as one of these {@code buttons} is marked as a level. */
  public SlotWriter(List<String> buttons) {
    this.buttons = buttons;
  }

  /** What a slot carries, without its polarity. */
  static String subject(Slot slot) {
    Slot.Digit digit = digit(slot);
    if (digit != null) {
      return digit.value() + "[" + digit.bit() + "]";
    }
    return slot instanceof Slot.Sign sign ? sign.value() + "[sign]" : slot.label();
  }

  /** Null if the slot is no digit. */
  static Slot.@Nullable Digit digit(Slot slot) {
    if (slot instanceof Slot.SignedDigit signed) {
      return new Slot.Digit(signed.value(), signed.bit(), signed.oneHigh());
    }
    return slot instanceof Slot.Digit digit ? digit : null;
  }

  /** Runs of levels, and of one value's digits, are one word each. */
  public String words(List<Slot> slots) {
    StringJoiner words = new StringJoiner(" ");
    int start = 0;
    for (int end = 1; end <= slots.size(); end++) {
      if (end == slots.size() || !continues(slots.get(end - 1), slots.get(end))) {
        words.add(word(slots.subList(start, end)));
        start = end;
      }
    }
    return words.toString();
  }

  private static boolean continues(Slot last, Slot next) {
    Slot.Digit one = digit(last);
    Slot.Digit other = digit(next);
    if (one != null && other != null) {
      return one.value().equals(other.value())
          && one.oneHigh() == other.oneHigh()
          && Math.abs(one.bit() - other.bit()) == 1;
    }
    return last instanceof Slot.Fixed && next instanceof Slot.Fixed;
  }

  private String word(List<Slot> run) {
    Slot first = run.get(0);
    Slot.Digit digit = digit(first);
    if (digit != null) {
      int last = requireNonNull(digit(run.get(run.size() - 1))).bit();
      String bits = digit.bit() + (run.size() > 1 ? ".." + last : "");
      return digit.value() + "[" + bits + "]" + (digit.oneHigh() ? "" : "=L");
    } else if (first instanceof Slot.Fixed) {
      String levels = run.stream().map(Slot::describe).collect(Collectors.joining());
      return (isButton(levels) ? "=" : "") + levels;
    } else if (first instanceof Slot.Free free) {
      boolean any = free.like() instanceof Slot.Fixed fixed && fixed.high();
      return any && !isButton(SlotReader.ANY)
          ? SlotReader.ANY
          : "(" + word(List.of(free.like())) + ")";
    }
    return subject(first)
        + (first instanceof Slot.Button button && button.pressedHigh() ? "=H" : "");
  }

  private boolean isButton(String word) {
    return buttons.stream().anyMatch(word::equalsIgnoreCase);
  }
}
