package fcpad.devices.bus.select;

import java.util.List;

/**
 * The visits that a cutter has put together, before anything is known of their levels.
 *
 * @param resting the visit before them
 * @param cut the capture ends inside it, or began there
 */
record Pass(Visit resting, List<Visit> visits, boolean cut) {
  long start() {
    return visits.get(0).phase().start();
  }
}
