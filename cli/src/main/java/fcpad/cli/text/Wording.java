package fcpad.cli.text;

import fcpad.devices.Frame;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Counts, times and inputs, as every command words them. */
public final class Wording {
  private Wording() {}

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** To the microsecond, on the capture's own axis; a row's number if it has no timing. */
  public static String when(long time, Recording recording) {
    return recording.header().timed()
        ? BigDecimal.valueOf(time, 12).setScale(6, RoundingMode.HALF_UP).toPlainString() + " s"
        : "row " + time / Header.UNTIMED_ROW;
  }

  public static String span(Recording recording, long from, long to) {
    if (!recording.header().timed()) {
      return "rows " + from / Header.UNTIMED_ROW + " to " + to / Header.UNTIMED_ROW;
    }
    return to - from < 10 * Time.US
        ? Time.seconds(from) + " s to " + Time.seconds(to) + " s"
        : when(from, recording) + " to " + when(to, recording);
  }

  public static String inputs(Frame frame) {
    return frame.blank() ? "unread" : frame.inputs().describe();
  }
}
