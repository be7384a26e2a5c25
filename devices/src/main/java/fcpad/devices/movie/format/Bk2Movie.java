package fcpad.devices.movie.format;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.MovieFormat;
import fcpad.devices.movie.Pace;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.TextLines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * BizHawk movies: a zip with a header of keys, and a log with a line for each video frame. Source:
 * BizHawk's Bk2LogEntryGenerator.
 */
final class Bk2Movie implements MovieFormat {
  private static final String HEADER = "Header.txt";
  private static final String LOG = "Input Log.txt";
  private static final String LOG_KEY = "LogKey:";

  /** Far more than the columns of eight pads or of a keyboard take. */
  private static final int LONGEST_KEY = 16_384;

  @Override
  public String name() {
    return "bk2";
  }

  @Override
  public boolean recognises(byte[] head) {
    return MovieZip.mentions(head, HEADER, LOG, "BizState");
  }

  @Override
  public InputLog read(BufferedInputStream in) throws IOException {
    MovieZip zip = new MovieZip(in, List.of(HEADER));
    if (!zip.has(HEADER)) {
      throw new BadRequest("the zip has no member 'Header.txt', which names the console");
    }
    Map<String, String> keys = new HashMap<>();
    for (String line : zip.text(HEADER, "").lines().toList()) {
      String[] pair = line.strip().split("\\s+", 2);
      keys.put(pair[0].toLowerCase(Locale.ROOT), pair.length > 1 ? pair[1] : "");
    }
    Bk2Platform platform = Bk2Platform.named(keys.getOrDefault("platform", ""));
    String core = keys.getOrDefault("core", "").toLowerCase(Locale.ROOT);
    InputLog log = zip.lines(LOG, lines -> read(lines, platform, core));
    log.markPal(keys.getOrDefault("pal", "").matches("(?i)1|true"));
    return log;
  }

  private static InputLog read(TextLines lines, Bk2Platform platform, String core)
      throws IOException {
    // NesHawk numbers a Four Score's players port by port; the hardware, in turn.
    boolean alternate = core.startsWith("quick");
    Bk2Columns columns = new Bk2Columns(logKey(lines), platform, alternate);
    MovieRecords records =
        new MovieRecords(core.startsWith("sub") ? Pace.UNEVEN : Pace.VIDEO_FRAME, "line");
    String before = "";
    Map<Integer, Inputs> ports = Map.of();
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.strip();
      if (text.startsWith("|")) {
        ports = text.equals(before) ? ports : columns.read(text, lines.number());
        before = text;
        records.add(ports, lines.number());
      } else if (!text.isEmpty() && !text.startsWith("[")) {
        throw TextLines.errorAt(
            lines.number(),
            "expected a frame that starts with |, but found " + Phrases.quote(text));
      }
    }
    InputLog log = records.finish(columns.plugged());
    columns.remarks().forEach(log::remark);
    return log;
  }

  private static String logKey(TextLines lines) throws IOException {
    for (String line = lines.next(); line != null && !line.startsWith("|"); line = lines.next()) {
      if (line.length() > LONGEST_KEY) {
        throw TextLines.errorAt(lines.number(), "longer than " + LONGEST_KEY + " characters");
      } else if (line.strip().startsWith(LOG_KEY)) {
        return line.strip().substring(LOG_KEY.length());
      }
    }
    throw TextLines.errorAt(lines.number(), "no LogKey line has named the columns");
  }
}
