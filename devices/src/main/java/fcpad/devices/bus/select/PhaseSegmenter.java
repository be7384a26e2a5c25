package fcpad.devices.bus.select;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a port's edges into phases: every change of the select lines starts one. */
public final class PhaseSegmenter implements Feed<Phase> {
  /**
   * Lines that one write changes are seen this far apart if one rises slowly; or a sample apart.
   */
  private static final long SKEW = 250 * NS;

  /** A slow select edge can reach the device this much sooner than the analyzer sees it. */
  private static final long HEAD_START = 400 * NS;

  /** A phase this long, and this many times the one before, is the rest between two scans. */
  private static final long REST = 200 * US;

  private static final int REST_RATIO = 4;

  private final PageTable table;
  private final @Nullable CleanEdges[] selects;
  private final @Nullable CleanEdges[] data;
  private final int enabled;
  private final long skew;
  private final long end;
  private long start;
  private long before;
  private boolean first = true;

  public PhaseSegmenter(PageTable table, Port port, Recording recording) {
    this(table, port, linesOf(port, table.data()), recording);
  }

  /** Follows any data lines, not the port's. One that is null reads high. */
  public PhaseSegmenter(
      PageTable table, Port port, List<@Nullable PortLine> dataLines, Recording recording) {
    this.table = table;
    selects = open(linesOf(port, table.selects()), recording);
    data = open(dataLines, recording);
    enabled = table.enables().high();
    skew = port.timed() && selects.length > 1 ? Math.max(SKEW, Math.min(port.sample(), US)) : 0;
    start = recording.start();
    end = recording.end();
  }

  private static List<@Nullable PortLine> linesOf(Port port, List<Role> roles) {
    List<@Nullable PortLine> lines = new ArrayList<>();
    for (Role role : roles) {
      lines.add(port.lines().get(role));
    }
    return lines;
  }

  private static @Nullable CleanEdges[] open(List<@Nullable PortLine> lines, Recording recording) {
    @Nullable CleanEdges[] edges = new CleanEdges[lines.size()];
    for (int i = 0; i < edges.length; i++) {
      PortLine line = lines.get(i);
      edges[i] = line == null ? null : line.open(recording);
    }
    return edges;
  }

  /** The end of a phase, in which an edge of the data belongs to the next. */
  static long guard(long length) {
    return Math.min(length / 4, HEAD_START);
  }

  @Override
  public @Nullable Phase next() {
    if (start == Edges.NONE) {
      return null;
    }
    int high = 0;
    long next = Edges.NONE;
    for (int line = 0; line < selects.length; line++) {
      CleanEdges select = selects[line];
      if (select == null) {
        high |= enabled & 1 << line;
      } else {
        high |= select.advanceTo(first ? start : start + skew) ? 1 << line : 0;
        next = Math.min(next, select.next());
      }
    }
    Phase phase = follow(high, next == Edges.NONE ? end + 1 : next, next == Edges.NONE);
    before = phase.length();
    start = next;
    first = false;
    return phase;
  }

  private Phase follow(int high, long to, boolean last) {
    long closes = to - 1 - guard(to - start);
    long readAt = readAt(to - start, closes);
    int levels = 0;
    int endLevels = 0;
    Phase.Moves moves = null;
    for (int line = 0; line < data.length; line++) {
      CleanEdges edges = data[line];
      boolean level = edges == null || edges.high();
      for (; edges != null && edges.next() <= closes; edges.step()) {
        moves = moves == null ? new Phase.Moves(data.length) : moves;
        moves.add(line, edges.next(), !edges.high());
        level ^= edges.next() <= readAt;
      }
      levels |= level ? 1 << line : 0;
      endLevels |= edges == null || edges.high() ? 1 << line : 0;
    }
    return new Phase(start, to, high, readAt, levels, endLevels, moves, first, last);
  }

  /** A host that leaves the lines read them after as long as it waited in the phase before. */
  private long readAt(long length, long closes) {
    long wait = Math.max(before, table.routine().slowest());
    if (length > REST && length / REST_RATIO > wait) {
      return start + wait;
    }
    return table.selfClocked() ? start + length / 2 : closes;
  }
}
