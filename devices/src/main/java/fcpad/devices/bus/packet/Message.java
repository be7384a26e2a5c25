package fcpad.devices.bus.packet;

import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.Arrays;
import java.util.HexFormat;

/** The bits that one end sent in one exchange, and when. */
public final class Message {
  /** Maple's longest frame has 1025 bytes. Bits beyond this are dropped, to keep memory flat. */
  private static final int MOST_BITS = 1040 * Byte.SIZE;

  private static final int USUAL_BYTES = 10;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final Role evenLine;
  private final Role oddLine;
  private final boolean lowBitFirst;
  private byte[] bytes = new byte[USUAL_BYTES];

  /** For each bit, when it began and when it was read. */
  private long[] times = new long[2 * Byte.SIZE * USUAL_BYTES];

  private int bits;

  private Message(Role evenLine, Role oddLine, boolean lowBitFirst) {
    this.evenLine = evenLine;
    this.oddLine = oddLine;
    this.lowBitFirst = lowBitFirst;
  }

  public static Message highBitFirst(Role line) {
    return new Message(line, line, false);
  }

  public static Message lowBitFirst(Role line) {
    return new Message(line, line, true);
  }

  /** High bit first, on two lines that take turns. */
  public static Message alternating(Role first, Role second) {
    return new Message(first, second, false);
  }

  public void add(boolean high, long from, long at) {
    if (bits == MOST_BITS) {
      return;
    } else if (2 * bits == times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    int mask = 1 << weight(bits);
    int index = bits / Byte.SIZE;
    bytes[index] = (byte) (high ? bytes[index] | mask : bytes[index] & ~mask);
    times[2 * bits] = from;
    times[2 * bits + 1] = at;
    bits++;
  }

  /** Takes back the last bits, which turned out to be part of the framing. */
  public void dropLast(int count) {
    bits = Math.max(0, bits - count);
  }

  public int bits() {
    return bits;
  }

  /** In whole bytes. */
  public int length() {
    return bits / Byte.SIZE;
  }

  public boolean wholeBytes() {
    return bits % Byte.SIZE == 0;
  }

  /** A byte from 0 to 255, or -1 if the message ended before it. */
  public int at(int index) {
    return index < length() ? bytes[index] & 0xff : -1;
  }

  /** The bytes from {@code from} up to {@code to}, as far as there are any. */
  public byte[] slice(int from, int to) {
    int end = Math.min(to, length());
    return Arrays.copyOfRange(bytes, Math.min(from, end), end);
  }

  /** Whether every byte from {@code from} on has this value. */
  public boolean isAll(int from, int value) {
    for (int index = from; index < length(); index++) {
      if (at(index) != value) {
        return false;
      }
    }
    return true;
  }

  /** Which bit of its byte the one sent in this place is; 0 is the lowest. */
  int weight(int bit) {
    return lowBitFirst ? bit % Byte.SIZE : Byte.SIZE - 1 - bit % Byte.SIZE;
  }

  public boolean high(int bit) {
    return (bytes[bit / Byte.SIZE] >> weight(bit) & 1) == 1;
  }

  public Role line(int bit) {
    return bit % 2 == 0 ? evenLine : oddLine;
  }

  public long from(int bit) {
    return times[2 * bit];
  }

  public long readAt(int bit) {
    return times[2 * bit + 1];
  }

  public long byteFrom(int index) {
    return from(index * Byte.SIZE);
  }

  /** When the last bit of a byte was read. */
  public long byteEnd(int index) {
    return readAt((index + 1) * Byte.SIZE - 1);
  }

  boolean sameBits(Message other) {
    return bits == other.bits && Arrays.equals(bytes, 0, length(), other.bytes, 0, length());
  }

  /** Such as {@code 5 bytes} or {@code 4 bytes and 3 bits}. */
  public String size() {
    String rest = Phrases.count(bits % Byte.SIZE, "bit");
    String whole = Phrases.count(length(), "byte");
    return wholeBytes() ? whole : length() == 0 ? rest : whole + " and " + rest;
  }

  public static String hex(byte[] bytes) {
    return HEX.formatHex(bytes);
  }

  public static String hex(int value) {
    return HEX.toHexDigits((byte) value);
  }

  /** Bytes written as in {@code 01 42 00}. */
  public static byte[] parse(String hex) {
    return HEX.parseHex(hex);
  }

  public static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
