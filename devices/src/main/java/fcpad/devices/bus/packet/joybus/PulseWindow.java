package fcpad.devices.bus.packet.joybus;

import static fcpad.formats.Time.US;

import fcpad.formats.Edges;
import java.util.Arrays;

/** The next low pulses of a line, numbered from 0. */
final class PulseWindow {
  /** Twice the longest exchange, a pak write. */
  static final int MOST = 600;

  /** A low longer than this, out of silence, is a console that is off. */
  private static final long LONGEST_FIRST = 20 * US;

  private final Edges line;
  private final long[] falls = new long[MOST];
  private final long[] rises = new long[MOST];
  private int size;

  PulseWindow(Edges line) {
    this.line = line;
    if (!line.high() && line.next() != Edges.NONE) {
      line.step();
    }
  }

  /** Whether there is such a pulse. One that the capture cuts off does not count. */
  boolean has(int pulse) {
    while (size <= pulse && size < MOST && line.next() != Edges.NONE) {
      falls[size] = line.next();
      line.step();
      if (line.next() != Edges.NONE) {
        rises[size++] = line.next();
        line.step();
      }
    }
    return pulse < size;
  }

  /** Moves on to the next pulse that can begin a packet; false if there is none. */
  boolean seek() {
    while (has(0) && low(0) > LONGEST_FIRST) {
      drop(1);
    }
    return has(0);
  }

  void drop(int count) {
    size -= count;
    System.arraycopy(falls, count, falls, 0, size);
    System.arraycopy(rises, count, rises, 0, size);
  }

  long fall(int pulse) {
    return falls[pulse];
  }

  long rise(int pulse) {
    return rises[pulse];
  }

  long low(int pulse) {
    return rises[pulse] - falls[pulse];
  }

  /** From its fall to the next one's. */
  long cell(int pulse) {
    return falls[pulse + 1] - falls[pulse];
  }

  /** Whether it exists and comes within {@code gap} of the one before. */
  boolean follows(int pulse, long gap) {
    return has(pulse) && falls[pulse] - rises[pulse - 1] <= gap;
  }

  /**
   * How many pulses, from {@code first} and up to {@code most}, have no longer gap between them.
   */
  int run(int first, int most, long gap) {
    int count = 1;
    while (count < most && follows(first + count, gap)) {
      count++;
    }
    return count;
  }

  /** The usual cell of the byte that starts here, leaving out any that stand out. */
  long period(int first, int count) {
    long[] cells = new long[Math.min(count, Byte.SIZE) - 1];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = cell(first + i);
    }
    Arrays.sort(cells);
    long sum = 0;
    int usual = 0;
    for (long cell : cells) {
      if (3 * Math.abs(cell - cells[cells.length / 2]) <= cells[cells.length / 2]) {
        sum += cell;
        usual++;
      }
    }
    return usual == 0 ? BitCells.NOMINAL : sum / usual;
  }
}
