package fcpad.formats.zip;

import java.io.IOException;
import java.util.Arrays;
import java.util.zip.ZipException;

/**
 * Inflates (RFC 1951) in a time that follows the changes in the data, not its length.
 *
 * <p>An idle bus deflates to one match repeated thousands of times, which zlib copies out byte by
 * byte. Here they add up to one run, which reaches the sink as a block and a count. Symbols are
 * decoded a bit at a time, so this is slower than zlib on anything busy.
 */
final class RunInflater {
  private static final int WINDOW = 1 << 15;
  static final int SCRATCH = 4 * WINDOW;
  private static final int BLOCK = 2048;
  private static final int END_OF_BLOCK = 256;
  private static final int[] LENGTH_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private final byte[] in;
  private final ByteSink sink;
  private final byte[] out;
  private long room;
  private int bit;
  private int end;
  private int sent;

  private RunInflater(byte[] in, byte[] out, long limit, ByteSink sink) {
    this.in = in;
    this.out = out;
    this.sink = sink;
    room = limit;
  }

  /**
   * Inflates under 256 MB of {@code packed} to at most {@code limit} bytes, and gives how many.
   *
   * @param scratch {@link #SCRATCH} bytes. Fresh memory for every chunk would double the time.
   */
  static long inflate(byte[] packed, long limit, byte[] scratch, ByteSink sink) throws IOException {
    RunInflater inflater = new RunInflater(packed, scratch, limit, sink);
    for (boolean last = false; !last; ) {
      last = inflater.bits(1) == 1;
      switch (inflater.bits(2)) {
        case 0 -> inflater.stored();
        case 1 -> inflater.fixed();
        case 2 -> inflater.dynamic();
        default -> throw new ZipException("invalid block type");
      }
    }
    inflater.flush();
    return limit - inflater.room;
  }

  private void stored() throws IOException {
    bit = (bit + 7) & ~7;
    int length = bits(16);
    check((length ^ bits(16)) == 0xffff, "invalid stored block length");
    for (int i = 0; i < length; i++) {
      literal(bits(8));
    }
  }

  private void fixed() throws IOException {
    int[] lengths = new int[288 + 32];
    Arrays.fill(lengths, 0, 288, 8);
    Arrays.fill(lengths, 144, 256, 9);
    Arrays.fill(lengths, 256, 280, 7);
    Arrays.fill(lengths, 288, 320, 5);
    symbols(new Code(lengths, 0, 288), new Code(lengths, 288, 320));
  }

  private void dynamic() throws IOException {
    int literals = 257 + bits(5);
    int[] lengths = new int[literals + 1 + bits(5)];
    check(literals <= 286 && lengths.length - literals <= 30, "too many symbols");
    int[] header = new int[LENGTH_ORDER.length];
    for (int i = 0, count = 4 + bits(4); i < count; i++) {
      header[LENGTH_ORDER[i]] = bits(3);
    }
    Code code = new Code(header, 0, header.length);
    for (int at = 0; at < lengths.length; ) {
      int symbol = symbol(code);
      int times = symbol < 16 ? 1 : symbol == 18 ? 11 + bits(7) : 3 + bits(symbol - 14);
      check(at + times <= lengths.length && (symbol != 16 || at > 0), "invalid length repeat");
      int length = symbol < 16 ? symbol : symbol == 16 ? lengths[at - 1] : 0;
      Arrays.fill(lengths, at, at + times, length);
      at += times;
    }
    symbols(new Code(lengths, 0, literals), new Code(lengths, literals, lengths.length));
  }

  private void symbols(Code literals, Code distances) throws IOException {
    long run = 0;
    int runDistance = 0;
    int longest = 0;
    while (true) {
      int began = bit;
      int symbol = symbol(literals);
      int length = symbol > END_OF_BLOCK ? length(symbol) : 0;
      int distance = symbol > END_OF_BLOCK ? distance(symbol(distances)) : 0;
      if (distance != runDistance) {
        copy(runDistance, run);
        run = 0;
        runDistance = distance;
        longest = 0;
      }
      run += length;
      longest = symbol == 285 ? longest + 1 : 0;
      if (longest == 12) {
        run += 258L * skipRepeats(bit - began);
      } else if (symbol < END_OF_BLOCK) {
        literal(symbol);
      } else if (symbol == END_OF_BLOCK) {
        return;
      }
    }
  }

