package fcpad.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Hints;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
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
      "  fcpad plot capture.sr -o report.html"
    },
    exitCodeList = {Status.HELP_DONE, Status.HELP_NO_TRAFFIC, Status.HELP_FAILED})
final class PlotCommand extends Subcommand {
  private static final int MOST_WIDTH = 2000;

  /** One change of a stick says little, so this many are shown. */
  private static final int CHANGES_SHOWN = 12;

  @Parameters(
      paramLabel = "CAPTURE",
      description = "A capture file, or - for stdin. Its format is told by content.")
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      description = "The file to write, .svg or .html. Default: text on stdout.")
  @Nullable String output;

  @Mixin ViewFlags view = new ViewFlags();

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

  @Mixin WiringFlags wiring = new WiringFlags();
  @Mixin ReadFlags reading = new ReadFlags();

  @Override
  int run(Console console) {
    check();
    Hints hints = wiring.hints();
    OutputFile out = output == null ? null : new OutputFile(output, List.of(file));
    try (Input input = Input.open(file, reading, console)) {
      try {
        return plot(console, input, hints, out);
      } catch (BadRequest e) {
        throw new Failure(input.name(), e);
      }
    }
  }

  private void check() {
    view.check();
    if (output != null && !writes(".svg") && !writesPage()) {
      throw new Failure(output + ": the name must end in .svg or .html");
    } else if (width != null && (width < TextPlot.LEAST_WIDTH || width > MOST_WIDTH)) {
      throw new Failure("--width must be from " + TextPlot.LEAST_WIDTH + " to " + MOST_WIDTH);
    } else if (output != null && (width != null || ascii)) {
      throw new Failure("--width and --ascii are for text, and do not go with -o");
    } else if (raw && (view.framed() || writesPage())) {
      throw new Failure("--raw decodes nothing, so it does not go with --frame, --port or .html");
    }
  }

  private boolean writes(String ending) {
    return output != null && output.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private boolean writesPage() {
    return writes(".html") || writes(".htm");
  }

  private int plot(Console console, Input input, Hints hints, @Nullable OutputFile out) {
    Recording recording = input.read(console);
    Inferences inferences = new Inferences(console, input);
    // A picture is for posting, and the folders above the file are the user's own business.
    String title = new File(input.name()).getName();
    if (raw) {
      inferences.warnings(recording);
      draw(channels(recording, List.of(), inferences), title, out, console);
      return Status.DONE;
    }
    Survey survey = Survey.of(recording, hints);
    inferences.survey(survey, false);
    if (out != null && writesPage()) {
      Moment first = view.choose(survey);
      Page page = new Page(survey, title, view.range(recording), first);
      console.progress().stage("writing " + output);
      out.write(page::write);
    } else {
      draw(scene(survey, inferences), title, out, console);
    }
    return Inferences.status(survey);
  }

  private Scene scene(Survey survey, Inferences inferences) {
    Recording recording = survey.recording();
    ViewFlags.Range range = view.range(recording);
    if (view.ranged() && survey.nearestFrames().next() != null) {
      return Scenes.range(survey, range.from(), range.to());
    }
    Moment moment = view.choose(survey);
    if (moment == null) {
      return channels(recording, survey.identities(), inferences);
    }
    Frame frame = moment.frame();
    if (!view.framed() && Moment.isChange(frame) && frame.findings().isEmpty()) {
      inferences.say("showing the first changes (override: --frame, --from, --to)");
      return firstChanges(survey, frame.port());
    } else if (view.frame == null) {
      inferences.say("showing " + ViewFlags.reason(frame) + " (override: --frame, --from, --to)");
    }
    return Scenes.frame(recording, survey.identities(), moment);
  }

  private static Scene firstChanges(Survey survey, int port) {
    Recording recording = survey.recording();
    long first = recording.start();
    long last = recording.end();
    Feed<Frame> frames = survey.nearestFrames();
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      if (frame.port() == port && frame.number() == 1) {
        first = frame.time();
      } else if (frame.port() == port && frame.number() > CHANGES_SHOWN) {
        last = frame.time() - 1;
        break;
      }
    }
    return Scenes.range(survey, Math.max(recording.start(), first - (last - first) / 10), last);
  }

  private Scene channels(Recording recording, List<Identity> ports, Inferences inferences) {
    if (view.ranged()) {
      ViewFlags.Range range = view.range(recording);
      return Scenes.raw(recording, ports, range.from(), range.to());
    }
    Scene scene = Scenes.opening(recording, ports);
    if (scene.axis().to() < recording.end()) {
      inferences.say(
          "showing the first edges of "
              + Scenes.span(recording, recording.start(), recording.end())
              + " (override: --from, --to)");
    }
    return scene;
  }

  private void draw(Scene scene, String title, @Nullable OutputFile out, Console console) {
    if (out != null) {
      out.write(stream -> stream.write(SvgPlot.of(scene, title).getBytes(UTF_8)));
      return;
    }
    int columns = width != null ? width : Terminal.width(console);
    TextPlot.lines(
            scene,
            Math.max(TextPlot.LEAST_WIDTH, Math.min(MOST_WIDTH, columns)),
            ascii ? TextPlot.Glyphs.ASCII : TextPlot.Glyphs.BOXES,
            Terminal.hasColour(console))
        .forEach(console::println);
  }
}
