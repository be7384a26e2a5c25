package fcpad.formats.table.row;

import fcpad.formats.io.Inline;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Text that is read eight bytes at a time, as a {@code long} with the first byte lowest. Java takes
 * about as long over the eight as over two single bytes.
 */
public final class EightBytes {
  public static final int SIZE = Long.BYTES;

  /** Times a byte, this gives eight copies of it. */
  public static final long EACH = 0x0101010101010101L;

  private long[] eights = {};

  /** Takes a copy of the bytes before {@code end}. A VarHandle needs none, but is slow to start. */
  public void load(byte[] bytes, int end) {
    int whole = end / SIZE;
    if (eights.length < whole + 2) {
      eights = new long[whole + 2];
    }
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(eights, 0, whole);
    eights[whole] = 0;
    for (int at = whole * SIZE; at < end; at++) {
      eights[whole] |= (bytes[at] & 0xffL) << (Byte.SIZE * at);
    }
  }

  /** The eight from a loaded byte on. Those past the end may be anything. */
  @Inline
  public long at(int index) {
    // Java takes the distance of a shift modulo 64.
    return (eights[index >> 3] >>> (index << 3)) | (eights[(index >> 3) + 1] << 1 << ~(index << 3));
  }

  /** A mask for so many bytes at the start, up to all eight. */
  public static long first(int count) {
    return count >= SIZE ? -1 : (1L << (Byte.SIZE * Math.max(0, count))) - 1;
  }

  /** The number that the bytes under a mask spell, the others being 0; or -1 if one is no digit. */
  @Inline
  public static long number(long eight, long mask) {
    long digits = (eight ^ ('0' * EACH)) & mask;
    if ((((digits + (0x7f - 9) * EACH) | digits) & (EACH << 7)) != 0) {
      return -1;
    }
    // Neighbours are joined into pairs, then into fours, and then all.
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }
}
