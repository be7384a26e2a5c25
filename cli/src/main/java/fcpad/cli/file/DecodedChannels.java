package fcpad.cli.file;

import fcpad.formats.Recording;
import java.util.Locale;

/**
 * Names the channels that {@code convert --annotate} adds, and knows them again. They were never on
 * a wire, so they must not be taken for a controller's lines.
 */
public final class DecodedChannels {
  private static final String PREFIX = "fcpad_p";

  private DecodedChannels() {}

  /** Such as {@code fcpad_p1_Start}. Viewers give meanings to dots and brackets, so it has none. */
  public static String name(int port, String what) {
    StringBuilder name = new StringBuilder(PREFIX + port + "_");
    for (int i = 0; i < what.length(); i++) {
      char c = what.charAt(i);
      boolean plain = c < 0x80 && Character.isLetterOrDigit(c);
      // A keyboard has keys such as "[", which only their names can tell apart.
      name.append(plain ? c : what.length() == 1 ? spelt(c) : "_");
    }
    return name.toString();
  }

  private static String spelt(char c) {
    return String.valueOf(Character.getName(c)).toLowerCase(Locale.ROOT).replaceAll("\\W", "_");
  }

  /** The capture as it was taken. */
  static Recording leftOutOf(Recording recording) {
    int count = recording.channels().size();
    while (count > 1 && recording.channels().get(count - 1).startsWith(PREFIX)) {
      count--;
    }
    return count == recording.channels().size() ? recording : recording.firstChannels(count);
  }
}
