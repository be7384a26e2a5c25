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
import java.nio.file.Path;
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

  /** Drivers end a timed run a little early or late; one this much shorter was cut off. */
  private static final double CUT_SHORT = 0.9;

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
      description =
          "The sample rate. Default: 8MHz; fcpad devices ID gives the least for a device.")
  long rate;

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
      order = 15,
      description =
          "Also save the capture, as .vcd, .sr or .csv. A file of that name is kept, with a number"
              + " in its name.")
  @Nullable String output;

  @Option(
      names = "--overwrite",
      order = 16,
      description = "Replace the file that -o names, and keep no copy.")
  boolean overwrite;

  @Option(
      names = "--config",
      paramLabel = "KEY=VALUE",
      order = 13,
      split = ":",
      description =
          "A setting of the analyzer, as for sigrok-cli, such as voltage_threshold=1.4-1.4. May be"
              + " repeated; sigrok-cli --driver NAME --show lists them.")
  List<String> config = new ArrayList<>();

  @Option(
      names = {"--trigger", "--triggers"},
      paramLabel = "CHANNEL=EVENT",
      order = 14,
      split = ",",
      description =
          "Start when a channel rises (r), falls (f), does either (e), is low (0) or is high (1),"
              + " as in D0=r.")
  List<String> triggers = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", order = 1, description = OutputFormat.HELP)
  OutputFormat format = OutputFormat.TEXT;

  @Mixin FrameFlags frames = new FrameFlags();
  @Mixin WiringFlags wiring = new WiringFlags();

  @Override
  int run(Console console) {
    FrameSelection selection = frames.selection();
    Hints hints = wiring.hints(devices);
    long samples = sampleRate();
    if ("-".equals(output)) {
      throw new Failure("-o needs a file, since the frames go to stdout");
    }
    CaptureOutput out = output == null ? null : new CaptureOutput(output, List.of());
    // The hook outlives the input, so that an interrupted run is saved before Java ends.
    try (Interruption interruption = new Interruption();
        NamedCapture input =
            NamedCapture.piped(
                driver,
                interruption.ends(
                    Sigrok.capture(driver, samples, time, channels, config, triggers)),
                ReadOptions.NONE)) {
      console.remark(driver + ": " + plan(samples));
      console.progress().stage("recording");
      try {
        FramePrinter printer =
            new FramePrinter(new ResultPrinter(console, format, false), input, selection);
        int status = new Decoding(console, input, hints, printer, true).run();
        checkLength(input.sofar(), console);
        return status;
      } catch (BadRequest e) {
        throw new Failure(driver, e);
      } catch (Failure e) {
        throw Interruption.happened() && input.sofar() == null
            ? new Failure(driver + ": stopped before anything was recorded")
            : e;
      } finally {
        save(input, out, console);
      }
    } catch (IOException e) {
      throw new Failure(driver, e);
    }
  }

  /** 0 if it is among the settings, as those who know sigrok-cli will give it. */
  private long sampleRate() {
    boolean configured = false;
    for (String setting : config) {
      if (setting.indexOf('=') < 1) {
        throw new Failure("--config: '" + setting + "' is not KEY=VALUE");
      }
      configured |= setting.startsWith("samplerate=");
    }
    if (configured && rate > 0) {
      throw new Failure("give the sample rate once, with --rate or with --config");
    }
    return configured || rate > 0 ? rate : DEFAULT_RATE;
  }

  private String plan(long samples) {
    return "recording"
        + (samples > 0 ? " at " + Time.formatRate(samples) : "")
        + (triggers.isEmpty() ? "" : " from the trigger " + String.join(",", triggers))
        + (time > 0 ? " for " + Time.format(time) : " until Ctrl-C")
        + "; press each button in turn";
  }

  private void checkLength(@Nullable Recording recording, Console console) {
    long length = recording == null ? 0 : recording.end() - recording.start();
    if (length < CUT_SHORT * (double) time && !Interruption.happened()) {
      console.remark(
          driver
              + ": warning: the recording ended after "
              + Time.format(length)
              + " of "
              + Time.format(time)
              + ": the analyzer was unplugged, or its memory or the USB link cannot keep up; try a"
              + " lower --rate or fewer --channels");
    }
  }

  private void save(NamedCapture input, @Nullable CaptureOutput out, Console console) {
    Recording recording = input.sofar();
    if (out != null && recording != null) {
      Path earlier = overwrite ? null : out.setAside();
      try {
        out.write(recording, console);
        console.remark(
            "saved " + Time.format(recording.end() - recording.start()) + " to " + output);
      } finally {
        if (earlier != null) {
          console.remark(
              "the earlier " + output + " is now " + earlier + " (--overwrite replaces it)");
        }
      }
    }
    console.flush();
  }
}
