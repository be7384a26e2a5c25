package fcpad.cli;

import fcpad.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a capture file. */
final class ReadFlags {
  @Option(
      names = "--rate",
      paramLabel = "RATE",
      order = 30,
      converter = Units.Rate.class,
      description = "The sample rate, such as 24MHz, for a file that states none or the wrong one.")
  long rate;

  @Option(
      names = "--threshold",
      paramLabel = "VOLTS",
      order = 31,
      converter = Units.Volts.class,
      description =
          "Where low ends and high begins on analog channels. Default: found from the waveform.")
  @Nullable Double threshold;

  @Option(
      names = "--sigrok-format",
      paramLabel = "NAME",
      order = 32,
      description =
          "Import through sigrok-cli, as this libsigrok input format, such as chronovu-la8 or"
              + " binary:samplerate=24MHz.")
  @Nullable String sigrokFormat;

  ReadOptions options() {
    return new ReadOptions(rate, threshold);
  }
}
