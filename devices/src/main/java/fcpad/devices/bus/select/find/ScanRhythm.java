package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.MS;

import fcpad.devices.bus.Wiring;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.Comparator;

/** What the rhythm of some select lines says for their being a port's, in bits. */
final class ScanRhythm {
  /** An endless square wave at the device's own pace. */
  private static final double OWN_PACE = -8;

  /** A line that a finger moves is no oscillator, and this outweighs the names of all the pins. */
  private static final double NO_OSCILLATOR = 80;

  /** A host that never pauses looks like any clock. */
  private static final double LIKE_A_CLOCK = 5;

  private static final int FEWEST_PERIODS = 50;
  private static final long PAUSE = MS;
  private static final int ENOUGH_EDGES = 2000;

  private ScanRhythm() {}

  /** Whether nearly all of many periods are alike, as those of a data line are only by chance. */
  private static boolean isEndless(Quantiles periods, long sample) {
    return periods.count() >= FEWEST_PERIODS
        && periods.quantile(0.9) <= periods.quantile(0.1) * 11 / 10 + 2 * sample;
  }

  static double cost(Channels channels, PageTable table, Port selects) {
    Recording recording = channels.recording();
    PortLine slowest =
        selects.lines().values().stream()
            .filter(line -> channels.moves(line.channel()))
            .min(Comparator.comparingLong(line -> recording.edgeCount(line.channel())))
            .orElseThrow();
    if (!channels.timed()) {
      return 0;
    } else if (table.selfClocked()) {
      Quantiles periods = channels.census(slowest.channel()).periods();
      if (periods.quantile(0.9) > PAUSE) {
        return NO_OSCILLATOR;
      }
      return isEndless(periods, channels.sample()) ? OWN_PACE : 0;
    }
    Cadence cadence = new Cadence();
    Edges edges = slowest.open(recording);
    long shortest = Edges.NONE;
    long longest = 0;
    for (long last = edges.next();
        cadence.count() < ENOUGH_EDGES && edges.next() != Edges.NONE;
        edges.step()) {
      cadence.add(edges.next());
      shortest = edges.next() == last ? shortest : Math.min(shortest, edges.next() - last);
      longest = Math.max(longest, edges.next() - last);
      last = edges.next();
    }
    // A square wave at the video's rate is the mains as likely as a host.
    if (longest < PAUSE || (selects.lines().size() == 1 && shortest > longest / 2)) {
      return cadence.count() > 2 ? LIKE_A_CLOCK : 0;
    }
    return cadence.frame() > 0 ? Wiring.VIDEO_RHYTHM : cadence.steady() ? Wiring.STEADY_RHYTHM : 0;
  }
}
