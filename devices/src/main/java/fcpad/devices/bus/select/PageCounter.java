package fcpad.devices.bus.select;

import org.jspecify.annotations.Nullable;

/**
 * A counter in the device that steps through its pages.
 *
 * @param line the position of its clock among the select lines
 * @param reset the select levels that hold it at 0; with none, a marker page or else the timeout
 *     tells the count
 * @param wrap the count at which it is 0 again; 0 if there is none
 * @param timeout it forgets its count when the select lines stay still this long; 0 for never
 */
public record PageCounter(int line, Step step, @Nullable Levels reset, int wrap, long timeout) {
  public enum Step {
    RISE,
    FALL,
    EITHER_EDGE
  }

  /** {@code reset} is written as a page's select levels are. */
  public static PageCounter resetBy(String reset, int line, Step step) {
    return new PageCounter(line, step, Levels.of(reset), 0, 0);
  }

  public static PageCounter marked(int line, Step step, long timeout) {
    return new PageCounter(line, step, null, 0, timeout);
  }

  public PageCounter wrappingAt(int count) {
    return new PageCounter(line, step, reset, count, timeout);
  }

  boolean isReset(int selects) {
    return reset != null && reset.match(selects);
  }

  boolean steps(int before, int now) {
    return Levels.has(before ^ now, line)
        && (step == Step.EITHER_EDGE || Levels.has(now, line) == (step == Step.RISE));
  }

  boolean timesOutIn(Phase phase) {
    return timeout > 0 && phase.length() > timeout;
  }

  /** The count once the select lines have gone from one set of levels to the other. */
  int after(int count, int before, int now) {
    if (isReset(now)) {
      return 0;
    } else if (count == Page.ANY_COUNT || !steps(before, now)) {
      return count;
    }
    return count + 1 == wrap ? 0 : Math.min(count + 1, Short.MAX_VALUE);
  }
}
