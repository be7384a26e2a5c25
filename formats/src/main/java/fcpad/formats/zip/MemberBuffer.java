package fcpad.formats.zip;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Holds a member back while its CRC is taken, so that it need not be inflated twice. */
final class MemberBuffer implements ByteSink {
  /** sigrok's chunks are of up to 4 MB. */
  private static final int CAPACITY = 5 << 20;

  private static final int MAX_PIECES = 1 << 16;

  private record Piece(int from, int to, long times) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final byte[] scratch = new byte[RunInflater.SCRATCH];
  private String name = "";
  private RunCrc crc = new RunCrc();
  private byte[] kept = {};
  private int size;
  private boolean whole;

  /** Room for an inflater to work in, on the thread that is using this buffer. */
  byte[] scratch() {
    return scratch;
  }

  void begin(String member) {
    name = member;
    crc = new RunCrc();
    pieces.clear();
    size = 0;
    whole = true;
  }

  @Override
  public void accept(byte[] bytes, int from, int to) {
    repeat(bytes, from, to, 1);
  }

  @Override
  public void repeat(byte[] bytes, int from, int to, long times) {
    int length = to - from;
    crc.update(bytes, from, length, times);
    whole &= size + length <= CAPACITY && pieces.size() < MAX_PIECES;
    if (whole) {
      if (size + length > kept.length) {
        kept = Arrays.copyOf(kept, Math.min(CAPACITY, 4 * (size + length)));
      }
      System.arraycopy(bytes, from, kept, size, length);
      pieces.add(new Piece(size, size + length, times));
      size += length;
    }
  }

  long crc() {
    return crc.value();
  }

  /** False too if the member was too long to keep. */
  boolean holds(String member) {
    return whole && name.equals(member);
  }

  void play(ByteSink sink) throws IOException {
    for (Piece piece : pieces) {
      sink.repeat(kept, piece.from(), piece.to(), piece.times());
    }
  }
}
