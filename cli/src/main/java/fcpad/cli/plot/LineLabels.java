package fcpad.cli.plot;

import fcpad.cli.plot.Diagram.Expected;
import fcpad.cli.plot.Diagram.Label;
import fcpad.devices.Cell;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Identity.Wire;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the model makes of one line: a label for each level, and the level wanted where it errs. */
final class LineLabels {
  final List<Label> labels = new ArrayList<>();
  final List<Expected> expected = new ArrayList<>();

  /** The button, if the line carries nothing else. */
  @Nullable String button;

  private final Recording recording;
  private final Wire wire;
  private final long start;

  /** {@code frames} are of the line's port, in order; the plot begins at {@code start}. */
  LineLabels(Recording recording, Wire wire, List<Frame> frames, long start) {
    this.start = start;
    this.recording = recording;
    this.wire = wire;
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      List<Cell> cells =
          frame.cells().stream()
              .filter(cell -> cell.line().equals(wire.role()))
              .sorted(Comparator.comparingLong(Cell::time))
              .toList();
      if (cells.size() == 1 && cells.get(0).index() == 0 && !wire.role().startsWith("data")) {
        alone(frame, cells.get(0), i + 1 < frames.size() ? frames.get(i + 1) : null);
      } else if (cells.isEmpty()) {
        heard(frame);
      } else {
        bits(frame, cells);
      }
      for (Finding finding : frame.findings()) {
        if (wire.role().equals(finding.detail().line())) {
          depart(finding, cells);
        }
      }
    }
  }

  /** A measured time, or a switch, which is labelled for as long as it is closed. */
  private void alone(Frame frame, Cell cell, @Nullable Frame next) {
    Integer value = frame.inputs().values().get(cell.label());
    if (value != null) {
      labels.add(new Label(cell.from(), cell.time(), Edges.NONE, cell.label() + "=" + value, true));
      return;
    }
    button = cell.label();
    if (cell.active()) {
      long opens = edges(cell.time()).next();
      // The edges that follow a change are the contact's bounce.
      long to =
          next == null
              ? opens
              : FrameInContext.isChange(frame) ? next.time() : Math.min(opens, next.time());
      boolean held = !labels.isEmpty() && labels.get(labels.size() - 1).to() == frame.time();
      long from = held ? labels.remove(labels.size() - 1).from() : closed(frame, cell);
      labels.add(new Label(from, Math.min(to, recording.end()), Edges.NONE, cell.label(), true));
    }
  }

  /** A microphone has no level to read: it counts as pressed if its line has lately moved. */
  private void heard(Frame frame) {
    for (String pressed : frame.inputs().pressed()) {
      if (pressed.equalsIgnoreCase(wire.role())) {
        labels.add(new Label(frame.time(), frame.end(), Edges.NONE, pressed, true));
      }
    }
  }

  /** A switch that the host reads was closed some time before. */
  private long closed(Frame frame, Cell cell) {
    long since = labels.isEmpty() ? start : labels.get(labels.size() - 1).to();
    for (Edges line = edges(since); line.next() <= cell.time(); line.step()) {
      since = line.next();
    }
    return Math.min(since, frame.time());
  }

  private void bits(Frame frame, List<Cell> cells) {
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      boolean followed = i + 1 < cells.size() && cells.get(i + 1).index() == cell.index() + 1;
      long to = followed ? cells.get(i + 1).from() : cell.time();
      // A Genesis pad has been showing its first page ever since the scan before.
      long from =
          cell.from() < frame.time() && followed
              ? Math.max(cell.from(), to - (cells.get(i + 1).time() - to))
              : cell.from();
      boolean wrong =
          cell.high() != cell.expected()
              && (cell.read()
                  || frame.findings().stream().anyMatch(found -> found.time() == cell.time()));
      if (cell.read() || wrong) {
        labels.add(new Label(from, to, cell.time(), cell.label(), cell.active()));
      }
      if (wrong) {
        expect(from, to, cell.expected());
      }
    }
  }

  /** Faults of timing, which no cell shows. */
  private void depart(Finding finding, List<Cell> cells) {
    long time = finding.time();
    Edges line = edges(time);
    boolean after = line.high() ^ wire.inverted();
    switch (finding.kind()) {
      case GLITCH -> expect(time, line.next(), !after);
      case LATE_DATA ->
          cells.stream()
              .filter(cell -> cell.from() < time)
              .reduce((earlier, later) -> later)
              .ifPresent(cell -> expect(cell.from(), time, after));
      case UNCLOCKED_CHANGE -> {
        long nextBit =
            cells.stream().mapToLong(Cell::from).filter(at -> at > time).min().orElse(Edges.NONE);
        expect(time, Math.min(nextBit, line.next()), !after);
      }
      case EXTRA_CLOCK -> extraPulses(line);
      default -> {}
    }
  }

  /** From within the first pulse; the others follow it at even, short gaps. */
  private void extraPulses(Edges clock) {
    long rise = take(clock);
    long fall = take(clock);
    long gap = fall - rise;
    long end = rise;
    while (fall != Edges.NONE && fall - end <= 2 * gap && clock.next() != Edges.NONE) {
      end = take(clock);
      fall = take(clock);
    }
    expect(rise, end, true);
  }

  private static long take(Edges line) {
    long time = line.next();
    line.advanceTo(time);
    return time;
  }

  private void expect(long from, long to, boolean high) {
    if (from < to) {
      expected.add(new Expected(from, Math.min(to, recording.end()), high));
    }
  }

  private Edges edges(long time) {
    return recording.from(time).edges(wire.channel());
  }
}
