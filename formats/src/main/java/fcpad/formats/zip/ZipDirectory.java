package fcpad.formats.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CaptureException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;

/** Where a ZIP's members lie, which {@code java.util.zip} does not tell. */
final class ZipDirectory {
  private static final int END = 0x06054b50;
  private static final int END64_LOCATOR = 0x07064b50;
  private static final int ENTRY = 0x02014b50;
  private static final int LOCAL = 0x04034b50;
  private static final long IN_ZIP64 = 0xffffffffL;
  private static final int MAX_SIZE = 16 << 20;

  /** {@code header} is the offset of the member's local header. */
  record Member(
      String name, boolean encrypted, int method, long crc, long packed, long size, long header) {}

  private ZipDirectory() {}

  static Map<String, Member> read(RandomAccessFile file) throws IOException {
    int tailSize = (int) Math.min(file.length(), 20 + 22 + 0xffff);
    ByteBuffer tail = bytes(file, file.length() - tailSize, tailSize);
    int end = tailSize - 22;
    while (end >= 0 && tail.getInt(end) != END) {
      end--;
    }
    if (end < 0) {
      throw new CaptureException(
          "byte " + file.length() + ": the ZIP archive is cut short, before its list of members");
    }
    long count = tail.getChar(end + 10);
    long size = unsigned(tail, end + 12);
    long offset = unsigned(tail, end + 16);
    if (end >= 20 && tail.getInt(end - 20) == END64_LOCATOR) {
      ByteBuffer end64 = bytes(file, tail.getLong(end - 12), 56);
      count = end64.getLong(32);
      size = end64.getLong(40);
      offset = end64.getLong(48);
    }
    if (size < 0 || size > MAX_SIZE) {
      throw damaged(offset, "its list of members claims over " + (MAX_SIZE >> 20) + " MB");
    }
    ByteBuffer list = bytes(file, offset, (int) size);
    Map<String, Member> members = new LinkedHashMap<>();
    long room = file.length();
    while (list.hasRemaining()) {
      long place = offset + list.position();
      Member member = member(list, place);
      room -= member.packed();
      if (member.packed() < 0 || member.size() < 0 || room < 0) {
        throw damaged(place, "the size of a member is impossible");
      }
      if (members.put(member.name(), member) != null) {
        throw damaged(place, "it lists a member twice");
      }
    }
    if (members.size() < count) {
      throw damaged(offset, "its list of members is cut short");
    }
    return members;
  }

  private static Member member(ByteBuffer list, long place) throws CaptureException {
    int at = list.position();
    if (list.remaining() < 46 || list.getInt(at) != ENTRY) {
      throw damaged(place, "its list of members is unreadable");
    }
    int extra = at + 46 + list.getChar(at + 28);
    int comment = extra + list.getChar(at + 30);
    int next = comment + list.getChar(at + 32);
    if (next > list.limit()) {
      throw damaged(place, "its list of members is cut short");
    }
    list.position(next);
    long[] wide = {unsigned(list, at + 24), unsigned(list, at + 20), unsigned(list, at + 42)};
    for (int field = extra; field + 4 <= comment; field += 4 + list.getChar(field + 2)) {
      for (int i = 0, value = field + 4; i < wide.length && list.getChar(field) == 1; i++) {
        if (wide[i] == IN_ZIP64 && value + 8 <= comment) {
          wide[i] = list.getLong(value);
          value += 8;
        }
      }
    }
    String name = text(list.slice(at + 46, extra - at - 46));
    boolean encrypted = (list.get(at + 8) & 1) != 0;
    return new Member(
        name, encrypted, list.getChar(at + 10), unsigned(list, at + 16), wide[1], wide[0], wide[2]);
  }

  /** The offset of a member's packed bytes. */
  static long data(RandomAccessFile file, Member member) throws IOException {
    ByteBuffer header = bytes(file, member.header(), 30);
    String name = text(bytes(file, member.header() + 30, header.getChar(26)));
    long data = member.header() + 30 + header.getChar(26) + header.getChar(28);
    if (header.getInt(0) != LOCAL
        || member.packed() > file.length() - data
        || !member.name().equals(name)) {
      throw damaged(member.header(), "a member is not where it is listed");
    }
    return data;
  }

  private static ByteBuffer bytes(RandomAccessFile file, long offset, int size) throws IOException {
    if (offset < 0 || offset > file.length() - size) {
      throw damaged(offset, "it refers to bytes beyond its end");
    }
    byte[] bytes = new byte[size];
    file.seek(offset);
    file.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static String text(ByteBuffer field) {
    byte[] bytes = new byte[field.remaining()];
    field.get(bytes);
    // Some Windows programs write a folder's separator as a backslash.
    return new String(bytes, UTF_8).replace('\\', '/');
  }

  private static long unsigned(ByteBuffer bytes, int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static CaptureException damaged(long offset, String cause) {
    return new CaptureException(
        "byte " + Long.toUnsignedString(offset) + ": the ZIP archive is damaged: " + cause);
  }
}
