package fcpad.cli.plot;

import fcpad.cli.plot.Diagram.Label;
import fcpad.cli.plot.Diagram.Lane;
import java.util.ArrayList;
import java.util.List;

/**
 * A diagram laid out in columns of text. Like music it runs on over several staves, when its labels
 * would not fit on one.
 */
final class StaveLayout {
  private static final int MOST_STAVES = 6;
  private static final int TIDY_ROWS = 2;
  private static final int MOST_ROWS = 4;
  private static final int TICK_GAP = 10;

  // A packet of up to so many bytes gets as many staves as it needs, at so many columns a byte.
  private static final int MOST_BYTES = 48;
  private static final int BYTE_COLUMNS = 40;

  /** Columns {@code first} up to {@code end} of the whole. */
  record Stave(int first, int end) {
    int columns() {
      return end - first;
    }

    boolean has(double column) {
      return column >= first && column < end;
    }
  }

  /** A label in its stave's own columns; its row is -1 if the text has no room. */
  record Placed(Label label, double from, double to, int row) {}

  /** A time on the ruler, in its stave's own columns. */
  record Tick(double at, String text) {}

  private final Diagram diagram;
  private final int width;
  private final boolean typed;
  private final int columns;
  private final boolean labelled;
  private final List<Stave> staves = new ArrayList<>();

  private StaveLayout(Diagram diagram, int width, boolean typed, int columns, boolean labelled) {
    this.diagram = diagram;
    this.width = width;
    this.typed = typed;
    this.columns = columns;
    this.labelled = labelled;
    for (int first = 0; first < columns; first = staves.get(staves.size() - 1).end()) {
      staves.add(new Stave(first, endOfStave(first)));
    }
  }

  /** With {@code typed}, labels begin on whole columns and the active ones are in brackets. */
  static StaveLayout of(Diagram diagram, int width, boolean typed) {
    long bits = bitLanes(diagram).stream().mapToLong(lane -> lane.labels().size()).max().orElse(0);
    // However narrow the terminal, a scan of a hundred bits has its labels.
    long bytes =
        diagram.lanes().stream()
            .filter(lane -> lane.carries() == Diagram.Carries.BYTES)
            .mapToLong(lane -> lane.labels().size())
            .max()
            .orElse(0);
    int room = bytes > MOST_BYTES ? 0 : (int) bytes * BYTE_COLUMNS;
    int most = Math.max(MOST_STAVES, Math.max(400, room) / width);
    for (int rows = TIDY_ROWS; rows <= MOST_ROWS && bits <= (long) most * width; rows++) {
      for (int count = 1; count <= most; count++) {
        StaveLayout layout = new StaveLayout(diagram, width, typed, count * width, true);
        while (layout.staves.size() > count && layout.columns > count * width / 2) {
          layout = new StaveLayout(diagram, width, typed, layout.columns - count, true);
        }
        if (layout.fits(rows)) {
          return layout;
        }
      }
    }
    return new StaveLayout(diagram, width, typed, width, false);
  }

  private static List<Lane> bitLanes(Diagram diagram) {
    return diagram.lanes().stream().filter(Lane::needsRoom).toList();
  }

  /** Before the first label that would hang over the edge. */
  private int endOfStave(int first) {
    int end = Math.min(columns, first + width);
    for (Lane lane : labelled ? bitLanes(diagram) : List.<Lane>of()) {
      for (Label label : lane.labels()) {
        int start = (int) column(label.from());
        if (start > first && start < end && start + room(label) > first + width) {
          end = start;
        }
      }
    }
    return end;
  }

  private boolean fits(int rows) {
    for (Stave stave : staves) {
      for (Lane lane : bitLanes(diagram)) {
        for (Placed placed : place(lane, stave)) {
          if (stave.has(column(placed.label().from()))
              && (placed.row() < 0 || placed.row() >= rows)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** A bar, the text, and any brackets. */
  private int room(Label label) {
    return 1 + label.text().length() + (typed && label.active() ? 2 : 0);
  }

  /** False if the bits are too many to label. */
  boolean labelled() {
    return labelled;
  }

  int columns() {
    return columns;
  }

  List<Stave> staves() {
    return staves;
  }

  double column(long time) {
    return Math.min(Math.nextDown((double) columns), diagram.axis().at(time) * columns);
  }

  /** Each label goes in the first row where the one before has ended. */
  List<Placed> place(Lane lane, Stave stave) {
    boolean bits = lane.needsRoom();
    List<Placed> placed = new ArrayList<>();
    double[] ends = new double[bits ? MOST_ROWS : TIDY_ROWS];
    for (Label label : bits && !labelled ? List.<Label>of() : lane.labels()) {
      double start = column(label.from());
      double from = Math.max(start, stave.first()) - stave.first();
      double to = Math.min(column(label.to()), stave.end()) - stave.first();
      if (stave.has(start) || to > from) {
        double left = typed ? Math.floor(from) : from;
        // A sliver, such as the bit that a double clock deletes, leaves the first row to the next.
        int row = bits && column(label.to()) - start < 1 ? 1 : 0;
        while (row < ends.length && ends[row] > left) {
          row++;
        }
        boolean shown =
            row < ends.length
                && (int) from + room(label) <= width
                && (stave.has(start) || to >= room(label));
        if (shown) {
          ends[row] = left + room(label);
        }
        placed.add(new Placed(label, from, to, shown ? row : -1));
      }
    }
    return placed;
  }

  List<Diagram.Mark> marks(Lane lane, Stave stave) {
    return lane.marks().stream().filter(mark -> stave.has(column(mark.time()))).toList();
  }

  /** The cuts in the axis, in a stave's own columns. */
  List<Double> cuts(Stave stave) {
    return diagram.axis().cuts().stream()
        .map(at -> at * columns)
        .filter(stave::has)
        .map(column -> column - stave.first())
        .toList();
  }

  /** Those that have room; origins come first. */
  List<Tick> ticks(Stave stave) {
    List<TimeAxis.Tick> all =
        diagram.axis().ticks((double) TICK_GAP / columns, diagram.recording());
    List<Tick> ticks = new ArrayList<>();
    for (boolean origins : new boolean[] {true, false}) {
      for (TimeAxis.Tick tick : all) {
        Tick next = new Tick(tick.at() * columns - stave.first(), tick.text());
        double origin = tick.origin() * columns;
        // An offset would seem to count from some other origin, if its own had no room.
        boolean anchored =
            origins
                || !stave.has(origin)
                || ticks.stream().anyMatch(other -> other.at() == origin - stave.first());
        if ((tick.at() == tick.origin()) == origins
            && anchored
            && stave.has(tick.at() * columns)
            && end(next) <= width + 1
            && ticks.stream()
                .allMatch(
                    other -> end(other) <= (int) next.at() || end(next) <= (int) other.at())) {
          ticks.add(next);
        }
      }
    }
    return ticks;
  }

  private static int end(Tick tick) {
    return (int) tick.at() + tick.text().length() + 2;
  }
}
