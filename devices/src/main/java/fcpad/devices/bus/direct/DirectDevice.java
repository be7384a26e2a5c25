package fcpad.devices.bus.direct;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A device with a line for each switch, and no framing: nothing shows when the host reads it. */
public abstract class DirectDevice extends Device {
  private final Map<Role, Slot> switches;

  public DirectDevice(Sheet sheet, List<Role> lines, List<Slot> slots) {
    super(sheet);
    switches = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      switches.put(lines.get(i), slots.get(i));
    }
  }

  public final Map<Role, Slot> switches() {
    return switches;
  }

  @Override
  public List<Role> needs() {
    return List.copyOf(switches.keySet());
  }

  @Override
  public boolean reportsChanges() {
    return true;
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    return new SwitchChanges(this, port, recording);
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    switches.forEach(
        (role, slot) ->
            lines.add(
                role.label()
                    + ": "
                    + slot.label()
                    + " when "
                    + Phrases.level(!slot.level(InputEdits.IDLE))));
    return lines;
  }

  @Override
  public void play(Cue cue) {
    switches.forEach((role, slot) -> cue.board().set(role, cue.time(), slot.level(cue.inputs())));
  }

  public abstract PortFinder finder();
}
