package fcpad.devices.bus.select.find;

import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.bus.select.Visit;
import java.util.List;

/**
 * How well some select lines go through a device's pages, whatever the data lines do.
 *
 * @param scans how many of those sampled get some way through them
 * @param tidy its scans take every page, and few more than the routine has
 */
record HostMatch(SelectDevice device, int scans, boolean tidy) {
  /** A host that reads this many pages means to read the device. */
  private static final int SOME_PAGES = 4;

  private static final int SPARE_PAGES = 1;
  private static final double NEARLY_ALL = 0.85;

  /**
   * One phase in this many must be in a tidy scan; the rest may be polls of the pads, or cut off.
   */
  private static final int TIDY_PARTS = 3;

  /** Sources differ by this factor on the pace of a device that clocks itself. */
  private static final double PACE_LEEWAY = 2.5;

  static HostMatch of(SelectDevice device, PhaseSample sample, boolean timed) {
    PageTable table = device.table();
    List<Scan> all = sample.blindScans(device);
    int enough = Math.min(SOME_PAGES, table.plainPages() - overlap(table));
    int scans = 0;
    int tidy = 0;
    int tidyPhases = 0;
    for (Scan scan : all) {
      if ((scan.full() || scan.pagesSeen() >= enough) && (!timed || keepsPace(table, scan))) {
        scans++;
        if (scan.full() && scan.pagesRead() <= scan.pagesSeen() + SPARE_PAGES) {
          tidy++;
          tidyPhases += scan.visits().size();
        }
      }
    }
    return new HostMatch(
        device, scans, tidy >= NEARLY_ALL * all.size() && TIDY_PARTS * tidyPhases > sample.size());
  }

  /** Pages beyond those that the routine visits, which repeat their inputs. */
  private static int overlap(PageTable table) {
    return Math.max(0, table.plainPages() - table.routine().steps().size() - 1);
  }

  private static boolean keepsPace(PageTable table, Scan scan) {
    double pace = (double) table.routine().pace();
    for (Visit visit : table.selfClocked() ? scan.visits() : List.<Visit>of()) {
      double length = (double) visit.phase().length();
      if (length < pace / PACE_LEEWAY || length > pace * PACE_LEEWAY) {
        return false;
      }
    }
    return true;
  }
}
