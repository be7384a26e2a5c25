package fcpad.devices.bus.select;

import fcpad.formats.Edges;
import org.jspecify.annotations.Nullable;

/**
 * A stretch in which the select lines stand still. Levels have a bit for each line, set for H.
 *
 * @param readAt when the host must have taken the data: at the end, unless it has plainly left the
 *     lines so until its next scan
 * @param levels of the data lines then
 * @param endLevels of the data lines as the phase ends
 * @param moves null if no data line moves
 * @param first the capture began in this phase
 * @param last the capture ended in it
 */
public record Phase(
    long start,
    long end,
    int selects,
    long readAt,
    int levels,
    int endLevels,
    @Nullable Moves moves,
    boolean first,
    boolean last) {
  /** What the data lines do in one phase. */
  public static final class Moves {
    private final long[] firstEdges;
    private final int[] counts;
    private int rising;

    Moves(int lines) {
      firstEdges = new long[lines];
      counts = new int[lines];
    }

    void add(int line, long time, boolean rises) {
      if (counts[line]++ == 0) {
        firstEdges[line] = time;
        rising |= rises ? 1 << line : 0;
      }
    }
  }

  public long length() {
    return end - start;
  }

  /** Whether the host stays here only until it has read the data, and does not rest. */
  public boolean isReadAtEnd() {
    return readAt - start >= length() / 2;
  }

  public int edges(int line) {
    return moves == null ? 0 : moves.counts[line];
  }

  /** From the select edge to a data line's first edge; {@link Edges#NONE} if it has none. */
  public long delay(int line) {
    return moves == null || moves.counts[line] == 0
        ? Edges.NONE
        : Math.max(0, moves.firstEdges[line] - start);
  }

  /** Whether a data line's first edge goes up. */
  public boolean rises(int line) {
    return moves != null && Levels.has(moves.rising, line);
  }

  /** With only some of its data lines, in another order, and no edges. A line of -1 reads high. */
  public Phase picking(int[] lines) {
    int picked = 0;
    int pickedAtEnd = 0;
    for (int i = 0; i < lines.length; i++) {
      picked |= lines[i] < 0 || Levels.has(levels, lines[i]) ? 1 << i : 0;
      pickedAtEnd |= lines[i] < 0 || Levels.has(endLevels, lines[i]) ? 1 << i : 0;
    }
    return new Phase(start, end, selects, readAt, picked, pickedAtEnd, null, first, last);
  }

  /** As a host sees it that reads the resting lines just before it moves them. */
  Phase readAtEnd() {
    long time = end - 1 - PhaseSegmenter.guard(length());
    return new Phase(start, end, selects, time, endLevels, endLevels, null, first, last);
  }
}
