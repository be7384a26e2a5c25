package fcpad.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CaptureException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Steps through text by lines or by words, without copying it. Lines end in LF, CRLF or CR. The
 * stream is read only when the buffer holds no whole piece.
 */
public final class TextScanner {
  public interface WordTest {
    boolean isComplete(byte[] bytes, int from, int to);
  }

  public static final int LONGEST = 1 << 20;

  private final InputStream in;
  private byte[] bytes = new byte[1 << 16];
  private long fills;
  private int from;
  private int to;
  private int position;
  private int limit;
  private long line;
  private long nextLine = 1;
  private boolean afterReturn;
  private boolean whole;
  private boolean ended;

  TextScanner(InputStream in) {
    this.in = in;
  }

  /** The buffer, in which the current piece lies between {@link #from} and {@link #to}. */
  public byte[] bytes() {
    return bytes;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  /** The number of the line that the current piece is on. */
  public long line() {
    return line;
  }

  /** False if the input ended inside the current piece, so that it may have been cut. */
  public boolean whole() {
    return whole;
  }

  /** Takes an ending off the current piece, if it has that ending after something else. */
  public boolean dropEnding(String ascii) {
    boolean found = to - from > ascii.length() && string().endsWith(ascii);
    to -= found ? ascii.length() : 0;
    return found;
  }

  public String string() {
    return decode(bytes, from, to);
  }

  public CaptureException problem(String cause) {
    return Complaints.atLine(Math.max(1, line), cause);
  }

  /** Whether the text ahead starts so, in any letter case, after blanks and sigrok's notices. */
  public boolean opensWith(String lowerCase) throws IOException {
    return matches(opening(), lowerCase);
  }

  /** A byte of the text that {@link #opensWith} looks at, or -1 if there are not so many. */
  public int openingByte(int index) throws IOException {
    return peek(opening() + index);
  }

  private int opening() throws IOException {
    int at = 0;
    while (true) {
      while (isBlank(peek(at))) {
        at++;
      }
      if (!matches(at, "meta ") && !matches(at, "frame-begin")) {
        return at;
      }
      while (peek(at) >= ' ') {
        at++;
      }
    }
  }

  private boolean matches(int at, String lowerCase) throws IOException {
    for (int index = 0; index < lowerCase.length(); index++) {
      if (Character.toLowerCase(peek(at + index)) != lowerCase.charAt(index)) {
        return false;
      }
    }
    return true;
  }

  private int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      if (ahead >= LONGEST || !fill()) {
        return -1;
      }
    }
    return bytes[position + ahead] & 0xff;
  }

  private static boolean isBlank(int value) {
    return value == ' ' || (value >= '\t' && value <= '\r');
  }

  public boolean nextLine() throws IOException {
    if (afterReturn && peek(0) == '\n') {
      position++;
    }
    int at = position;
    while (true) {
      while (at < limit && (bytes[at] > '\r' || (bytes[at] != '\n' && bytes[at] != '\r'))) {
        at++;
      }
      if (at < limit) {
        break;
      }
      at -= position;
      boolean more = fill();
      at += position;
      if (!more) {
        break;
      }
    }
    if (!take(at)) {
      return false;
    }
    nextLine++;
    afterReturn = whole && bytes[position++] == '\r';
    if (afterReturn && position < limit && bytes[position] == '\n') {
      afterReturn = false;
      position++;
    }
    return true;
  }

  /** How often the buffer's contents have changed. */
  public long fills() {
    return fills;
  }

  /** Where the next line begins in the buffer. */
  public int position() {
    return position;
  }

  /** Where the bytes that have arrived end. */
  public int limit() {
    return limit;
  }

  /** Passes over lines in the buffer that have the length and the ending of the current one. */
  public void skipLines(int count) {
    position += count * (position - from);
    nextLine += count;
  }

  /** Passes over the copies of the current line that follow it in the buffer, and counts them. */
  public int skipRepeats() {
    int length = position - from;
    int same = Arrays.mismatch(bytes, from, limit - length, bytes, position, limit);
    int repeats = (same < 0 ? limit - position : same) / length;
    skipLines(repeats);
    return repeats;
  }

  public boolean nextWord() throws IOException {
    return nextWord(null);
  }

  /** Does not wait for the blank after a word that {@code early} knows to be complete. */
  public boolean nextWord(@Nullable WordTest early) throws IOException {
    for (; position < limit || fill(); position++) {
      byte blank = bytes[position];
      if (blank > ' ' || !isBlank(blank)) {
        break;
      } else if (blank == '\r' || (blank == '\n' && !afterReturn)) {
        nextLine++;
      }
      afterReturn = blank == '\r';
    }
    afterReturn = false;
    int end = wordEnd(position);
    while (end == limit && !ended && (early == null || !early.isComplete(bytes, position, end))) {
      int length = end - position;
      fill();
      end = wordEnd(position + length);
    }
    return take(end);
  }

  @Inline
  private int wordEnd(int start) {
    byte[] buffer = bytes;
    int end = limit;
    int at = start;
    while (at < end && (buffer[at] > ' ' || !isBlank(buffer[at]))) {
      at++;
    }
    return at;
  }

  @Inline
  private boolean take(int end) {
    if (position == limit) {
      return false;
    }
    line = nextLine;
    from = position;
    to = end;
    position = end;
    whole = end < limit;
    return true;
  }

  /** Reads once, and keeps the bytes from {@code position} on. */
  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    fills++;
    if (position > 0) {
      System.arraycopy(bytes, position, bytes, 0, limit - position);
      limit -= position;
      position = 0;
    }
    if (limit > LONGEST) {
      throw Complaints.atLine(
          nextLine,
          isBinary(bytes, 0, limit) ? Complaints.BINARY : "the line is longer than 1 MiB");
    } else if (limit == bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(2 * limit, LONGEST + 1));
    }
    int count = in.read(bytes, limit, bytes.length - limit);
    ended = count < 0;
    limit += Math.max(0, count);
    return !ended;
  }

  public static boolean isBinary(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      // 0x1a is the end-of-file mark of DOS.
      if (bytes[at] >= 0 && bytes[at] < ' ' && !isBlank(bytes[at]) && bytes[at] != 0x1a) {
        return true;
      }
    }
    return false;
  }

  public static boolean isUtf8(byte[] bytes, int from, int to) {
    byte[] again = new String(bytes, from, to - from, UTF_8).getBytes(UTF_8);
    return Arrays.equals(bytes, from, to, again, 0, again.length);
  }

  /** UTF-8 if it is that, else Windows-1252. */
  public static String decode(byte[] bytes, int from, int to) {
    Charset charset = isUtf8(bytes, from, to) ? UTF_8 : Charset.forName("windows-1252");
    return new String(bytes, from, to - from, charset);
  }
}
