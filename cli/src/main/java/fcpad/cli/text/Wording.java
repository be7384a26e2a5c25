package fcpad.cli.text;

import fcpad.devices.Frame;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Counts, times and inputs, as every command words them. */
public final class Wording {
  /** By how much a time that was copied from {@link #when} may be out. */
  public static final long ROUNDING = Time.US / 2;

  private Wording() {}

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as {@code a, b or c}, where {@code last} is "or". */
  public static String list(List<String> items, String last) {
    int end = items.size() - 1;
    return end < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, end)) + " " + last + " " + items.get(end);
  }

  /** To the microsecond, on the capture's own axis; a row's number if it has no timing. */
  public static String when(long time, Recording recording) {
    StringBuilder text = new StringBuilder();
    appendWhen(text, time, recording);
    return text.toString();
  }

  public static void appendWhen(StringBuilder text, long time, Recording recording) {
    if (recording.header().timed()) {
      Seconds.appendRounded(text, time);
      text.append(" s");
    } else {
      text.append("row ").append(time / Header.UNTIMED_ROW);
    }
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

  /** Such as {@code moving: D0, D1; always high: D2}. */
  public static String activity(Recording recording) {
    Map<String, StringJoiner> groups = new LinkedHashMap<>();
    for (int channel = 0; channel < recording.channels().size(); channel++) {
      String state =
          recording.edgeCount(channel) > 0
              ? "moving"
              : recording.edges(channel).high() ? "always high" : "always low";
      groups
          .computeIfAbsent(state, name -> new StringJoiner(", ", name + ": ", ""))
          .add(recording.channels().get(channel));
    }
    return String.join("; ", groups.values().stream().map(String::valueOf).toList());
  }
}
