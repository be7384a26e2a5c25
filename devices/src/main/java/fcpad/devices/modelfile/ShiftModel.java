package fcpad.devices.modelfile;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Inputs;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Role;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shift-register device that a model file describes. */
final class ShiftModel extends ShiftDevice {
  /** In bits. Each further line could pass for a pad of its own, with its own credit for play. */
  private static final double FURTHER_LINE = -10;

  private final ShiftTable table;
  private final ModelTraits traits;
  private final List<String> buttons;
  private final List<String> rockers;

  ShiftModel(ShiftTable table, ModelTraits traits) {
    super(traits.sheet(), table.variant(), table.row(table.rows().get(0)));
    this.table = table;
    this.traits = traits;
    buttons = traits.buttons();
    rockers = traits.rockers();
  }

  @Override
  public ShiftRegister register(Role line, int row) {
    return requireNonNull(table.registers().get(line)).get(row);
  }

  @Override
  public List<Integer> rows() {
    return table.rows();
  }

  @Override
  public int length() {
    return Collections.max(table.lengths());
  }

  @Override
  public int length(int row) {
    return table.lengths().get(row) > 0 ? table.lengths().get(row) : length();
  }

  @Override
  public int side() {
    return table.port();
  }

  @Override
  public List<Role> needs() {
    return table.roles();
  }

  @Override
  public List<String> layout() {
    return ShiftLines.table(this);
  }

  @Override
  public boolean idlesLow(Role line, int row) {
    return register(line, row).bits().stream()
        .noneMatch(
            slot ->
                (slot instanceof Slot.Button || slot instanceof Slot.Fixed)
                    && slot.level(InputEdits.IDLE));
  }

  @Override
  public List<String> buttons() {
    return buttons;
  }

  @Override
  public List<String> sensors() {
    return traits.sensors();
  }

  @Override
  public List<String> rockers() {
    return rockers;
  }

  @Override
  public double rarity() {
    return traits.rarity() + FURTHER_LINE * (serialLines().size() - 1);
  }

  @Override
  public void checkValues(FrameDraft draft) {
    traits.checkRanges(draft);
  }

  @Override
  public @Nullable Inputs outOfRange(Inputs inputs) {
    return traits.outOfRange(inputs);
  }
}
