package fcpad.cli.print;

import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Columns;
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

/** Prints the frames of one capture. */
public final class FramePrinter {
  /** A longer reading would push the buttons off the screen. */
  private static final int WIDEST_WIRE = 40;

  private final ResultPrinter results;
  private final NamedCapture input;
  private final FrameSelection selection;
  private final Map<Integer, Frame> before = new HashMap<>();
  private final int[] widths = new int[3];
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
      widths[0] = Math.max(widths[0], port.readable() ? String.valueOf(port.device()).length() : 0);
    }
    Feed<Frame> frames = selection.within(all, recording);
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      Frame last = before.put(frame.port(), frame);
      if (selection.changes()
          && last != null
          && last.inputs().equals(frame.inputs())
          && last.complete() == frame.complete()) {
        continue;
      }
      printed++;
      if (results.format() == OutputFormat.TEXT) {
        results.line(input, text(frame, recording));
      } else {
        results.row(input, row(frame, recording));
      }
    }
  }

  private static ResultRow row(Frame frame, Recording recording) {
    return new ResultRow()
        .with("frame", frame.number())
        .time("time", frame.time(), recording)
        .with("port", frame.port())
        .with("device", frame.device())
        .with("complete", frame.complete())
        .with("pressed", frame.inputs().pressed())
        .with("values", frame.inputs().values())
        .with("wire", frame.wire())
        .with("notes", frame.notes());
  }

  private String text(Frame frame, Recording recording) {
    StringBuilder line = new StringBuilder(Columns.right(String.valueOf(frame.number()), 6));
    line.append(Columns.right(Wording.when(frame.time(), recording), 15))
        .append("  port ")
        .append(frame.port());
    String wire = String.join(" ", frame.wire().values());
    StringJoiner values = new StringJoiner(" ");
    for (Map.Entry<String, Integer> value : frame.inputs().values().entrySet()) {
      values.add(
          value.getKey()
              + "="
              + Columns.left(
                  String.valueOf(value.getValue()), value.getKey().endsWith("_us") ? 5 : 4));
    }
    List<String> columns =
        List.of(
            frame.device(),
            frame.wire().size() > 2 || wire.length() > WIDEST_WIRE ? "" : wire,
            values.toString());
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.max(widths[column], columns.get(column).length());
      line.append(
          widths[column] == 0 ? "" : "  " + Columns.left(columns.get(column), widths[column]));
    }
    line.append("  ")
        .append(
            frame.inputs().pressed().isEmpty()
                ? frame.blank() ? "(unread)" : "(none)"
                : String.join(" ", frame.inputs().pressed()));
    List<String> notes = new ArrayList<>(frame.complete() ? List.of() : List.of("incomplete"));
    notes.addAll(frame.notes());
    return notes.isEmpty() ? line.toString() : line + "  # " + String.join("; ", notes);
  }
}
