package fcpad.devices.bus.select;

import static fcpad.formats.Time.US;

import fcpad.devices.Sheet;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.ArrayList;
import java.util.List;

/** A device whose select lines choose which page of switches its data lines carry. */
public abstract class SelectDevice extends Device {
  private final List<Role> selects;
  private final List<Role> data;

  /** A page is a slot for each of {@code data}, in that order. */
  public SelectDevice(Sheet sheet, List<Role> selects, List<Role> data) {
    super(sheet);
    this.selects = selects;
    this.data = data;
  }

  public final List<Role> selects() {
    return selects;
  }

  public final List<Role> dataLines() {
    return data;
  }

  @Override
  public final List<Role> needs() {
    List<Role> roles = new ArrayList<>(selects);
    roles.addAll(data);
    return roles;
  }

  /** Takes a page from the lines that were captured; unless {@code read}, only to check it. */
  public final void take(
      Phase phase, int index, List<Slot> page, long time, boolean read, FrameDraft draft) {
    for (int i = 0; i < data.size(); i++) {
      Waveform trace = phase.traces().get(data.get(i));
      if (trace != null && read) {
        draft.read(data.get(i), index, page.get(i), phase.start(), time, trace.at(time));
      } else if (trace != null) {
        draft.rest(data.get(i), index, page.get(i), phase.start(), time, trace.at(time));
      }
    }
  }

  /** Drives the select lines, given as in {@code HLH}, and the page that answers them. */
  public final void turn(Cue cue, long time, String levels, List<Slot> page, long delay) {
    for (int i = 0; i < selects.size(); i++) {
      cue.board().set(selects.get(i), time, levels.charAt(i) == 'H');
    }
    for (int i = 0; i < data.size(); i++) {
      cue.board().set(data.get(i), time + delay, page.get(i).level(cue.inputs()));
    }
    cue.board().busyUntil(time + 20 * US);
  }

  public final String describe(String when, List<Slot> page) {
    List<String> slots = new ArrayList<>();
    for (int i = 0; i < data.size(); i++) {
      slots.add(data.get(i).label() + "=" + page.get(i).describe());
    }
    return when + ": " + String.join(" ", slots);
  }

  public abstract PortFinder finder();
}
