package fcpad.devices.wire;

import java.util.Arrays;
import java.util.List;

/** A stretch of one line. Only its first thousand edges are kept. */
public final class Waveform {
  private static final int MOST = 1024;
  private static final long[] FLAT = {};

  private final boolean first;
  private final boolean last;
  private final long before;
  private final long[] edges;
  private final int size;
  private final List<Long> glitches;

  /** Takes the edges that come before {@code end} from the cursor. */
  public Waveform(CleanEdges line, long end) {
    this(line, end, 2);
  }

  /** {@code expected} is how many there will probably be, and at least 1. */
  public Waveform(CleanEdges line, long end, int expected) {
    first = line.high();
    before = line.last();
    long[] times = FLAT;
    int count = 0;
    while (line.next() < end && count < MOST) {
      int room = Math.min(MOST, Math.max(expected, 2 * count));
      times = count == 0 ? new long[room] : Arrays.copyOf(times, room);
      count = line.take(end, times, count);
    }
    if (count == MOST) {
      line.advanceTo(end - 1);
    }
    edges = times;
    size = count;
    glitches = line.takeFiltered(end);
    last = line.high();
  }

  public int size() {
    return size;
  }

  public long edge(int index) {
    return edges[index];
  }

  /** Copies the edges from index {@code from} on. */
  public void copy(int from, long[] into, int at) {
    System.arraycopy(edges, from, into, at, size - from);
  }

  /** How many edges come at or before {@code time}. */
  public int upTo(long time) {
    return size == 0 || time < edges[0] ? 0 : search(time);
  }

  private int search(long time) {
    int found = Arrays.binarySearch(edges, 0, size, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public boolean at(long time) {
    int passed = upTo(time);
    return passed == size ? last : first ^ (passed % 2 == 1);
  }

  /** The latest edge at or before {@code time}, in this stretch or an earlier one. */
  public long latest(long time) {
    int passed = upTo(time);
    return passed == 0 ? before : edges[passed - 1];
  }

  /** When each of the pulses began that the filter took out. */
  public List<Long> glitches() {
    return glitches;
  }

  /** Whether an edge goes up. */
  public boolean rises(int index) {
    return first ^ (index % 2 == 0);
  }
}
