package fcpad.devices.bus.select;

import static fcpad.formats.Time.US;

import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.Map;
import java.util.Set;

/**
 * A stretch in which the select lines stand still.
 *
 * @param high the select lines that are high
 * @param first the capture began in this phase
 * @param last the capture ended in it
 */
public record Phase(
    long start, long end, Set<Role> high, Map<Role, Waveform> traces, boolean first, boolean last) {
  /** Slower than any pad that a console can read, so that late data is still seen as an answer. */
  public static final long SLOWEST = 10 * US;

  public long length() {
    return end - start;
  }

  public boolean isHigh(Role select) {
    return high.contains(select);
  }

  /**
   * When to take the data: at the end, unless the host has plainly left the lines so until its next
   * scan. Then it read them after as long as it waited in the phase before.
   */
  public long sampleTime(long before) {
    long wait = Math.max(before, 2 * US);
    return length() > 4 * wait && length() > 200 * US ? start + wait : end - 1;
  }
}
