package fcpad.devices.modelfile;

import fcpad.devices.Sheet;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Role;
import java.util.List;

/** The phases of one variant of a select-line model. */
public record SelectTable(String variant, PageTable pages) implements ModelTable {
  @Override
  public List<Role> roles() {
    return pages.roles();
  }

  @Override
  public String usualHost() {
    return "genesis";
  }

  @Override
  public Device device(Sheet sheet, List<String> sensors, int place) {
    List<Slot> slots = pages.pages().stream().flatMap(page -> page.slots().stream()).toList();
    return new SelectModel(this, new ModelTraits(sheet, sensors, slots, place));
  }
}
