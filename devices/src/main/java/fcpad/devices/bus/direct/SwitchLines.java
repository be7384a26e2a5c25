package fcpad.devices.bus.direct;

import static fcpad.formats.Time.US;

import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/** A cursor over the switches of a direct device that were probed. */
final class SwitchLines {
  /** Switches that close this near each other were pressed together. */
  private static final long TOGETHER = 50 * US;

  private record Contact(Role role, Slot slot, CleanEdges edges) {}

  private final List<Contact> contacts = new ArrayList<>();
  private final long start;
  private final long together;

  SwitchLines(DirectDevice device, Port port, Recording recording) {
    start = recording.start();
    together = port.timed() ? TOGETHER : 0;
    device
        .switches()
        .forEach(
            (role, slot) -> {
              if (port.has(role)) {
                contacts.add(new Contact(role, slot, port.line(role).open(recording)));
              }
            });
  }

  long nextChange() {
    long next = Edges.NONE;
    for (Contact contact : contacts) {
      next = Math.min(next, contact.edges().next());
    }
    return next;
  }

  /** Reads the state after a change. A span starts an instant before the edge that opens it. */
  void readChange(long time, FrameDraft draft) {
    long upTo = time > start ? time + together : time + Math.min(1, together);
    for (Contact contact : contacts) {
      if (contact.edges().next() <= upTo) {
        contact.edges().step();
      }
      draft.read(contact.role(), 0, contact.slot(), time, time, contact.edges().high());
    }
  }

  /** Reads the state at the time {@code at}, in a cycle that began at {@code from}. */
  void readAt(long from, long at, FrameDraft draft) {
    for (Contact contact : contacts) {
      draft.read(contact.role(), 0, contact.slot(), from, at, contact.edges().advanceTo(at));
    }
  }
}
