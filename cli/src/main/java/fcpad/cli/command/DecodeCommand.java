package fcpad.cli.command;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.option.FrameFlags;
import fcpad.cli.option.PressFlag;
import fcpad.cli.option.UnitConverters;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.print.FramePrinter;
import fcpad.cli.print.FrameSelection;
import fcpad.cli.print.OutputFormat;
import fcpad.cli.print.PacketPrinter;
import fcpad.cli.print.Remarks;
import fcpad.cli.print.ResultPrinter;
import fcpad.devices.Export;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Survey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "decode",
    header = "Print the frames in a capture.",
    description =
        "Finds the lines and the device from the waveform, and prints each reading: the buttons"
            + " held and any values. What was inferred goes to stderr. From a pipe, frames are"
            + " printed as they come.",
    footer = {
      "  fcpad decode capture.csv",
      "  fcpad decode capture.sr --changes --format jsonl",
      "  fcpad decode playstation.sr --packets",
      "  fcpad decode capture.vcd --format fm2 > run.fm2"
    },
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_NO_TRAFFIC, ExitStatus.HELP_FAILED})
final class DecodeCommand extends MultiFileCommand {
  enum Output {
    TEXT,
    JSONL,
    CSV,
    FM2,
    R08,
    R16M,
    TASD;

    boolean isMovie() {
      return this == FM2 || isForReplay();
    }

    /** Replay devices take binary files, with a record for each latch. */
    boolean isForReplay() {
      return this == R08 || this == R16M || this == TASD;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description =
          "text (the default), jsonl, csv; or a TAS movie: fm2 (FCEUX), or for replay devices r08"
              + " (NES), r16m (SNES) or tasd.")
  Output format = Output.TEXT;

  @Option(
      names = "--latch-window",
      paramLabel = "TIME",
      order = 5,
      converter = UnitConverters.Span.class,
      description =
          "For r08, r16m and tasd: latches within this time of the first share one record, as in a"
              + " replay device's DPCM mode, for games that read the pad twice (8ms).")
  long latchWindow;

  @Option(
      names = "--packets",
      order = 2,
      description =
          "For PlayStation, N64, GameCube, Dreamcast and Wii ports: print every command and reply,"
              + " with its bytes and what they mean, in place of the frames.")
  boolean packets;

  @Mixin FrameFlags frames = new FrameFlags();
  @Mixin WiringFlags wiring = new WiringFlags();
  @Mixin PressFlag pressed = new PressFlag();

  @Override
  Answer prepare(Console console) {
    FrameSelection selection = frames.selection();
    Hints hints = pressed.addTo(wiring.hints(devices));
    if (latchWindow > 0 && !format.isForReplay()) {
      throw new Failure("--latch-window is for --format r08, r16m and tasd");
    } else if (packets && format.isMovie()) {
      throw new Failure("--packets goes with --format text, jsonl or csv");
    } else if (packets) {
      ResultPrinter results =
          new ResultPrinter(console, OutputFormat.valueOf(format.name()), several());
      return input ->
          list(
              console,
              input,
              Survey.of(input.read(console), hints),
              new PacketPrinter(results, input, selection));
    } else if (!format.isMovie()) {
      ResultPrinter results =
          new ResultPrinter(console, OutputFormat.valueOf(format.name()), several());
      return input ->
          new Decoding(console, input, hints, new FramePrinter(results, input, selection), false)
              .run();
    } else if (several() || selection.changes()) {
      throw new Failure(
          "--format "
              + format
              + " holds every frame of one capture, so it takes "
              + (several() ? "one file" : "no --changes"));
    } else if (format.isForReplay() && console.terminal().isPresent()) {
      throw new Failure(format + " is binary: redirect it, as with > run." + format);
    }
    return input -> export(console, input, Survey.of(input.read(console), hints), selection);
  }

  private static int list(
      Console console, NamedCapture input, Survey survey, PacketPrinter printer) {
    Remarks remarks = new Remarks(console, input);
    remarks.survey(survey, true);
    if (survey.hasPackets()) {
      remarks.glitches(survey);
      printer.print(survey);
      return ExitStatus.DONE;
    } else if (survey.readable()) {
      throw new Failure(input.name() + ": this kind of port has no packets; leave out --packets");
    }
    return ExitStatus.of(survey);
  }

  private int export(Console console, NamedCapture input, Survey survey, FrameSelection selection) {
    Remarks remarks = new Remarks(console, input);
    remarks.survey(survey, true);
    remarks.glitches(survey);
    try {
      Feed<Frame> wanted = selection.within(survey.frames(), survey.recording());
      if (survey.readable()) {
        Export.movie(
            format.toString(), survey, wanted, latchWindow, console.stream(), remarks::say);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ExitStatus.of(survey);
  }
}
