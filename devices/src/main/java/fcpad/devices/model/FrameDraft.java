package fcpad.devices.model;

import fcpad.devices.Cell;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A frame in the making: takes levels with their slots, and works out what they mean. */
public final class FrameDraft {
  private static final List<List<String>> OPPOSITES =
      List.of(List.of("Up", "Down"), List.of("Left", "Right"));

  private final Sheet sheet;
  private final int port;
  private final long number;
  private final long time;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, Boolean> buttons = new HashMap<>();
  private final Map<String, Integer> values = new HashMap<>();
  private final Map<String, DigitSum> sums = new HashMap<>();
  private final Map<String, StringBuilder> wire = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private Set<Kind> excused = Set.of();
  private long end;

  public FrameDraft(Sheet sheet, int port, long number, long time) {
    this.sheet = sheet;
    this.port = port;
    this.number = number;
    this.time = time;
    end = time;
  }

  /** A level that the host read. Of several readings of one button, the first counts. */
  public void read(Role role, int index, Slot slot, long from, long at, boolean high) {
    boolean active = false;
    if (slot instanceof Slot.Button button) {
      active = high == button.pressedHigh();
      buttons.putIfAbsent(button.label(), active);
    } else if (slot instanceof Slot.Digit digit) {
      active = high == digit.oneHigh();
      sum(digit.value()).add(digit.bit(), active ? 1 << digit.bit() : 0);
    } else if (slot instanceof Slot.SignedDigit digit) {
      active = high == digit.oneHigh();
      sum(digit.value()).addSigned(digit, active);
    } else if (slot instanceof Slot.Sign sign) {
      active = !high;
      sum(sign.value()).sign(active);
    }
    wire.computeIfAbsent(role.label(port), line -> new StringBuilder()).append(high ? 'H' : 'L');
    add(role, index, slot, from, at, high, active, true);
  }

  private DigitSum sum(String value) {
    return sums.computeIfAbsent(value, name -> new DigitSum());
  }

  /** Levels that were read, but are no reply. */
  public void unexplained(Role role, String levels) {
    wire.put(role.label(port), new StringBuilder(levels));
  }

  /** The level after the last clock: evidence, though the host did not read it. */
  public void rest(Role role, int index, Slot slot, long from, long at, boolean high) {
    boolean active = slot instanceof Slot.Button button && high == button.pressedHigh();
    add(role, index, slot, from, at, high, active, false);
  }

  private void add(
      Role role,
      int index,
      Slot slot,
      long from,
      long at,
      boolean high,
      boolean active,
      boolean read) {
    boolean expected = slot instanceof Slot.Fixed fixed ? fixed.high() : high;
    cells.add(
        new Cell(role.label(port), index, slot.label(), from, at, high, expected, active, read));
    end = Math.max(end, at);
    // What follows the last bit does no harm unless the host reads it.
    if (slot instanceof Slot.Fixed fixed
        && high != expected
        && (read || !fixed.label().equals(Slot.TAIL))) {
      find(
          Kind.FIXED_BIT,
          at,
          role,
          index,
          Phrases.level(expected),
          Phrases.level(high),
          fixed.cause());
    }
  }

  /** A button that shows in the movement of a line, not in a level. */
  public void press(String button) {
    buttons.put(button, true);
  }

  /** A value that follows from how levels changed. */
  public void put(String name, int value) {
    values.put(name, value);
  }

  /** A value that was measured, not read from digits. */
  public void measure(Role role, String name, int value, long from, long to) {
    values.put(name, value);
    cells.add(new Cell(role.label(port), 0, name, from, to, false, false, true, true));
    end = Math.max(end, to);
  }

  /** Takes back buttons whose levels turned out to mean something else. */
  public void forget(List<String> unknown) {
    buttons.keySet().removeAll(unknown);
    cells.replaceAll(
        cell ->
            unknown.contains(cell.label())
                ? new Cell(
                    cell.line(),
                    cell.index(),
                    "any",
                    cell.from(),
                    cell.time(),
                    cell.high(),
                    cell.high(),
                    false,
                    true)
                : cell);
  }

  /** For a value that the wire counts the other way. */
  public void negate(String name) {
    Integer value = value(name);
    sums.remove(name);
    if (value != null) {
      values.put(name, -value);
    }
  }

  /** Null unless it was measured, or all its digits were read. */
  public @Nullable Integer value(String name) {
    DigitSum sum = sums.get(name);
    for (Sheet.Quantity quantity : sheet.values()) {
      if (sum != null && quantity.name().equals(name) && sum.covers(quantity)) {
        return sum.value();
      }
    }
    return values.get(name);
  }

  public boolean pressed(String button) {
    return buttons.getOrDefault(button, false);
  }

  public void note(String note) {
    if (!notes.contains(note)) {
      notes.add(note);
    }
  }

  public void find(
      Kind kind,
      long at,
      Role role,
      @Nullable Integer bit,
      String expected,
      String seen,
      String cause) {
    findings.add(
        new Finding(
            kind,
            at,
            number,
            port,
            new Finding.Detail(role.label(port), bit, expected, seen, cause)));
  }

  public void find(Kind kind, String expected, String seen, String cause) {
    findings.add(
        new Finding(
            kind, time, number, port, new Finding.Detail(null, null, expected, seen, cause)));
  }

  public Inputs inputs() {
    List<String> pressed = new ArrayList<>();
    for (String button : sheet.buttons()) {
      if (pressed(button)) {
        pressed.add(button);
      }
    }
    Map<String, Integer> ordered = sheet.values().isEmpty() ? Map.of() : new LinkedHashMap<>();
    for (Sheet.Quantity quantity : sheet.values()) {
      Integer value = value(quantity.name());
      if (value != null) {
        ordered.put(quantity.name(), value);
      }
    }
    return new Inputs(pressed, ordered);
  }

  /** Looks for Up with Down, and Left with Right, on the pad whose names start with {@code pad}. */
  public void checkDirections(String pad) {
    for (List<String> pair : OPPOSITES) {
      String one = pad.isEmpty() ? pair.get(0) : pad + pair.get(0);
      if (pressed(one) && pressed(pad + pair.get(1))) {
        find(
            Kind.OPPOSITE_DIRECTIONS,
            "one direction of the two",
            one + "+" + pad + pair.get(1),
            "A rocker cannot press both: a worn pivot or shorted contact, unless this is a TAS or"
                + " an adapter.");
      }
    }
  }

  /** Drops the findings of these kinds, which another fault accounts for. */
  public void excuse(Set<Kind> kinds) {
    excused = kinds;
  }

  private boolean found(Kind kind) {
    for (Finding finding : findings) {
      if (finding.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  public Frame finish(boolean complete, long strobe) {
    Map<String, String> levels = new LinkedHashMap<>();
    wire.forEach((line, read) -> levels.put(line, read.toString()));
    if (!excused.isEmpty()) {
      findings.removeIf(finding -> excused.contains(finding.kind()));
    }
    if (found(Kind.LATE_DATA)) {
      // A bit that came late is read wrong; that is the same fault.
      findings.removeIf(finding -> finding.kind() == Kind.FIXED_BIT);
    } else if (found(Kind.FIXED_BIT)) {
      note("a level that the hardware fixes is wrong");
    }
    return new Frame(
        number,
        time,
        end,
        strobe,
        port,
        sheet.id(),
        complete,
        inputs(),
        levels,
        notes,
        findings,
        cells);
  }
}
