package fcpad.formats.zip;

import java.util.zip.CRC32;

/**
 * A CRC-32 that takes a repeated block in a time that follows the logarithm of the count.
 *
 * <p>The CRC of A then B is that of A, times x to the number of bits in B, plus that of B, all as
 * polynomials modulo the generator. The highest bit of an {@code int} is the constant term.
 */
final class RunCrc {
  private static final int GENERATOR = 0xedb88320;
  private static final int X_TO_THE_8 = 1 << 23;

  /** The processor takes this many bytes in the time of the arithmetic. */
  private static final int SHORT = 1 << 15;

  /** The factors for 1, 2, 4 and so on bytes. */
  private static final int[] SHIFTS = new int[Long.SIZE];

  static {
    SHIFTS[0] = X_TO_THE_8;
    for (int power = 1; power < SHIFTS.length; power++) {
      SHIFTS[power] = multiply(SHIFTS[power - 1], SHIFTS[power - 1]);
    }
  }

  private final CRC32 recent = new CRC32();
  private long recentLength;
  private int earlier;

  void update(byte[] bytes, int from, int length, long times) {
    if (times == 1 || times * length < SHORT) {
      for (long i = 0; i < times; i++) {
        recent.update(bytes, from, length);
      }
      recentLength += times * length;
      return;
    }
    earlier = (int) value();
    recent.reset();
    recent.update(bytes, from, length);
    int block = (int) recent.getValue();
    recent.reset();
    recentLength = 0;
    int shift = shift(1 << 31, length);
    for (long rest = times; rest > 0; rest >>= 1) {
      earlier = (rest & 1) == 0 ? earlier : multiply(earlier, shift) ^ block;
      block ^= multiply(block, shift);
      shift = multiply(shift, shift);
    }
  }

  long value() {
    return Integer.toUnsignedLong(shift(earlier, recentLength)) ^ recent.getValue();
  }

  private static int shift(int crc, long bytes) {
    int shifted = crc;
    for (long rest = bytes; rest > 0; rest &= rest - 1) {
      shifted = multiply(shifted, SHIFTS[Long.numberOfTrailingZeros(rest)]);
    }
    return shifted;
  }

  private static int multiply(int a, int b) {
    int product = 0;
    for (int terms = a, times = b; terms != 0; terms <<= 1) {
      product ^= times & (terms >> 31);
      times = (times >>> 1) ^ (GENERATOR & -(times & 1));
    }
    return product;
  }
}
