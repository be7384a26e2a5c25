package fcpad.devices.modelfile;

import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads and writes the statements that give a shift register's bits. */
final class ShiftLines {
  static final List<String> SERIAL = Phrases.words("data d1 d2 d3 d4");
  static final List<String> KEYWORDS = Lists.join(SERIAL, Phrases.words("rows port"));
  static final String THEN = "then";

  /** The most clocks that a script can ask for. */
  private static final int MOST_BITS = 500;

  private static final int MOST_LINES = 4;

  private final SlotReader reader;
  private final Map<String, ModelLine> given = new HashMap<>();
  private final Map<Role, List<ShiftRegister>> registers = new EnumMap<>(Role.class);
  private final Set<Integer> described = new TreeSet<>();
  private final List<Integer> lengths = new ArrayList<>(Collections.nCopies(ShiftTable.ROWS, 0));

  private ShiftLines(SlotReader reader) {
    this.reader = reader;
  }

  /** {@code lines} are those of one variant, and have at least one register. */
  static ShiftTable read(String variant, List<ModelLine> lines, SlotReader reader) {
    ShiftLines table = new ShiftLines(reader);
    for (ModelLine line : lines) {
      if (SERIAL.contains(line.keyword())) {
        table.add(line);
      } else {
        SheetLines.once(table.given, line.keyword(), line);
      }
    }
    ModelLine port = table.given.get("port");
    return new ShiftTable(
        variant,
        port == null ? 0 : port.integer(String.join(" ", port.words()), 1, 2),
        table.rows(),
        table.lengths,
        table.registers);
  }

  private void add(ModelLine line) {
    List<String> words = line.body();
    int then = words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList().indexOf(THEN);
    List<Slot> bits = reader.slots(then < 0 ? words : words.subList(0, then), line);
    List<Slot> tail =
        then < 0
            ? List.of(ModelSlots.ANY)
            : reader.slots(words.subList(then + 1, words.size()), line);
    ShiftRegister register = register(bits, tail, line);
    List<ShiftRegister> byRow =
        registers.computeIfAbsent(
            Role.valueOf(line.keyword().toUpperCase(Locale.ROOT)),
            role -> new ArrayList<>(Collections.nCopies(ShiftTable.ROWS, ShiftTable.UNKNOWN_ROW)));
    if (registers.size() > MOST_LINES) {
      throw line.error("a model has at most " + MOST_LINES + " data lines");
    }
    List<String> heading = line.heading();
    if (!heading.isEmpty() && (heading.size() != 2 || !heading.get(0).equalsIgnoreCase("row"))) {
      throw line.error("only a row can come before the colon, as in 'data row 1: A B'");
    }
    int only = heading.isEmpty() ? -1 : line.integer(heading.get(1), 0, ShiftTable.ROWS - 1);
    for (int row = 0; row < ShiftTable.ROWS; row++) {
      if (only < 0 || row == only) {
        SheetLines.once(given, line.keyword() + (only < 0 && row == 0 ? "" : " row " + row), line);
        byRow.set(row, register);
        lengths.set(row, Math.max(lengths.get(row), bits.size()));
      }
    }
    if (only >= 0) {
      described.add(only);
      given.putIfAbsent("row", line);
    }
  }

  private static ShiftRegister register(List<Slot> bits, List<Slot> tail, ModelLine line) {
    if (bits.isEmpty() || bits.size() > MOST_BITS) {
      throw line.error("a line has 1 to " + MOST_BITS + " bits, but this one has " + bits.size());
    } else if (tail.isEmpty()
        || !tail.stream()
            .allMatch(slot -> slot instanceof Slot.Fixed || slot instanceof Slot.Free)) {
      throw line.error("'then' needs the level that follows the last bit: H, L or ?");
    }
    List<Slot> all = Lists.join(bits, tail.stream().map(ModelSlots::asTail).toList());
    return new ShiftRegister(all.subList(0, all.size() - 1), all.get(all.size() - 1));
  }

  private List<Integer> rows() {
    ModelLine line = given.getOrDefault("rows", given.get("row"));
    if (line == null) {
      return List.of(0);
    }
    List<Integer> rows =
        line.keyword().equals("rows")
            ? line.words().stream().map(word -> line.integer(word, 0, ShiftTable.ROWS - 1)).toList()
            : List.copyOf(described);
    if (rows.size() < 2 || Set.copyOf(rows).size() < rows.size()) {
      throw line.error(
          "a device with rows has two or more, each once; for one with none, leave rows out");
    }
    for (int row : rows) {
      registers.forEach(
          (role, byRow) -> {
            if (byRow.get(row).equals(ShiftTable.UNKNOWN_ROW)) {
              throw line.error("the model has no line '" + role.label() + " row " + row + ": ...'");
            }
          });
    }
    return rows;
  }

  /** Whether a device does nothing on the wire that these statements cannot say. */
  static boolean canSay(ShiftDevice device) {
    List<Role> beside = new ArrayList<>(device.uses());
    beside.removeAll(device.serialLines());
    beside.removeAll(device.rows().size() > 1 ? List.of(Role.OUT1, Role.OUT2) : List.<Role>of());
    return device.loadsAtStrobe()
        && beside.equals(List.of(Role.LATCH, Role.CLOCK))
        && device.serialLines().stream().map(Role::label).allMatch(SERIAL::contains);
  }

  static List<String> write(ShiftDevice device) {
    List<String> lines = new ArrayList<>();
    if (device.side() > 0) {
      lines.add("port " + device.side());
    }
    if (device.rows().size() > 1) {
      lines.add(
          "rows " + device.rows().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    return Lists.join(lines, table(device));
  }

  /** A statement for each line, or for each of its rows where they differ. */
  static List<String> table(ShiftDevice device) {
    List<String> lines = new ArrayList<>();
    for (Role line : device.serialLines()) {
      List<ShiftRegister> byRow =
          IntStream.range(0, device.rows().size() > 1 ? ShiftTable.ROWS : 1)
              .mapToObj(row -> device.register(line, row))
              .toList();
      boolean same = Set.copyOf(byRow).size() == 1;
      for (int row = 0; row < (same ? 1 : byRow.size()); row++) {
        if (!byRow.get(row).bits().isEmpty()) {
          lines.add(
              line.label()
                  + (same ? "" : " row " + row)
                  + ": "
                  + words(device, row, byRow.get(row)));
        }
      }
    }
    return lines;
  }

  private static String words(ShiftDevice device, int row, ShiftRegister register) {
    SlotWriter writer = new SlotWriter(device.sheet().buttons());
    List<Slot> all = Lists.join(register.bits(), List.of(register.tail()));
    int length = Math.min(device.length(row), register.bits().size());
    return writer.words(all.subList(0, length))
        + " "
        + THEN
        + " "
        + writer.words(all.subList(length, all.size()));
  }
}
