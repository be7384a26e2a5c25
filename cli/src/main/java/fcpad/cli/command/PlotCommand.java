package fcpad.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.cli.console.Console;
import fcpad.cli.console.Failure;
import fcpad.cli.console.Terminal;
import fcpad.cli.file.NamedCapture;
import fcpad.cli.file.OutputFile;
import fcpad.cli.option.PlotFlags;
import fcpad.cli.option.ReadFlags;
import fcpad.cli.option.WiringFlags;
import fcpad.cli.page.ReportPage;
import fcpad.cli.plot.Plot;
import fcpad.cli.plot.PlotRequest;
import fcpad.cli.print.CheckedCapture;
import fcpad.cli.print.Remarks;
import fcpad.cli.print.TimingPrinter;
import fcpad.devices.BadRequest;
import fcpad.devices.Hints;
import fcpad.devices.Survey;
import fcpad.devices.Timing;
import fcpad.formats.Recording;
import java.io.File;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    header = "Draw the waveform, with each bit labelled and the findings marked.",
    description =
        "Draws one frame or a range of time, in the terminal or as .svg; or writes an .html page"
            + " for the whole capture. Left to choose, it shows the first frame with an error, else"
            + " with a warning, else with a button pressed. Where it finds no controller it draws"
            + " the channels as they are.",
    footer = {
      "  fcpad plot capture.sr --frame 75",
      "  fcpad plot capture.sr --from 1.25s --to 1.3s -o polls.svg",
      "  fcpad plot replay.sr --expect movie.fm2",
      "  fcpad plot capture.sr -o report.html"
    },
    exitCodeList = {ExitStatus.HELP_DONE, ExitStatus.HELP_NO_TRAFFIC, ExitStatus.HELP_FAILED})
final class PlotCommand extends Subcommand {
  @Parameters(paramLabel = "CAPTURE", description = NamedCapture.HELP)
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      description = "The file to write, .svg or .html. Default: text on stdout.")
  @Nullable String output;

  @Mixin PlotFlags view = new PlotFlags();

  @Option(names = "--raw", order = 6, description = "Draw every channel, and decode nothing.")
  boolean raw;

  @Option(
      names = "--width",
      paramLabel = "COLUMNS",
      order = 7,
      description = "The width of the text. Default: COLUMNS, else the terminal's, else 80.")
  @Nullable Integer width;

  @Option(names = "--ascii", order = 8, description = "Draw the text without box characters.")
  boolean ascii;

  @Option(names = "--expect", paramLabel = "FILE", order = 9, description = ExpectedFile.HELP)
  @Nullable String expect;

  @Mixin WiringFlags wiring = new WiringFlags();
  @Mixin ReadFlags reading = new ReadFlags();

  @Override
  int run(Console console) {
    check();
    Hints hints = wiring.hints(devices);
    OutputFile out =
        output == null
            ? null
            : new OutputFile(output, expect == null ? List.of(file) : List.of(file, expect));
    try (ExpectedFile expected =
            ExpectedFile.read(expect, List.of(file), reading.options(), hints, console);
        NamedCapture input = reading.open(file, console)) {
      try {
        return plot(console, input, hints, expected, out);
      } catch (BadRequest e) {
        throw new Failure(input.name(), e);
      }
    }
  }

  private void check() {
    view.check();
    if (output != null && !writes(".svg") && !writesPage()) {
      throw new Failure(output + ": the name must end in .svg or .html");
    } else if (width != null && (width < Plot.LEAST_WIDTH || width > Plot.MOST_WIDTH)) {
      throw new Failure("--width must be from " + Plot.LEAST_WIDTH + " to " + Plot.MOST_WIDTH);
    } else if (output != null && (width != null || ascii)) {
      throw new Failure("--width and --ascii are for text, and do not go with -o");
    } else if (raw && (view.framed() || writesPage() || expect != null)) {
      throw new Failure(
          "--raw decodes nothing, so it does not go with --frame, --port, --expect or .html");
    }
  }

  private boolean writes(String ending) {
    return output != null && output.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private boolean writesPage() {
    return writes(".html") || writes(".htm");
  }

  private int plot(
      Console console,
      NamedCapture input,
      Hints hints,
      @Nullable ExpectedFile expected,
      @Nullable OutputFile out) {
    Recording recording = raw ? input.readAllChannels(console) : input.read(console);
    Remarks remarks = new Remarks(console, input);
    // A picture is for posting, and the folders above the file are the user's own business.
    String title = new File(input.name()).getName();
    PlotRequest part = view.view(recording);
    if (raw) {
      remarks.warnings(recording);
      draw(Plot.raw(recording, part), title, out, console, remarks);
      return ExitStatus.DONE;
    }
    CheckedCapture capture = ExpectedFile.check(recording, hints, expected, remarks);
    Survey survey = capture.survey();
    if (out != null && writesPage()) {
      ReportPage page =
          new ReportPage(capture, part, title, Remarks.format(recording), timing(survey));
      console.progress().stage("writing " + output);
      out.write(page::write);
    } else {
      draw(Plot.of(capture, part), title, out, console, remarks);
    }
    return ExitStatus.of(survey);
  }

  private static List<ReportPage.Table> timing(Survey survey) {
    if (!survey.recording().header().timed()) {
      String none = "The file has none: give its sample rate with --rate.";
      return List.of(new ReportPage.Table("Timing", List.of(), List.of(none)));
    }
    return Timing.of(survey).stream()
        .map(
            timing ->
                new ReportPage.Table(
                    "Timing of port " + timing.port(),
                    TimingPrinter.table(timing),
                    TimingPrinter.summary(timing)))
        .toList();
  }

  private void draw(
      Plot plot, String title, @Nullable OutputFile out, Console console, Remarks remarks) {
    if (plot.choice() != null) {
      remarks.say("showing " + plot.choice() + " (override: --frame, --from, --to)");
    }
    if (out != null) {
      out.write(stream -> stream.write(plot.svg(title).getBytes(UTF_8)));
    } else {
      Terminal terminal = console.terminal();
      plot.text(
              width != null ? width : terminal.width(),
              ascii || !terminal.canShow(Plot.BOX_CHARACTERS),
              terminal.hasColour())
          .forEach(console::println);
    }
  }
}
