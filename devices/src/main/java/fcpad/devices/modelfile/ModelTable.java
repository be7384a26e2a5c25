package fcpad.devices.modelfile;

import fcpad.devices.Sheet;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Role;
import java.util.List;

/** The bits of one variant of a model, on whichever bus. */
public interface ModelTable {
  List<Role> roles();

  /** The id of the host that synth takes if the model names none. */
  String usualHost();

  /** {@code place} says which variant it is, from 0. */
  Device device(Sheet sheet, List<String> sensors, int place);
}
