package fcpad.formats.table;

import fcpad.formats.CaptureException;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.table.row.TableRow;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;

/** A column of ISO 8601 times, counted from the first. */
final class IsoTimes implements RowTimes {
  private static final int WHOLE = "2026-01-05T10:00:00".length();

  private final int cell;
  private String lastKey = "";
  private long lastSecond;
  private long firstSecond;
  private long firstFraction = -1;

  IsoTimes(int cell) {
    this.cell = cell;
  }

  static boolean looksLike(String text) {
    return text.length() >= WHOLE
        && Character.isDigit(text.charAt(0))
        && text.charAt(4) == '-'
        && text.charAt(13) == ':';
  }

  @Override
  public long time(TableRow row, long index) throws CaptureException {
    String text = row.text(cell);
    if (!looksLike(text)) {
      throw notATime(row);
    }
    int at = WHOLE;
    long fraction = 0;
    if (text.startsWith(".", at) || text.startsWith(",", at)) {
      long weight = Time.SECOND;
      for (at++; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
        weight /= 10;
        fraction += weight * (text.charAt(at) - '0');
      }
    }
    String key = text.substring(0, WHOLE) + text.substring(at);
    if (!key.equals(lastKey)) {
      lastSecond = second(row, key.toUpperCase(Locale.ROOT));
      lastKey = key;
    }
    if (firstFraction < 0) {
      firstSecond = lastSecond;
      firstFraction = fraction;
    }
    if (Math.abs(lastSecond - firstSecond) >= Time.LIMIT / Time.SECOND) {
      throw row.problem(Complaints.TOO_LONG);
    }
    return (lastSecond - firstSecond) * Time.SECOND + fraction - firstFraction;
  }

  private long second(TableRow row, String key) throws CaptureException {
    String zone = key.substring(WHOLE).strip();
    try {
      return LocalDateTime.parse(key.substring(0, WHOLE).replace(' ', 'T'))
          .toEpochSecond(zone.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(zone));
    } catch (DateTimeException e) {
      throw notATime(row);
    }
  }

  private CaptureException notATime(TableRow row) {
    return row.problem(
        Complaints.quote(row.text(cell)) + " is not a time such as 2026-01-05T10:00:00.123456789Z");
  }
}
