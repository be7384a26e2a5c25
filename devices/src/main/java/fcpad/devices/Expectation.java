package fcpad.devices;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The inputs that a capture should carry, from a movie or from another capture. */
public final class Expectation {
  private final @Nullable Movie movie;
  private final @Nullable Survey capture;

  private Expectation(@Nullable Movie movie, @Nullable Survey capture) {
    this.movie = movie;
    this.capture = capture;
  }

  public static Expectation of(Movie movie) {
    return new Expectation(movie, null);
  }

  public static Expectation of(Survey capture) {
    return new Expectation(null, capture);
  }

  /** The device that the inputs are known to be for, if the file says. */
  public @Nullable String device() {
    if (capture != null) {
      return capture.ports(false).stream()
          .map(port -> requireNonNull(port.device).id())
          .distinct()
          .collect(Collectors.joining(","));
    }
    return movie != null && movie.format() == Movie.Format.JSONL ? movie.devices() : null;
  }

  /** Whether a device has every button and value that these inputs use. */
  public boolean suits(Survey survey) {
    try {
      for (Attachment port : survey.ports(true)) {
        expected(port, new States(requireNonNull(port.device).sheet()), survey);
      }
      return true;
    } catch (BadRequest e) {
      return false;
    }
  }

  /** The mismatches on the ports that the capture has, the first divergence first. */
  public Feed<Finding> compare(Survey survey, Consumer<String> remarks) {
    List<Comparison> ports = new ArrayList<>();
    for (Attachment port : survey.ports(true)) {
      States states = new States(requireNonNull(port.device).sheet());
      Run expected = expected(port, states, survey);
      if (expected == null) {
        remarks.accept(
            "port " + port.port.number() + " is not in the expected inputs, and is not compared");
      } else {
        ports.add(new Comparison(survey, port, states, expected, movie));
      }
    }
    if (ports.isEmpty() && !survey.ports(true).isEmpty()) {
      throw new BadRequest("it has none of the ports that the capture has");
    }
    if (ports.size() == 2) {
      Comparison.shareGaps(ports.get(0), ports.get(1));
    }
    return Merge.of(ports.stream().map(port -> port.findings(remarks)).toList(), Finding::time);
  }

  private @Nullable Run expected(Attachment port, States states, Survey survey) {
    Device device = requireNonNull(port.device);
    Set<Integer> has =
        movie != null
            ? movie.ports()
            : requireNonNull(capture).ports(false).stream()
                .map(other -> other.port.number())
                .collect(Collectors.toSet());
    // One port against one port: whichever each is called.
    boolean single =
        has.size() == 1
            && survey.ports(true).size() == 1
            && device.side() == 0
            && (movie == null || !movie.ofPads());
    int number = single ? has.iterator().next() : port.port.number();
    if (!has.contains(number)
        && (movie == null
            || movie.format() == Movie.Format.JSONL
            || (device.side() == 0 && !movie.ofPads()))) {
      return null;
    }
    return movie != null
        ? fromMovie(movie, number, device, states)
        : fromCapture(requireNonNull(capture), number, device, states);
  }

  private static Run fromMovie(Movie movie, int port, Device device, States states) {
    List<String> known =
        device.sheet().buttons().stream()
            .filter(button -> !movie.ofPads() || PadByte.holds(button))
            .toList();
    List<Step> steps =
        Binding.bind(movie, Map.of(port, device)).stream()
            .filter(step -> step.ports().containsKey(port))
            .toList();
    Run run = new Run();
    long frame = Host.named("nes").frame();
    long clock = 0;
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      Inputs inputs = requireNonNull(step.ports().get(port));
      int state =
          states.number(
              inputs, !step.complete() && index == steps.size() - 1 ? inputs.pressed() : known);
      Device.Blink blink = movie.format() == Movie.Format.SCRIPT ? device.blink(inputs) : null;
      for (long read = 0; read < (long) step.frames() * step.reads(); read++) {
        long time = step.time() != Step.UNTIMED ? step.time() : clock + read / step.reads() * frame;
        run.add(state, step.place(), time);
        if (blink != null) {
          run.add(states.number(blink.then(), known), step.place(), time);
        }
      }
      clock += step.frames() * frame;
    }
    return device.reportsChanges() ? run.changes() : run;
  }

  private static Run fromCapture(Survey capture, int port, Device device, States states) {
    Run run = new Run();
    Feed<Frame> frames = capture.frames();
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      if (frame.port() == port) {
        if (!device.sheet().buttons().containsAll(frame.inputs().pressed())) {
          throw new BadRequest(
              "it has a "
                  + frame.device()
                  + ", but the capture has a "
                  + device.id()
                  + "; give --device to hold both to one model");
        }
        run.add(
            states.number(frame),
            frame.number(),
            capture.recording().header().timed() ? frame.time() : 0);
      }
    }
    return run;
  }
}
