package fcpad.cli.option;

import fcpad.cli.console.Failure;
import fcpad.cli.print.FrameSelection;
import picocli.CommandLine.Option;

/** Which frames to print. */
public final class FrameFlags {

  @Option(
      names = "--changes",
      order = 2,
      description = "Print only frames that differ from the one before on their port.")
  boolean changes;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      order = 3,
      converter = UnitConverters.Instant.class,
      description = "Skip frames before this time, such as 1.5s, on the capture's own axis.")
  long from = Long.MIN_VALUE;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      order = 4,
      converter = UnitConverters.Instant.class,
      description = "Skip frames after this time.")
  long to = Long.MAX_VALUE;

  public FrameSelection selection() {
    if (from > to) {
      throw new Failure("--from is later than --to");
    }
    return new FrameSelection(changes, from, to);
  }
}
