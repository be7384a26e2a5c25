package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.bus.select.PageTable;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.PhaseSegmenter;
import fcpad.devices.bus.select.ProbedLines;
import fcpad.devices.bus.select.Scan;
import fcpad.devices.bus.select.ScanReader;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A few short runs of phases from all over a capture, with the levels of some channels in them.
 * Every wiring is tried on these, so that finding a port takes no longer for a long capture.
 */
final class PhaseSample {
  private static final int EVEN_WINDOWS = 6;
  private static final int FEWEST_PHASES = 32;
  private static final int ROUTINES = 3;
  private static final int MOST_IN_A_WINDOW = 400;
  private static final int MOST_PHASES = 1200;

  /** The first windows last long enough for any counter to time out, and show its marker. */
  private static final long LONG_WINDOW = 4 * MS;

  private static final int LONG_WINDOWS = 2;
  private static final long HASH = 1_000_003;

  private final DeviceFamily family;
  private final Port selects;
  private final Recording recording;
  private final List<@Nullable PortLine> lines = new ArrayList<>();
  private final List<List<Phase>> windows = new ArrayList<>();
  private final List<List<Phase>> tried = new ArrayList<>();
  private final Set<Long> states = new HashSet<>();
  private int length = FEWEST_PHASES;
  private int size;

  private PhaseSample(
      DeviceFamily family, Port selects, List<PortLine> lines, Recording recording) {
    this.family = family;
    this.selects = selects;
    this.recording = recording;
    this.lines.addAll(lines);
    for (SelectDevice device : family.devices()) {
      length = Math.max(length, ROUTINES * (device.table().routine().steps().size() + 1));
    }
  }

  /** From the start, the middle and near the end of the select lines' activity. */
  static PhaseSample brief(
      DeviceFamily family, Port selects, List<PortLine> lines, Recording recording) {
    PhaseSample sample = new PhaseSample(family, selects, lines, recording);
    sample.spread(ROUTINES, 0);
    return sample;
  }

  /** With the times at which each line moves, since a button may be pressed only once. */
  static PhaseSample thorough(
      DeviceFamily family, Port selects, List<PortLine> lines, Recording recording) {
    PhaseSample sample = new PhaseSample(family, selects, lines, recording);
    sample.spread(LONG_WINDOWS, LONG_WINDOW);
    for (PortLine line : lines) {
      sample.add(recording.edges(line.channel()).next(), 0);
    }
    sample.spread(EVEN_WINDOWS, 0);
    long span = recording.end() - recording.start();
    for (int part = 1; part < EVEN_WINDOWS; part++) {
      Recording later = recording.from(recording.start() + span / EVEN_WINDOWS * part);
      for (PortLine line : lines) {
        sample.add(later.edges(line.channel()).next(), 0);
      }
    }
    return sample;
  }

  private void spread(int count, long lasting) {
    long from = recording.start();
    long to = from;
    for (PortLine select : selects.lines().values()) {
      long last = recording.lastEdge(select.channel());
      to = last == Edges.NONE ? to : Math.max(to, last);
    }
    for (int window = 0; window < count; window++) {
      add(from + (to - from) / count * window, lasting);
    }
  }

  private void add(long from, long lasting) {
    if (from == Edges.NONE || size >= MOST_PHASES || covers(from)) {
      return;
    }
    Feed<Phase> phases = new PhaseSegmenter(family.table(), selects, lines, recording.from(from));
    List<Phase> window = new ArrayList<>();
    for (Phase phase = phases.next(); phase != null; phase = phases.next()) {
      window.add(phase);
      if (window.size() >= (phase.end() - from < lasting ? MOST_IN_A_WINDOW : length)) {
        break;
      }
    }
    tried.add(window);
    // A window in which the lines do nothing new would only slow the search.
    boolean fresh = lines.isEmpty();
    long before = 0;
    for (Phase phase : window) {
      long state = (long) phase.selects() << PageTable.MOST_LINES | phase.levels();
      fresh |= !phase.first() && states.add(HASH * before + state);
      before = state;
    }
    if (fresh || windows.isEmpty()) {
      size += window.size();
      windows.add(window);
    }
  }

  /** Whether a window has a time with room to spare, or runs from there to the end. */
  private boolean covers(long time) {
    for (List<Phase> window : tried) {
      Phase last = window.get(window.size() - 1);
      if (time >= window.get(0).start()
          && (last.last() || time < window.get(window.size() / 2).end())) {
        return true;
      }
    }
    return false;
  }

  int size() {
    return size;
  }

  List<Phase> phases() {
    List<Phase> all = new ArrayList<>(size);
    windows.forEach(all::addAll);
    return all;
  }

  /** The whole scans that a device sees, with these of the sample's lines, or -1, as its data. */
  List<Scan> scans(SelectDevice device, int[] picked) {
    int present = 0;
    for (int line = 0; line < picked.length; line++) {
      present |= picked[line] < 0 ? 0 : 1 << line;
    }
    return scans(device, present, phase -> phase.picking(picked));
  }

  /** The scans as the select lines alone divide them, with the levels of all the sample's lines. */
  List<Scan> blindScans(SelectDevice device) {
    return scans(device, 0, phase -> phase);
  }

  private List<Scan> scans(SelectDevice device, int present, UnaryOperator<Phase> view) {
    PageTable table = device.table();
    ProbedLines probed =
        ProbedLines.of(table, selects, recording).withData(present, table.data().size());
    List<Scan> scans = new ArrayList<>();
    for (List<Phase> window : windows) {
      Iterator<Phase> phases = window.iterator();
      Feed<Scan> reader =
          new ScanReader(device, probed, () -> phases.hasNext() ? view.apply(phases.next()) : null);
      for (Scan scan = reader.next(); scan != null; scan = reader.next()) {
        if (!scan.cut() || device.isFull(scan)) {
          scans.add(scan);
        }
      }
    }
    return scans;
  }
}
