package fcpad.devices.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.devices.BadRequest;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The lines of a text file as editors save it: UTF-8 or UTF-16, with any line ending. */
public final class TextLines {
  private static final int LONGEST = 1 << 20;

  private final Reader reader;
  private final StringBuilder line = new StringBuilder();
  private final char[] buffer = new char[8192];
  private int position;
  private int filled;
  private boolean afterReturn;
  private int number;

  public TextLines(BufferedInputStream in) throws IOException {
    in.mark(2);
    reader = new InputStreamReader(in, charset(in.readNBytes(2)));
    in.reset();
  }

  private static Charset charset(byte[] head) {
    if (head.length < 2 || (head[0] != 0 && head[1] != 0 && (head[0] & head[1] & 0xfe) != 0xfe)) {
      return UTF_8;
    }
    return head[0] == 0 || head[0] == (byte) 0xfe
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_16LE;
  }

  public static String start(byte[] head) {
    return plain(new String(head, charset(head)));
  }

  /** The first line of a file's start that is neither blank nor a # comment; or empty. */
  public static String firstLine(byte[] head) {
    return start(head)
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .findFirst()
        .orElse("");
  }

  private static String plain(String text) {
    return text.replace("\ufeff", "").replace('\u00a0', ' ');
  }

  /** The number of the line last given, from 1. */
  public int number() {
    return number;
  }

  public @Nullable String next() throws IOException {
    line.setLength(0);
    number++;
    for (int c = read(); c >= 0; c = read()) {
      boolean skip = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c == 0) {
        throw TextLines.errorAt(
            number, "this is binary data, not text (an .r08 or .r16m must keep its extension)");
      } else if (line.length() == LONGEST) {
        throw TextLines.errorAt(number, "longer than " + LONGEST + " characters");
      } else if (c != '\r' && c != '\n') {
        line.append((char) c);
      } else if (!skip) {
        return plain(line.toString());
      }
    }
    return line.length() == 0 ? null : plain(line.toString());
  }

  private int read() throws IOException {
    if (position >= filled) {
      filled = reader.read(buffer);
      position = 0;
    }
    return filled < 0 ? -1 : buffer[position++];
  }

  public static BadRequest errorAt(int line, String cause) {
    return new BadRequest("line " + line + ": " + cause);
  }
}
