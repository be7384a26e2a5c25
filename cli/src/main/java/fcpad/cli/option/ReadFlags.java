package fcpad.cli.option;

import fcpad.cli.console.Console;
import fcpad.cli.file.NamedCapture;
import fcpad.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a capture file. */
public final class ReadFlags {
  @Option(
      names = "--rate",
      paramLabel = "RATE",
      order = 30,
      converter = UnitConverters.Rate.class,
      description = "The sample rate, such as 24MHz, for a file that states none or the wrong one.")
  long rate;

  @Option(
      names = "--threshold",
      paramLabel = "VOLTS",
      order = 31,
      converter = UnitConverters.Volts.class,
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

  public ReadOptions options() {
    return new ReadOptions(rate, threshold);
  }

  public NamedCapture open(String word, Console console) {
    return sigrokFormat == null
        ? NamedCapture.open(word, options(), console)
        : NamedCapture.imported(word, sigrokFormat, options(), console);
  }
}
