package fcpad.devices.bus.select;

import fcpad.devices.Inputs;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import java.util.List;

/** What the data lines carry while the select lines have certain levels. */
public final class Page {
  /** The count of a page that shows wherever no other is listed for the count. */
  public static final int ANY_COUNT = -1;

  public enum Use {
    READ,
    /** Hosts pass through it without reading, so its levels are only checked. */
    CHECKED,
    /** Its fixed levels give away a count that the select lines do not show. */
    MARKER
  }

  private final String pattern;
  private final List<Slot> slots;
  private final int count;
  private final Use use;
  private final String name;
  private final Levels selects;
  private final Levels fixed;
  private final int idle;
  private final int inputs;
  private final int buttons;
  private final int free;

  private Page(String pattern, List<Slot> slots, int count, Use use, String name) {
    this.pattern = pattern;
    this.slots = slots;
    this.count = count;
    this.use = use;
    this.name = name;
    selects = Levels.of(pattern);
    idle = levels(InputEdits.IDLE);
    int fixedLines = 0;
    int buttonLines = 0;
    int freeLines = 0;
    for (int line = 0; line < slots.size(); line++) {
      fixedLines |= slots.get(line) instanceof Slot.Fixed ? 1 << line : 0;
      buttonLines |= slots.get(line) instanceof Slot.Button ? 1 << line : 0;
      freeLines |= slots.get(line) instanceof Slot.Free ? 1 << line : 0;
    }
    fixed = new Levels(fixedLines, idle & fixedLines);
    buttons = buttonLines;
    free = freeLines;
    inputs = (1 << slots.size()) - 1 & ~(fixedLines | freeLines);
  }

  /**
   * A page for one state of the select lines.
   *
   * @param pattern H, L or a dash for each select line
   * @param slots one for each data line
   */
  public static Page of(String pattern, List<Slot> slots) {
    return new Page(pattern, slots, ANY_COUNT, Use.READ, "");
  }

  /** The same page, shown only while the device's counter is at this count. */
  public Page at(int only) {
    return new Page(pattern, slots, only, use, name);
  }

  public Page as(Use other) {
    return new Page(pattern, slots, count, other, name);
  }

  /** For the layout, where the select levels do not say enough. */
  public Page named(String words) {
    return new Page(pattern, slots, count, use, words);
  }

  public String pattern() {
    return pattern;
  }

  public List<Slot> slots() {
    return slots;
  }

  public int count() {
    return count;
  }

  public Use use() {
    return use;
  }

  public String name() {
    return name;
  }

  public Levels selects() {
    return selects;
  }

  /** The data levels that the hardware fixes. */
  public Levels fixed() {
    return fixed;
  }

  /** The data lines that carry a button. */
  public int buttons() {
    return buttons;
  }

  /** The data lines that may have either level. */
  int free() {
    return free;
  }

  /** Whether it carries a button or part of a value. */
  public boolean hasInputs() {
    return inputs != 0;
  }

  /** The data levels while nothing is pressed. */
  public int idle() {
    return idle;
  }

  /** The data levels for these inputs. */
  public int levels(Inputs held) {
    int levels = 0;
    for (int line = 0; line < slots.size(); line++) {
      levels |= slots.get(line).level(held) ? 1 << line : 0;
    }
    return levels;
  }
}
