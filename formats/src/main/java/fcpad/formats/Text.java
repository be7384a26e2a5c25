package fcpad.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Steps through text by lines or by words, without copying it. Lines end in LF, CRLF or CR. The
 * stream is read only when the buffer holds no whole piece.
 */
final class Text {
  static final int LONGEST = 1 << 20;
  static final String BINARY =
      "this is binary data of no known format; if sigrok reads it, name it with --sigrok-format";

  private final InputStream in;
  private byte[] bytes = new byte[1 << 16];
  private int from;
  private int to;
  private int position;
  private int limit;
  private long line;
  private long nextLine = 1;
  private boolean afterReturn;
  private boolean whole;
  private boolean ended;

  Text(InputStream in) {
    this.in = in;
  }

  /** The buffer, in which the current piece lies between {@link #from} and {@link #to}. */
  byte[] bytes() {
    return bytes;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  /** The number of the line that the current piece is on. */
  long line() {
    return line;
  }

  /** False if the input ended inside the current piece, so that it may have been cut. */
  boolean whole() {
    return whole;
  }

  String string() {
    return decode(bytes, from, to);
  }

  CaptureException problem(String cause) {
    return CaptureException.atLine(Math.max(1, line), cause);
  }

  /** Whether the text ahead starts so, in any letter case, after blanks and sigrok's META lines. */
  boolean opensWith(String lowerCase) throws IOException {
    int at = 0;
    while (true) {
      while (isBlank(peek(at))) {
        at++;
      }
      if (!matches(at, "meta ")) {
        return matches(at, lowerCase);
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

  boolean nextLine() throws IOException {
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

  /** Passes over the copies of the current line that follow it in the buffer, and counts them. */
  int skipRepeats() {
    int length = position - from;
    int same = Arrays.mismatch(bytes, from, limit - length, bytes, position, limit);
    int repeats = (same < 0 ? limit - position : same) / length;
    position += repeats * length;
    nextLine += repeats;
    return repeats;
  }

  boolean nextWord() throws IOException {
    for (; (position < limit || fill()) && isBlank(bytes[position]); position++) {
      if (bytes[position] == '\r' || (bytes[position] == '\n' && !afterReturn)) {
        nextLine++;
      }
      afterReturn = bytes[position] == '\r';
    }
    afterReturn = false;
    int at = position;
    while (true) {
      while (at < limit && (bytes[at] > ' ' || !isBlank(bytes[at]))) {
        at++;
      }
      if (at < limit) {
        return take(at);
      }
      at -= position;
      boolean more = fill();
      at += position;
      if (!more) {
        return take(at);
      }
    }
  }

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
    if (position > 0) {
      System.arraycopy(bytes, position, bytes, 0, limit - position);
      limit -= position;
      position = 0;
    }
    if (limit > LONGEST) {
      throw CaptureException.atLine(
          nextLine, isBinary(bytes, 0, limit) ? BINARY : "the line is longer than 1 MiB");
    } else if (limit == bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(2 * limit, LONGEST + 1));
    }
    int count = in.read(bytes, limit, bytes.length - limit);
    ended = count < 0;
    limit += Math.max(0, count);
    return !ended;
  }

  static boolean isBinary(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      // 0x1a is the end-of-file mark of DOS.
      if (bytes[at] >= 0 && bytes[at] < ' ' && !isBlank(bytes[at]) && bytes[at] != 0x1a) {
        return true;
      }
    }
    return false;
  }

  static boolean isUtf8(byte[] bytes, int from, int to) {
    byte[] again = new String(bytes, from, to - from, UTF_8).getBytes(UTF_8);
    return Arrays.equals(bytes, from, to, again, 0, again.length);
  }

  /** UTF-8 if it is that, else Windows-1252. */
  static String decode(byte[] bytes, int from, int to) {
    Charset charset = isUtf8(bytes, from, to) ? UTF_8 : Charset.forName("windows-1252");
    return new String(bytes, from, to - from, charset);
  }

  /** A piece of the file, made fit for a message. */
  static String quote(String piece) {
    StringBuilder quoted = new StringBuilder("'");
    for (int at = 0; at < Math.min(piece.length(), 40); at++) {
      quoted.append(Character.isISOControl(piece.charAt(at)) ? '?' : piece.charAt(at));
    }
    return quoted.append(piece.length() > 40 ? "...'" : "'").toString();
  }

  /** The warning for a last line that makes no sense and has no line end. */
  static String cutAt(long line) {
    return "line " + line + ": the file is cut short inside this line, which is left out";
  }
}
