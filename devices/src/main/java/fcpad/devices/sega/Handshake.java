package fcpad.devices.sega;

import static fcpad.formats.Time.US;

import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageCounter;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;

/**
 * Sega's three-wire handshake. TH falls to open a packet. Each edge of TR asks for a nibble, which
 * the device puts on D0 to D3 before it copies TR to TL.
 */
final class Handshake {
  private static final String WRONG_ID =
      "The first nibbles name the device; with another ID, a console does not read it as this one.";

  /** Twice the slowest answer that the mouse is known to give. */
  private static final long SLOWEST = 70 * US;

  private Handshake() {}

  /** A nibble of the device's ID, with D3 as its top bit. */
  static List<Slot> id(int nibble) {
    List<Slot> slots = new ArrayList<>();
    for (int bit = 0; bit < 4; bit++) {
      slots.add(new Slot.Fixed("id", Levels.has(nibble, bit), WRONG_ID));
    }
    return slots;
  }

  /** The nibble that answers edge number {@code step} of TR; step 0 answers the fall of TH. */
  static Page step(int step, List<Slot> nibble) {
    Slot acknowledge = new Slot.Fixed("ack", step % 2 == 0, "");
    return Page.of("L-", Lists.join(nibble, List.of(acknowledge)))
        .at(step)
        .named(step == 0 ? "th L" : "step " + step);
  }

  /** {@code steps} are the nibbles from step 0, and {@code delay} is that of TL. */
  static PageTable table(
      Role tr, Role tl, List<Role> data, int restingId, List<List<Slot>> steps, long delay) {
    List<Page> pages = new ArrayList<>();
    pages.add(Page.of("H-", Lists.join(id(restingId), Slot.free(Slot.fixed("H", "", "")))));
    StringBuilder levels = new StringBuilder();
    for (int step = 0; step < steps.size(); step++) {
      pages.add(step(step, steps.get(step)));
      levels.append(step % 2 == 0 ? "LH " : "LL ");
    }
    HostRoutine routine = HostRoutine.of("HH", levels.toString()).openedBy("L-");
    return PageTable.of(List.of(Role.TH, tr), Lists.join(data, List.of(tl)), pages)
        .counted(PageCounter.resetBy("H-", 1, PageCounter.Step.EITHER_EDGE))
        .driven(routine.paced(2 * delay + routine.pace(), 0).answered(delay, SLOWEST))
        .acknowledgedOn(tl);
  }

  /** D0 to D3 of some data levels. */
  static int nibble(int levels) {
    return levels < 0 ? -1 : levels & 0xF;
  }
}
