package fcpad.cli;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.formats.Recording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One picture of a capture, for a terminal or as SVG. */
final class Plot {
  static final int LEAST_WIDTH = 24;
  static final int MOST_WIDTH = 2000;

  /** One change of a stick says little, so this many are shown. */
  private static final int CHANGES_SHOWN = 12;

  private final Scene scene;
  private final @Nullable String choice;

  private Plot(Scene scene, @Nullable String choice) {
    this.scene = scene;
    this.choice = choice;
  }

  static Plot of(Survey survey, View view) {
    Recording recording = survey.recording();
    View.Range range = view.range(recording);
    if (view.ranged() && survey.nearestFrames().next() != null) {
      return new Plot(Scenes.range(survey, range.from(), range.to()), null);
    }
    Moment moment = view.choose(survey);
    if (moment == null) {
      return channels(recording, survey.identities(), view);
    }
    Frame frame = moment.frame();
    if (!view.framed() && Moment.isChange(frame) && frame.findings().isEmpty()) {
      return new Plot(firstChanges(survey, frame.port()), "the first changes");
    }
    return new Plot(
        Scenes.frame(recording, survey.identities(), moment),
        view.frame() == null ? View.reason(frame) : null);
  }

  /** Every channel, with nothing decoded. */
  static Plot raw(Recording recording, View view) {
    return channels(recording, List.of(), view);
  }

  private static Plot channels(Recording recording, List<Identity> ports, View view) {
    if (view.ranged()) {
      View.Range range = view.range(recording);
      return new Plot(Scenes.raw(recording, ports, range.from(), range.to()), null);
    }
    Scene scene = Scenes.opening(recording, ports);
    String whole = Scenes.span(recording, recording.start(), recording.end());
    return new Plot(
        scene, scene.axis().to() < recording.end() ? "the first edges of " + whole : null);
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

  /** What was picked for the user, such as "the first frame with an error"; else null. */
  @Nullable String choice() {
    return choice;
  }

  List<String> text(int width, boolean ascii, boolean colour) {
    return TextPlot.lines(
        scene,
        Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, width)),
        ascii ? TextPlot.Glyphs.ASCII : TextPlot.Glyphs.BOXES,
        colour);
  }

  String svg(String title) {
    return SvgPlot.of(scene, title);
  }
}
