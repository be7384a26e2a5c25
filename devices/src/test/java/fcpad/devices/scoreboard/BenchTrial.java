package fcpad.devices.scoreboard;

import fcpad.devices.Kind;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.formats.Recording;
import java.util.List;
import java.util.Set;

/**
 * A synthesised capture with its right answer.
 *
 * @param about how it was made
 * @param devices those on port 1, in turn; empty for another bus
 * @param fault null if the hardware is healthy
 */
record BenchTrial(
    Group group,
    String about,
    Recording recording,
    DeviceCatalog catalog,
    List<Device> devices,
    List<Set<String>> states,
    Kind fault) {
  enum Group {
    HEALTHY,
    FAULTY,
    OTHER_BUS,
    LEFT_OUT
  }

  String truth() {
    return switch (group) {
      case OTHER_BUS -> "another bus";
      case LEFT_OUT -> "unmodelled";
      case HEALTHY, FAULTY -> devices.get(0).id();
    };
  }
}
