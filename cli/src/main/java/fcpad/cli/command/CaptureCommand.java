package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.console.Interruption;
import fcpad.cli.file.CaptureOutput;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.option.FrameFlags;
import fcpad.cli.option.UnitConverters;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.print.FramePrinter;
import fcpad.cli.print.FrameSelection;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.ResultPrinter;
import fcpad.devices.BadRequest;
import fcpad.devices.Hints;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recording;
import fcpad.formats.Sigrok;
import fcpad.formats.Time;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "capture",
    header = "Record from an analyzer with sigrok-cli, and decode live.",
    description =
        "Prints frames as they are recorded. Ctrl-C ends the recording; what came before it is"
            + " still decoded and saved. Needs sigrok-cli.",
    footer = {
      "  fcpad capture --driver fx2lafw --rate 8MHz --time 5s",
      "  fcpad capture --driver fx2lafw --changes -o pad.sr"
    },
    exitCodeList = {
      ExitStatus.HELP_DONE,
      ExitStatus.HELP_NO_TRAFFIC,
      ExitStatus.HELP_FAILED,
      "130:ended with Ctrl-C"
    })
final class CaptureCommand extends Subcommand {
  private static final long DEFAULT_RATE = 8_000_000;

  @Option(
      names = "--driver",
      paramLabel = "NAME",
      order = 0,
      required = true,
      description = "The libsigrok driver, such as fx2lafw; sigrok-cli --scan finds it.")
  String driver = "";

  @Option(
      names = "--rate",
      paramLabel = "RATE",
      order = 10,
      converter = UnitConverters.Rate.class,
      description = "The sample rate. Default: 8MHz, enough for every device.")
  long rate = DEFAULT_RATE;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      order = 11,
      converter = UnitConverters.Span.class,
      description = "How long to record, such as 5s. Default: until Ctrl-C.")
  long time;

  @Option(
      names = "--channels",
      paramLabel = "NAME",
      order = 12,
      split = ",",
      description = "Record only these channels; D0=latch also renames one.")
  List<String> channels = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 13,
      description = "Also save the capture, as .vcd, .sr or .csv.")
  @Nullable String output;

  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Mixin FrameFlags frames = new FrameFlags();
  @Mixin WiringFlags wiring = new WiringFlags();

  @Override
  int run(Console console) {
    FrameSelection selection = frames.selection();
    Hints hints = wiring.hints();
    if ("-".equals(output)) {
      throw new Failure("-o needs a file, since the frames go to stdout");
    }
    CaptureOutput out = output == null ? null : new CaptureOutput(output, List.of());
    // The hook outlives the input, so that an interrupted run is saved before Java ends.
    try (Interruption interruption = new Interruption();
        NamedCapture input =
            NamedCapture.piped(
                driver,
                interruption.ends(Sigrok.capture(driver, rate, time, channels)),
                ReadOptions.NONE)) {
      try {
        return new Decoding(
                console,
                input,
                hints,
                new FramePrinter(new ResultPrinter(console, format, false), input, selection))
            .run();
      } catch (BadRequest e) {
        throw new Failure(driver, e);
      } finally {
        save(input, out, console);
      }
    } catch (IOException e) {
      throw new Failure(driver, e);
    }
  }

  private void save(NamedCapture input, @Nullable CaptureOutput out, Console console) {
    Recording recording = input.sofar();
    if (out != null && recording != null) {
      out.write(recording, console);
      console.say("saved " + Time.format(recording.end() - recording.start()) + " to " + output);
    }
    console.flush();
  }
}
