package fcpad.devices.learn;

import fcpad.devices.Feed;
import fcpad.devices.bus.select.Page;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.PhaseSegmenter;
import fcpad.devices.modelfile.ModelSlots;
import fcpad.devices.support.Lookahead;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Cuts the phases of some select lines into the host's scans, with no device in mind. */
final class HostScans {
  /** The longest phases are pauses if they are this many times the usual one. */
  private static final int PAUSE_RATIO = 8;

  private static final double LONGEST = 0.98;
  private static final double USUAL = 0.3;

  /** The host's habits are taken from this many phases. */
  private static final int SAMPLE = 20_000;

  /** More phases than this with no pause are no scan. */
  private static final int MOST_PHASES = 64;

  private final PageTable lines;
  private final Port port;
  private final Recording recording;
  private final Quantiles lengths = new Quantiles();
  private final long pause;
  private final int start;
  private final Map<List<Integer>, Integer> routines = new LinkedHashMap<>();

  HostScans(Port port, List<Role> selects, List<Role> data, Recording recording) {
    this.port = port;
    this.recording = recording;
    lines =
        PageTable.of(
            selects,
            data,
            List.of(
                Page.of(
                    "-".repeat(selects.size()), Collections.nCopies(data.size(), ModelSlots.ANY))));
    Feed<Phase> phases = phases();
    int highest = 0;
    for (Phase phase = phases.next();
        phase != null && lengths.count() < SAMPLE;
        phase = phases.next()) {
      highest = Math.max(highest, phase.selects());
      if (!phase.first() && !phase.last()) {
        lengths.add(phase.length());
      }
    }
    start = highest;
    long longest = lengths.quantile(LONGEST);
    pause = longest > PAUSE_RATIO * pace() ? longest / (PAUSE_RATIO / 2) : 0;
    Feed<List<Phase>> scans = scans();
    int seen = 0;
    for (List<Phase> scan = scans.next(); scan != null && seen < SAMPLE; scan = scans.next()) {
      routines.merge(routine(scan), 1, Integer::sum);
      seen += scan.size();
    }
  }

  private Feed<Phase> phases() {
    return new PhaseSegmenter(lines, port, recording);
  }

  /** A host that never pauses is taken to start again at its highest levels. */
  private boolean rests(Phase phase) {
    return pause > 0
        ? phase.length() >= pause || phase.first() || phase.last()
        : phase.selects() == start;
  }

  /** Each runs from the phase in which the host rests to the next such, which it includes. */
  Feed<List<Phase>> scans() {
    Lookahead<Phase> phases = new Lookahead<>(phases());
    return () -> {
      List<Phase> scan = new ArrayList<>();
      for (Phase phase = phases.peek(0); phase != null; phase = phases.peek(0)) {
        scan.add(phase);
        if (scan.size() > 1 && (rests(phase) || scan.size() > MOST_PHASES)) {
          return scan;
        }
        phases.next();
      }
      return null;
    };
  }

  static List<Integer> routine(List<Phase> scan) {
    return scan.stream().map(Phase::selects).toList();
  }

  /** The select levels of each phase of the commonest scan; empty unless it ends where it began. */
  List<Integer> routine() {
    List<Integer> usual =
        routines.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(List.of());
    return usual.size() > 2
            && usual.size() <= MOST_PHASES
            && usual.get(0).equals(usual.get(usual.size() - 1))
        ? usual
        : List.of();
  }

  /** The share of scans that keep to the routine. */
  double regularity() {
    return routines.isEmpty() ? 0 : (double) routines.getOrDefault(routine(), 0) / count();
  }

  /** How many scans that rests on. */
  int count() {
    return routines.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** The length of a usual phase. */
  long pace() {
    return lengths.quantile(USUAL);
  }

  /** A phase this long is a rest between scans; 0 if the host makes none. */
  long pause() {
    return pause;
  }
}