  /**
   * After a dozen equal matches of {@code size} bits, passes over more of them and gives how many.
   * Eight make {@code size} bytes, so the input repeats with that period for as long as they go on.
   */
  private int skipRepeats(int size) {
    int at = bit >> 3;
    int same = Arrays.mismatch(in, at, in.length, in, at - size, in.length - size);
    int matches = Math.max(0, 8 * (same < 0 ? in.length : at + same) - bit) / size;
    bit += matches * size;
    return matches;
  }

  private int length(int symbol) throws ZipException {
    check(symbol <= 285, "invalid length code");
    int code = symbol - 257;
    int extra = code / 4 - 1;
    return symbol == 285 ? 258 : 3 + (code < 8 ? code : ((4 + code % 4) << extra) + bits(extra));
  }

  private int distance(int code) throws ZipException {
    check(code < 30, "invalid distance code");
    int extra = code / 2 - 1;
    return 1 + (code < 4 ? code : ((2 + code % 2) << extra) + bits(extra));
  }

  private void literal(int value) throws IOException {
    check(--room >= 0, "it is longer than listed");
    makeRoom(1);
    out[end++] = (byte) value;
  }

  private void copy(int distance, long length) throws IOException {
    room -= length;
    check(room >= 0, "it is longer than listed");
    check(distance <= end, "invalid distance too far back");
    long rest = length;
    if (length > 4L * Math.max(BLOCK, distance)) {
      int block = (BLOCK + distance - 1) / distance * distance;
      long repeats = length / block - 1;
      fill(distance, block);
      flush();
      sink.repeat(out, end - block, end, repeats);
      // Later matches can reach only the last window of what the sink has just been told.
      fill(distance, block * (int) Math.min(repeats, (WINDOW + block - 1) / block));
      sent = end;
      rest %= block;
    }
    for (; rest > 0; rest -= WINDOW) {
      fill(distance, (int) Math.min(rest, WINDOW));
    }
  }

  private void fill(int distance, int length) throws IOException {
    makeRoom(length);
    int from = end - distance;
    for (int stop = end + length; end < stop; ) {
      int count = Math.min(end - from, stop - end);
      System.arraycopy(out, from, out, end, count);
      end += count;
    }
  }

  private void makeRoom(int length) throws IOException {
    if (end + length > out.length) {
      flush();
      System.arraycopy(out, end - WINDOW, out, 0, WINDOW);
      end = WINDOW;
      sent = WINDOW;
    }
  }

  private void flush() throws IOException {
    sink.accept(out, sent, end);
    sent = end;
  }

  private int bits(int count) throws ZipException {
    int value = peek() & ((1 << count) - 1);
    pass(count);
    return value;
  }

  /** The next 17 bits or more, with zeros after the end of the input. */
  private int peek() {
    int at = bit >> 3;
    return (input(at) | (input(at + 1) << 8) | (input(at + 2) << 16)) >> (bit & 7);
  }

  private int input(int at) {
    return at < in.length ? in[at] & 0xff : 0;
  }

  private void pass(int count) throws ZipException {
    bit += count;
    check(bit <= 8 * in.length, "it is cut short");
  }

  private int symbol(Code code) throws ZipException {
    int ahead = peek();
    int rank = 0;
    int shorter = 0;
    for (int length = 1; length < code.counts.length; length++, ahead >>= 1) {
      int count = code.counts[length];
      rank = 2 * rank + (ahead & 1);
      if (rank < count) {
        pass(length);
        return code.symbols[shorter + rank];
      }
      rank -= count;
      shorter += count;
    }
    throw new ZipException("invalid code");
  }

  private static void check(boolean sound, String fault) throws ZipException {
    if (!sound) {
      throw new ZipException(fault);
    }
  }

  /** A canonical Huffman code: how many codes have each length, and the symbols in code order. */
  private static final class Code {
    final int[] counts = new int[16];
    final int[] symbols;

    Code(int[] lengths, int from, int to) throws ZipException {
      for (int i = from; i < to; i++) {
        counts[lengths[i]]++;
      }
      int[] next = new int[counts.length + 1];
      int free = 1;
      for (int length = 1; length < counts.length; length++) {
        next[length + 1] = next[length] + counts[length];
        free = 2 * free - counts[length];
      }
      symbols = new int[next[counts.length]];
      // Only a code of at most one symbol may have room to spare.
      check(free == 0 || (free > 0 && symbols.length == counts[1]), "invalid code lengths");
      for (int i = from; i < to; i++) {
        if (lengths[i] > 0) {
          symbols[next[lengths[i]]++] = i - from;
        }
      }
    }
  }
}
