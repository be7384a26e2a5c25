package fcpad.devices.modelfile;

import fcpad.devices.Inputs;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.FrameDraft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A select-line device that a model file describes. */
final class SelectModel extends SelectDevice {
  private final ModelTraits model;
  private final List<String> buttons;

  SelectModel(SelectTable table, ModelTraits model) {
    super(model.sheet(), table.pages(), Traits.of(model.rarity()).called(table.variant()));
    this.model = model;
    buttons = model.buttons();
  }

  @Override
  public boolean isOnlyATable() {
    return true;
  }

  /** A model may number its lines as the probes happened to lie. */
  @Override
  public boolean hasKnownPins() {
    return false;
  }

  @Override
  public List<String> buttons() {
    return buttons;
  }

  @Override
  public List<String> sensors() {
    return model.sensors();
  }

  @Override
  public void checkValues(FrameDraft draft) {
    model.checkRanges(draft);
  }

  @Override
  public @Nullable Inputs outOfRange(Inputs inputs) {
    return model.outOfRange(inputs);
  }
}
