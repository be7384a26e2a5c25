package fcpad.devices;

import java.util.List;
import java.util.Map;

/**
 * One reading of one port.
 *
 * @param number counts from 0 on each port
 * @param end when the last level of the reading was taken
 * @param strobe how many strobes came before this reading's, with or without clocks after them
 * @param wire each line's levels in the order read
 */
public record Frame(
    long number,
    long time,
    long end,
    long strobe,
    int port,
    String device,
    boolean complete,
    Inputs inputs,
    Map<String, String> wire,
    List<String> notes,
    List<Finding> findings,
    List<Cell> cells) {

  /** Whether no level could be placed, so that {@code inputs} says nothing. */
  public boolean blank() {
    return !complete && cells.isEmpty();
  }
}
