package fcpad.formats.io;

import fcpad.formats.CaptureException;
import fcpad.formats.Time;
import java.io.IOException;
import java.io.InputStream;

/** Little-endian numbers from a stream, and errors that say where in it they arose. */
public final class BinaryInput {
  private final InputStream in;
  private final String member;
  private final byte[] buffer = new byte[8192];
  private int at;
  private int size;
  private long before;

  /** {@code member} is the stream's name in its archive, or empty if it is a whole file. */
  public BinaryInput(InputStream in, String member) {
    this.in = in;
    this.member = member;
  }

  /** A stream that has been moved to {@code offset} in its file. */
  public BinaryInput(InputStream in, long offset) {
    this(in, "");
    before = offset;
  }

  public long offset() {
    return before + at;
  }

  public boolean atEnd() throws IOException {
    if (at == size) {
      before += size;
      at = 0;
      size = Math.max(0, in.read(buffer));
    }
    return at == size;
  }

  public int u8() throws IOException {
    if (atEnd()) {
      throw problem("the data is cut short");
    }
    return buffer[at++] & 0xff;
  }

  public long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (long) u8() << (8 * i);
    }
    return value;
  }

  public void skip(long bytes) throws IOException {
    for (long left = bytes; left > 0; ) {
      u8();
      int held = (int) Math.min(left - 1, size - at);
      at += held;
      left -= 1 + held;
    }
  }

  /** A 64-bit count or sample number. */
  public long count() throws IOException {
    long count = number(8);
    if (count < 0) {
      throw problem("a count of " + Long.toUnsignedString(count) + " is impossible");
    }
    return count;
  }

  public double f64() throws IOException {
    return Double.longBitsToDouble(number(8));
  }

  /** A sample rate, to the nearest hertz. */
  public long rate() throws IOException {
    double rate = f64();
    if (rate >= 1 && rate <= Time.MAX_RATE) {
      return Math.round(rate);
    }
    throw problem("a sample rate of " + rate + " Hz is impossible");
  }

  public CaptureException problem(String cause) {
    return member.isEmpty()
        ? new CaptureException("byte " + offset() + ": " + cause)
        : Complaints.inMember(member + ", byte " + offset(), cause);
  }
}
