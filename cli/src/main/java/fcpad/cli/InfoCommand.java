package fcpad.cli;

import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.SampleGrid;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "info",
    header = "Show a capture's format, rate, duration and channels.",
    description =
        "Works on any capture, of a controller or not. Edges are changes of level, unfiltered.",
    footer = "  fcpad info capture.sr",
    exitCodeList = {Status.HELP_DONE, Status.HELP_FAILED})
final class InfoCommand extends CapturesCommand {
  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = Format.HELP)
  Format format = Format.TEXT;

  /** Taken so that one set of options serves every command. */
  @Option(
      names = {"--device", "--map"},
      hidden = true)
  List<String> unused = new ArrayList<>();

  @Override
  Answer prepare(Console console) {
    Results results = new Results(console, format, several());
    return input -> {
      Recording recording = input.read(console);
      new Inferences(console, input).warnings(recording);
      List<Row> channels = new ArrayList<>();
      for (int channel = 0; channel < recording.channels().size(); channel++) {
        channels.add(
            new Row()
                .with("name", recording.channels().get(channel))
                .with("edges", recording.edgeCount(channel)));
      }
      switch (format) {
        case TEXT -> text(recording).forEach(line -> results.line(input, line));
        case JSONL ->
            results.row(
                input,
                head(recording)
                    .with("channels", channels)
                    .time("start", recording.start(), recording));
        case CSV -> {
          for (Row channel : channels) {
            Row row = head(recording);
            row.fields().putAll(channel.fields());
            results.row(input, row);
          }
        }
      }
      return Status.DONE;
    };
  }

  private static Row head(Recording recording) {
    Header header = recording.header();
    return new Row()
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
    lines.addAll(Words.table(rows, 3));
    return lines;
  }
}
