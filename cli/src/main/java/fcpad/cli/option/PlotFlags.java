package fcpad.cli.option;

import fcpad.cli.console.Failure;
import fcpad.cli.plot.PlotRequest;
import fcpad.devices.BadRequest;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which part of a capture to plot. */
public final class PlotFlags {
  @Option(
      names = "--frame",
      paramLabel = "N",
      order = 2,
      description = "Show this frame, as decode and diff number them.")
  @Nullable Long frame;

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 3,
      description = "The port whose frame to show. Another port read with it is shown too.")
  @Nullable Integer port;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      order = 4,
      description =
          "Start at this time, such as 1.5s, on the capture's own axis; at this row, if it has no"
              + " timing.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", order = 5, description = "End at this time or row.")
  @Nullable String to;

  public boolean framed() {
    return frame != null || port != null;
  }

  /** Refuses what it can before a long read. */
  public void check() {
    if (framed() && (from != null || to != null)) {
      throw new Failure("--frame and --port do not go with --from and --to");
    } else if (frame != null && frame < 0) {
      throw new Failure("--frame: frames count from 0");
    }
    for (String word : new String[] {from, to}) {
      if (word != null && !isRow(word)) {
        time(word);
      }
    }
  }

  public PlotRequest view(Recording recording) {
    Long start = from == null ? null : place(from, recording);
    Long end = to == null ? null : place(to, recording);
    if (start != null && end != null && start >= end) {
      throw new Failure("--from must be earlier than --to");
    }
    return new PlotRequest(frame, port, start, end);
  }

  private static long place(String word, Recording recording) {
    if (recording.header().timed()) {
      return time(word);
    } else if (!isRow(word)) {
      throw new BadRequest("it has no timing, so --from and --to take row numbers, or need --rate");
    }
    return Long.parseLong(word) * Header.UNTIMED_ROW;
  }

  private static boolean isRow(String word) {
    return word.matches("\\d{1,12}");
  }

  private static long time(String word) {
    try {
      return Time.parse(word);
    } catch (IllegalArgumentException e) {
      throw new Failure("--from and --to", e);
    }
  }
}
