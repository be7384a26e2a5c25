package fcpad.devices.modelfile;

import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The bits of one variant of a shift-register model.
 *
 * @param port on which this variant is found, or 0 for either
 * @param rows those that a host selects for one frame; just 0 for a device with none
 * @param lengths how many bits a host reads in each of the {@link #ROWS}
 * @param registers of each line, for each of the {@link #ROWS}
 */
public record ShiftTable(
    String variant,
    int port,
    List<Integer> rows,
    List<Integer> lengths,
    Map<Role, List<ShiftRegister>> registers)
    implements ModelTable {
  /** OUT1 and OUT2 can select so many. */
  public static final int ROWS = 4;

  /** For a row that the model does not describe. */
  public static final ShiftRegister UNKNOWN_ROW = new ShiftRegister(List.of(), ModelSlots.ANY);

  Map<Role, ShiftRegister> row(int row) {
    Map<Role, ShiftRegister> lines = new EnumMap<>(Role.class);
    registers.forEach((line, byRow) -> lines.put(line, byRow.get(row)));
    return lines;
  }

  @Override
  public List<Role> roles() {
    List<Role> roles = new ArrayList<>(List.of(Role.LATCH, Role.CLOCK));
    roles.addAll(row(0).keySet());
    int highest = Collections.max(rows);
    roles.addAll(List.of(Role.OUT1, Role.OUT2).subList(0, Math.min(2, highest)));
    return roles;
  }

  @Override
  public String usualHost() {
    return "nes";
  }

  @Override
  public Device device(Sheet sheet, List<String> sensors, int place) {
    List<Slot> slots =
        registers.values().stream()
            .flatMap(List::stream)
            .flatMap(register -> register.bits().stream())
            .toList();
    return new ShiftModel(this, new ModelTraits(sheet, sensors, slots, place));
  }
}
