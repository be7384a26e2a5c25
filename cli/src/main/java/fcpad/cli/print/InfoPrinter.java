package fcpad.cli.print;

import fcpad.cli.file.NamedCapture;
import fcpad.cli.text.Columns;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.SampleGrid;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;

/** Prints a capture's format, rate, duration and channels. */
public final class InfoPrinter {
  private InfoPrinter() {}

  public static void print(Recording recording, NamedCapture input, ResultPrinter results) {
    List<ResultRow> channels = new ArrayList<>();
    for (int channel = 0; channel < recording.channels().size(); channel++) {
      channels.add(
          new ResultRow()
              .with("name", recording.channels().get(channel))
              .with("edges", recording.edgeCount(channel)));
    }
    switch (results.format()) {
      case TEXT -> text(recording).forEach(line -> results.line(input, line));
      case JSONL ->
          results.row(
              input,
              head(recording)
                  .with("channels", channels)
                  .time("start", recording.start(), recording));
      case CSV -> {
        for (ResultRow channel : channels) {
          results.row(input, head(recording).with(channel));
        }
      }
    }
  }

  private static ResultRow head(Recording recording) {
    Header header = recording.header();
    return new ResultRow()
        .with("format", header.format())
        .with("rate", header.rate() > 0 ? header.rate() : null)
        .time("duration", recording.end() - recording.start(), recording);
  }

  private static List<String> text(Recording recording) {
    long grid = SampleGrid.rate(recording);
    long length = recording.end() - recording.start();
    String rate =
        recording.header().rate() > 0
            ? Time.formatRate(grid)
            : "not stated"
                + (grid > 0 ? "; the edges lie on a grid of " + Time.formatRate(grid) : "");
    String duration =
        recording.header().timed()
            ? Time.seconds(length)
                + " s"
                + (recording.start() == 0 ? "" : ", from " + Time.seconds(recording.start()) + " s")
            : "unknown (give --rate)";
    List<List<String>> rows = new ArrayList<>(List.of(List.of("#", "channel", "starts", "edges")));
    for (int channel = 0; channel < recording.channels().size(); channel++) {
      rows.add(
          List.of(
              String.valueOf(channel),
              recording.channels().get(channel),
              recording.edges(channel).high() ? "high" : "low",
              String.valueOf(recording.edgeCount(channel))));
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "format    " + recording.header().format(),
                "rate      " + rate,
                "duration  " + duration));
    lines.addAll(Columns.table(rows, 3));
    return lines;
  }
}
