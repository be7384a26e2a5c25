package fcpad.formats.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CaptureException;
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
  private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);
  private boolean inBody;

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

  /** Passes on whole lines only, since a stopped program may end inside a number. */
  private boolean fill() throws IOException {
    int count = process.read(buffer, 0, buffer.length);
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (int at = 0; at < count; at++) {
      if (buffer[at] == '\n') {
        line.write(buffer, from, at - from);
        String text = line.toString(UTF_8).stripTrailing();
        text = inBody ? body(text) : header(text);
        kept.append(text).append(text.isEmpty() ? "" : "\n");
        line.reset();
        from = at + 1;
      }
    }
    line.write(buffer, from, Math.max(0, count - from));
    ready = new ByteArrayInputStream(kept.toString().getBytes(UTF_8));
    return count >= 0;
  }

  private String header(String text) throws CaptureException {
    Matcher variable = VAR.matcher(text);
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

  private String body(String text) {
    if (!text.startsWith("#")) {
      return "";
    } else if (droppedCodes.isEmpty()) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (kept.isEmpty()) {
        kept.append(word);
      } else if (!word.isEmpty() && !droppedCodes.contains(word.substring(1))) {
        kept.append(' ').append(word);
      }
    }
    return kept.toString();
  }

  @Override
  public void close() {
    process.close();
  }
}
