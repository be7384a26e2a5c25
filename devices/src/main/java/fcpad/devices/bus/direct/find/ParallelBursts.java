package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.MS;

import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Tells a parallel bus from bouncing contacts. Each burst on a bus leaves its lines at new levels
 * for a long time, as presses do; but contacts bounce one at a time.
 */
final class ParallelBursts {
  /** Edges this close are of one burst, and so are bursts that start this close. */
  private static final long APART = 2 * MS;

  /** One edge is a clean change, and two are a spike. */
  private static final int FEWEST_EDGES = 3;

  private static final int ENOUGH_EDGES = 2000;

  private ParallelBursts() {}

  static boolean areOn(List<Integer> lines, Recording recording) {
    List<Long> starts = new ArrayList<>();
    lines.forEach(channel -> addBursts(recording.edges(channel), starts));
    Collections.sort(starts);
    int together = 0;
    for (int i = 0; i < starts.size(); i++) {
      boolean follows = i > 0 && starts.get(i) - starts.get(i - 1) < APART;
      boolean leads = i + 1 < starts.size() && starts.get(i + 1) - starts.get(i) < APART;
      together += follows || leads ? 1 : 0;
    }
    return together > 2 && 3 * together > 2 * starts.size();
  }

  private static void addBursts(Edges line, List<Long> starts) {
    for (int passed = 0; passed < ENOUGH_EDGES && line.next() != Edges.NONE; ) {
      long start = line.next();
      int edges = 0;
      for (long last = start; line.next() != Edges.NONE && line.next() - last < APART; edges++) {
        last = line.next();
        line.step();
      }
      if (edges >= FEWEST_EDGES) {
        starts.add(start);
      }
      passed += edges;
    }
  }
}
