package fcpad.devices.sega;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.PhaseSegmenter;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups the phases of TH into scans, by the pauses between them. */
final class GenesisScans implements Feed<GenesisScans.Scan> {
  /**
   * @param phases first the one in which TH was resting
   * @param after the phase in which it is left, unless the capture ended first
   */
  record Scan(List<Phase> phases, @Nullable Phase after) {}

  private static final long LONGEST_PAUSE = 6 * MS;

  /** Enough for two scans of a six-button pad. */
  private static final int WINDOW = 17;

  private final Lookahead<Phase> phases;
  private final boolean timed;

  GenesisScans(PhaseSegmenter phases, boolean timed) {
    this.phases = new Lookahead<>(phases);
    this.timed = timed;
  }

  @Override
  public @Nullable Scan next() {
    for (Phase resting = phases.peek(0); resting != null; resting = phases.peek(0)) {
      int count = timed ? count() : countByMarker();
      boolean partial = resting.first() && startsInside(resting, count);
      List<Phase> scan = new ArrayList<>();
      for (int i = 0; i <= (partial ? count : Math.max(count, 1)) && phases.peek(0) != null; i++) {
        scan.add(requireNonNull(phases.next()));
      }
      if (!partial && scan.size() > 1) {
        return new Scan(scan, phases.peek(0));
      }
    }
    return null;
  }

  /** How many phases after the resting one belong to its scan. */
  private int count() {
    int unhurried = run(1, LONGEST_PAUSE);
    if (unhurried >= 4 && unhurried <= 8) {
      return unhurried; // one six-button scan, however slow
    }
    int quick = run(1, Genesis.SOONEST_TIMEOUT);
    if (quick < WINDOW) {
      return quick;
    }
    long longest = 0;
    for (int i = 1; i <= WINDOW; i++) {
      longest = Math.max(longest, requireNonNull(phases.peek(i)).length());
    }
    int nonstop = run(1, longest / 3);
    return nonstop == 0 && run(2, longest / 3) == 0 ? 1 : nonstop;
  }

  /** With no timing there are no pauses; but a third low with pins 1 and 2 low is the marker. */
  private int countByMarker() {
    Phase third = phases.peek(5);
    Waveform up = third == null ? null : third.traces().get(Role.PIN1);
    Waveform down = third == null ? null : third.traces().get(Role.PIN2);
    boolean marker =
        third != null
            && up != null
            && down != null
            && !up.at(third.end() - 1)
            && !down.at(third.end() - 1);
    return marker ? 7 : 1;
  }

  private int run(int from, long limit) {
    int count = 0;
    for (Phase phase = phases.peek(from);
        count < WINDOW && phase != null && !phase.last() && phase.length() <= limit;
        phase = phases.peek(from + count)) {
      count++;
    }
    return count;
  }

  /** Then the pad's count is unknown. */
  private boolean startsInside(Phase resting, int count) {
    if (!timed) {
      return false;
    }
    Phase pause = phases.peek(count + 1);
    if (pause == null || resting.length() > Math.min(Genesis.SOONEST_TIMEOUT, pause.length() / 3)) {
      return false;
    }
    return count < run(count + 2, Math.min(Genesis.SOONEST_TIMEOUT, pause.length() / 3));
  }
}
