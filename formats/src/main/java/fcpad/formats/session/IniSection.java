package fcpad.formats.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.formats.CaptureException;
import fcpad.formats.ReadOptions;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.DecimalParser;
import fcpad.formats.zip.ZipArchive;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One section of an archive's INI member, in the key-file syntax of GLib. */
final class IniSection {
  private static final int MAX_SIZE = 1 << 20;
  private static final String ESCAPED = " \n\t\r\\";
  private static final String ESCAPES = "sntr\\";

  private final String member;
  private final Map<String, String> values = new HashMap<>();

  IniSection(ZipArchive zip, String member, String section) throws IOException {
    this.member = member;
    if (zip.size(member) > MAX_SIZE) {
      throw problem(zip.size(member) + " bytes is over the limit of 1 MB for metadata");
    }
    boolean inside = false;
    for (String row : new String(zip.metadata(member), UTF_8).split("\n", -1)) {
      String line = row.replace("\uFEFF", "").strip();
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        inside = line.equals("[" + section + "]");
      } else if (inside && equals > 0) {
        values.put(line.substring(0, equals).strip(), unescape(line.substring(equals + 1).strip()));
      }
    }
  }

  String text(String key, String otherwise) {
    return values.getOrDefault(key, otherwise);
  }

  long number(String key, long least, long most) throws CaptureException {
    String text = values.get(key);
    if (text == null) {
      throw problem("'" + key + "' is missing");
    }
    long number = DecimalParser.natural(text);
    if (number < least || number > most) {
      throw problem("'" + key + "' is '" + text + "', not a number from " + least + " to " + most);
    }
    return number;
  }

  /** The user's rate, else the file's, else 0. */
  long rate(ReadOptions options) throws CaptureException {
    String text = text("samplerate", "0");
    if (options.rate() > 0 || text.equals("0") || text.equals("0 Hz")) {
      return options.rate();
    }
    try {
      return Time.parseRate(text);
    } catch (IllegalArgumentException e) {
      throw problem(e.getMessage() + "; give the rate with --rate");
    }
  }

  /** The values of keys such as {@code probe3}, by their numbers. */
  SortedMap<Long, String> numbered(String prefix) {
    SortedMap<Long, String> found = new TreeMap<>();
    for (Map.Entry<String, String> entry : values.entrySet()) {
      String key = entry.getKey();
      long number =
          key.startsWith(prefix) ? DecimalParser.natural(key.substring(prefix.length())) : -1;
      if (number >= 0) {
        found.put(number, entry.getValue());
      }
    }
    return found;
  }

  CaptureException problem(String cause) {
    return Complaints.inMember(member, cause);
  }

  static String escape(String value) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int escape = ESCAPED.indexOf(c);
      if (escape < 0 || (c == ' ' && i > 0 && i < value.length() - 1)) {
        text.append(c == 0 ? ' ' : c);
      } else {
        text.append('\\').append(ESCAPES.charAt(escape));
      }
    }
    return text.toString();
  }

  private static String unescape(String text) {
    StringBuilder value = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      char c = text.charAt(i++);
      int escape = c == '\\' && i < text.length() ? ESCAPES.indexOf(text.charAt(i)) : -1;
      value.append(escape < 0 ? c : ESCAPED.charAt(escape));
      i += escape < 0 ? 0 : 1;
    }
    return value.toString();
  }
}
