package fcpad.formats.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CaptureException;
import fcpad.formats.vcd.VcdReader;
import fcpad.formats.vcd.VcdWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cleans sigrok-cli's VCD as it comes: drops the analog readings and other remarks that it prints
 * in between, and the channels that nobody asked for.
 */
public final class SigrokVcdFilter extends InputStream {
  private static final Pattern VAR = Pattern.compile("\\$var wire 1 (\\S+) (.*) \\$end");

  private final SigrokProcess process;
  private final Map<String, String> wanted;
  private final Set<String> missing;
  private final Set<String> droppedCodes = new HashSet<>();
  private final byte[] buffer = new byte[8192];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final StringBuilder word = new StringBuilder();
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);
  private boolean inBody;
  private boolean lineStart = true;
  private boolean inChanges;

  /** Whether every signal's code is one character. */
  private boolean shortCodes = true;

  /** {@code wanted} maps channels to their new names; if it is empty all are kept. */
  public SigrokVcdFilter(SigrokProcess process, Map<String, String> wanted) {
    this.process = process;
    this.wanted = wanted;
    missing = new HashSet<>(wanted.keySet());
  }

  @Override
  public int read() throws IOException {
    return await() ? ready.read() : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : await() ? ready.read(bytes, offset, length) : -1;
  }

  @Override
  public int available() throws IOException {
    if (ready.available() == 0 && process.available() > 0) {
      fill();
    }
    return ready.available();
  }

  private boolean await() throws IOException {
    while (ready.available() == 0) {
      if (!fill()) {
        if (!inBody && !process.stopped()) {
          throw new CaptureException("sigrok-cli gave no logic data");
        }
        return false;
      }
    }
    return true;
  }

  /** Passes on whole words only, since a stopped program may end inside a number. */
  private boolean fill() throws IOException {
    int count = process.read(buffer, 0, buffer.length);
    for (int at = 0; at < count; at++) {
      if (inBody) {
        takeBody((char) (buffer[at] & 0xff));
      } else if (buffer[at] == '\n') {
        String text = header(line.toString(UTF_8).stripTrailing());
        kept.writeBytes((text.isEmpty() ? "" : text + "\n").getBytes(UTF_8));
        line.reset();
      } else {
        line.write(buffer[at]);
      }
    }
    if (count < 0 && inBody && !process.stopped()) {
      takeBody('\n');
    }
    ready = new ByteArrayInputStream(kept.toByteArray());
    kept.reset();
    return count >= 0 || ready.available() > 0;
  }

  private String header(String text) throws CaptureException {
    Matcher variable = VAR.matcher(text);
    shortCodes &= !variable.matches() || variable.group(1).length() == 1;
    if (variable.matches() && !wanted.isEmpty()) {
      String name = wanted.get(variable.group(2));
      missing.remove(variable.group(2));
      if (name == null) {
        droppedCodes.add(variable.group(1));
        return "";
      }
      return "$var wire 1 " + variable.group(1) + " " + VcdWriter.name(name) + " $end";
    }
    inBody = text.startsWith("$enddefinitions");
    if (inBody && !missing.isEmpty()) {
      throw new CaptureException(missing.iterator().next() + " is not a logic channel");
    }
    return text.startsWith("$") || text.startsWith("  Acquisition") ? text : "";
  }

  /**
   * After 0.5, libsigrok ends a line only when it begins the next. So a change is passed on as soon
   * as its code is complete.
   */
  private void takeBody(char next) {
    if (lineStart) {
      inChanges = next == '#';
    }
    lineStart = next == '\n';
    if (!inChanges) {
      return;
    } else if (next > ' ') {
      word.append(next);
    }
    if (next <= ' ' || (shortCodes && word.length() == 2 && isChange(word))) {
      endWord();
    }
    if (lineStart) {
      kept.write('\n');
    }
  }

  private static boolean isChange(CharSequence word) {
    return word.charAt(0) == '0' || word.charAt(0) == '1';
  }

  private void endWord() {
    String text = word.toString().replace(VcdReader.FRAME_END, "");
    word.setLength(0);
    if (!text.isEmpty() && !(isChange(text) && droppedCodes.contains(text.substring(1)))) {
      kept.writeBytes((text.startsWith("#") ? text : " " + text).getBytes(ISO_8859_1));
    }
  }

  @Override
  public void close() {
    process.close();
  }
}
