package fcpad.devices.bus.select;

import fcpad.devices.model.Slot;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers a device's inputs, so that a scan can tell quickly which of them it has read. */
final class PageIndex {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final IdentityHashMap<Page, int[]> byPage = new IdentityHashMap<>();
  private final BitSet plain = new BitSet();
  private final int size;

  PageIndex(PageTable table) {

    for (Page page : table.pages()) {
      boolean unmarked = page.count() == Page.ANY_COUNT || table.marker() == null;
      add(page, unmarked ? plain : new BitSet());
    }

    size = numbers.size();
  }

  /** The number of the input on each data line, or -1. */
  int[] inputs(Page page) {
    int[] inputs = byPage.get(page);
    if (inputs == null) {
      inputs = new int[page.slots().size()];
      for (int line = 0; line < inputs.length; line++) {
        Slot slot = page.slots().get(line);
        inputs[line] =
            slot instanceof Slot.Fixed || slot instanceof Slot.Free
                ? -1
                : numbers.computeIfAbsent(slot.label(), label -> numbers.size());
      }
      byPage.put(page, inputs);
    }
    return inputs;
  }

  /** Whether any of the page's inputs was not there before. */
  boolean add(@Nullable Page page, BitSet read) {
    boolean added = adds(page, read);
    if (page != null && added) {
      for (int input : inputs(page)) {
        if (input >= 0) {
          read.set(input);
        }
      }
    }
    return added;
  }

  boolean adds(@Nullable Page page, BitSet read) {
    if (page != null && page.hasInputs()) {
      for (int input : inputs(page)) {
        if (input >= 0 && !read.get(input)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean hasAll(BitSet read) {
    return read.nextClearBit(0) >= size;
  }

  /** Whether all was read that needs no marker. */
  boolean hasPlain(BitSet read) {
    for (int input = plain.nextSetBit(0); input >= 0; input = plain.nextSetBit(input + 1)) {
      if (!read.get(input)) {
        return false;
      }
    }
    return true;
  }
}
