package fcpad.devices;

import static fcpad.formats.Time.US;

import java.util.Map;
import java.util.Set;

/**
 * A stretch in which the select lines stand still.
 *
 * @param high the select lines that are high
 * @param first the capture began in this phase
 * @param last the capture ended in it
 */
record Phase(
    long start, long end, Set<Role> high, Map<Role, Trace> traces, boolean first, boolean last) {
  long length() {
    return end - start;
  }

  boolean isHigh(Role select) {
    return high.contains(select);
  }

  /**
   * When to take the data: at the end, unless the host has plainly left the lines so until its next
   * scan. Then it read them after as long as it waited in the phase before.
   */
  long sampleTime(long before) {
    long wait = Math.max(before, 2 * US);
    return length() > 4 * wait && length() > 200 * US ? start + wait : end - 1;
  }
}
