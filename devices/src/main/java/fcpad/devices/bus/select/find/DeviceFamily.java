package fcpad.devices.bus.select.find;

import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/** Devices that have the same select lines and the same data lines. */
record DeviceFamily(List<SelectDevice> devices) {
  static List<DeviceFamily> of(List<SelectDevice> devices) {
    List<DeviceFamily> families = new ArrayList<>();
    for (SelectDevice device : devices) {
      int index = 0;
      while (index < families.size() && !families.get(index).fits(device)) {
        index++;
      }
      if (index == families.size()) {
        families.add(new DeviceFamily(new ArrayList<>()));
      }
      families.get(index).devices().add(device);
    }
    return families;
  }

  private boolean fits(SelectDevice device) {
    PageTable other = device.table();
    SelectDevice first = devices.get(0);
    boolean kin = first.id().equals(device.id()) || (first.hasKnownPins() && device.hasKnownPins());
    return kin && selects().equals(other.selects()) && data().equals(other.data());
  }

  /** One that stands for all in what concerns only the lines: one that can do without some. */
  PageTable table() {
    for (SelectDevice device : devices) {
      if (device.table().enables().lines() != 0) {
        return device.table();
      }
    }
    return devices.get(0).table();
  }

  List<Role> selects() {
    return devices.get(0).table().selects();
  }

  List<Role> data() {
    return devices.get(0).table().data();
  }

  boolean isAskedFor(Channels channels) {
    for (SelectDevice device : devices) {
      if (channels.isAskedFor(device.id())) {
        return true;
      }
    }
    return false;
  }

  /** How many of its data lines some channel is named for. */
  int namedData(Channels channels) {
    int named = 0;
    for (Role role : data()) {
      named += channels.named(role).isEmpty() ? 0 : 1;
    }
    return named;
  }
}
