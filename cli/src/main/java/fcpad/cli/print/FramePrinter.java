package fcpad.cli.print;

import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Columns;
import fcpad.cli.text.Printable;
import fcpad.cli.text.Seconds;
import fcpad.cli.text.Wording;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Prints the frames of one capture. Most repeat an earlier one in all but number and time, so the
 * rest of the line is worded once and kept.
 */
public final class FramePrinter {
  /** A longer reading would push the buttons off the screen. */
  private static final int WIDEST_WIRE = 40;

  private static final int NUMBER_WIDTH = 6;
  private static final int TIME_WIDTH = 15;

  private static final char[] BLANKS = " ".repeat(TIME_WIDTH).toCharArray();
  private static final int MOST_KEPT = 4096;

  /** A frame that has been printed, and its line from the port on. */
  private record Printed(Frame frame, String rest) {}

  private final ResultPrinter results;
  private final NamedCapture input;
  private final FrameSelection selection;
  private final Map<Integer, Frame> before = new HashMap<>();

  /** By their levels, which on most ports settle all the rest. */
  private final Map<Map<String, String>, Printed> earlier = new HashMap<>();

  /** Of the device, the wire and the values. They only grow. */
  private final int[] widths = new int[3];

  private final StringBuilder line = new StringBuilder();
  private @Nullable Printed latest;
  private String beforeTime = "";
  private long printed;

  public FramePrinter(ResultPrinter results, NamedCapture input, FrameSelection selection) {
    this.results = results;
    this.input = input;
    this.selection = selection;
  }

  public long printed() {
    return printed;
  }

  public void print(Feed<Frame> all, Survey survey, Recording recording) {
    for (Identity port : survey.identities()) {
      widen(0, port.readable() ? String.valueOf(port.device()).length() : 0);
    }
    boolean text = results.format() == OutputFormat.TEXT;
    String lead = results.lead(input) + (text ? "" : results.encoder().label("frame"));
    beforeTime = text ? "" : "," + results.encoder().label("time");
    Feed<Frame> frames = selection.within(all, recording);
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      if (!selection.changes() || differs(before.put(frame.port(), frame), frame)) {
        print(lead, frame, recording);
      }
    }
  }

  private void print(String lead, Frame frame, Recording recording) {
    line.setLength(0);
    line.append(lead);
    if (results.format() == OutputFormat.TEXT) {
      appendPlaceAsText(frame, recording);
    } else {
      line.append(frame.number()).append(beforeTime);
      appendTimeAsData(frame, recording);
    }
    results.encoded(line.append(rest(frame)).toString());
    printed++;
  }

  private static boolean differs(@Nullable Frame last, Frame frame) {
    return last == null
        || last.complete() != frame.complete()
        || !last.inputs().equals(frame.inputs());
  }

  private static boolean repeats(Frame last, Frame frame) {
    return last.port() == frame.port()
        && !differs(last, frame)
        && last.blank() == frame.blank()
        && last.device().equals(frame.device())
        && last.notes().equals(frame.notes());
  }

  private void appendPlaceAsText(Frame frame, Recording recording) {
    int number = line.length();
    line.append(frame.number());
    setRight(number, NUMBER_WIDTH);
    int time = line.length();
    Wording.appendWhen(line, frame.time(), recording);
    setRight(time, TIME_WIDTH);
  }

  private void setRight(int start, int width) {
    line.insert(start, BLANKS, 0, Math.max(0, start + width - line.length()));
  }

  private void appendTimeAsData(Frame frame, Recording recording) {
    if (recording.header().timed()) {
      Seconds.appendExact(line, frame.time());
    } else {
      line.append(results.encoder().nothing());
    }
  }

  private String rest(Frame frame) {
    Printed last =
        latest != null && latest.frame().wire().equals(frame.wire())
            ? latest
            : earlier.get(frame.wire());
    if (last == null || !repeats(last.frame(), frame)) {
      last = new Printed(frame, results.format() == OutputFormat.TEXT ? text(frame) : data(frame));
      if (earlier.size() == MOST_KEPT) {
        earlier.clear();
      }
      earlier.put(frame.wire(), last);
    }
    latest = last;
    return last.rest();
  }

  private String data(Frame frame) {
    ResultRow rest =
        new ResultRow()
            .with("port", frame.port())
            .with("device", frame.device())
            .with("complete", frame.complete())
            .with("pressed", frame.inputs().pressed())
            .with("values", frame.inputs().values())
            .with("wire", frame.wire())
            .with("notes", frame.notes());
    if (printed == 0) {
      results.heading(results.start(input).with("frame", null).with("time", null).with(rest));
    }
    return "," + results.encode(rest) + results.encoder().closing();
  }

  private String text(Frame frame) {
    String wire = String.join(" ", frame.wire().values());
    List<String> columns =
        List.of(
            frame.device(),
            frame.wire().size() > 2 || wire.length() > WIDEST_WIRE ? "" : wire,
            values(frame));
    StringBuilder words = new StringBuilder("  port " + frame.port());
    for (int column = 0; column < widths.length; column++) {
      widen(column, columns.get(column).length());
      words.append(
          widths[column] == 0 ? "" : "  " + Columns.left(columns.get(column), widths[column]));
    }
    List<String> pressed = frame.inputs().pressed();
    String none = frame.blank() ? "(unread)" : "(none)";
    words.append("  ").append(pressed.isEmpty() ? none : String.join(" ", pressed));
    List<String> notes = new ArrayList<>(frame.complete() ? List.of() : List.of("incomplete"));
    notes.addAll(frame.notes());
    return Printable.of(
            notes.isEmpty() ? words.toString() : words + "  # " + String.join("; ", notes))
        + "\n";
  }

  private static String values(Frame frame) {
    StringJoiner values = new StringJoiner(" ");
    for (Map.Entry<String, Integer> value : frame.inputs().values().entrySet()) {
      int width = value.getKey().endsWith("_us") ? 5 : 4;
      values.add(value.getKey() + "=" + Columns.left(String.valueOf(value.getValue()), width));
    }
    return values.toString();
  }

  private void widen(int column, int width) {
    if (width > widths[column]) {
      widths[column] = width;
      latest = null;
      earlier.clear();
    }
  }
}
