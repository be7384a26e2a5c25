package fcpad.devices;

import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A device with a line for each switch, and no framing: nothing shows when the host reads it. */
abstract non-sealed class Direct extends Device {
  private final Map<Role, Slot> switches;

  Direct(Sheet sheet, List<Role> lines, List<Slot> slots) {
    super(sheet);
    switches = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      switches.put(lines.get(i), slots.get(i));
    }
  }

  final Map<Role, Slot> switches() {
    return switches;
  }

  @Override
  List<Role> needs() {
    return List.copyOf(switches.keySet());
  }

  @Override
  boolean reportsChanges() {
    return true;
  }

  @Override
  Feed<Frame> read(Port port, Recording recording) {
    return new SwitchChanges(this, port, recording);
  }

  @Override
  List<String> layout() {
    List<String> lines = new ArrayList<>();
    switches.forEach(
        (role, slot) ->
            lines.add(
                role.label()
                    + ": "
                    + slot.label()
                    + " when "
                    + Text.level(!slot.level(Inputs.IDLE))));
    return lines;
  }

  @Override
  void play(Cue cue) {
    switches.forEach((role, slot) -> cue.board().set(role, cue.time(), slot.level(cue.inputs())));
  }
}
