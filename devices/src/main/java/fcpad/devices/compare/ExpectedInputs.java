package fcpad.devices.compare;

import static java.util.Objects.requireNonNull;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.identify.Explanation;
import fcpad.devices.model.Device;
import fcpad.devices.model.Hosts;
import fcpad.devices.movie.InputBinding;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.InputStep;
import fcpad.devices.movie.PadByte;
import fcpad.devices.support.MergedFeed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The inputs that a capture should carry, from a movie or from another capture. */
public final class ExpectedInputs implements InputCheck {
  private final @Nullable InputLog movie;
  private final @Nullable Explanation capture;

  private ExpectedInputs(@Nullable InputLog movie, @Nullable Explanation capture) {
    this.movie = movie;
    this.capture = capture;
  }

  public static ExpectedInputs of(InputLog movie) {
    return new ExpectedInputs(movie, null);
  }

  public static ExpectedInputs of(Explanation capture) {
    return new ExpectedInputs(null, capture);
  }

  @Override
  public @Nullable String device() {
    if (capture != null) {
      return capture.ports(false).stream()
          .map(port -> requireNonNull(port.device()).id())
          .distinct()
          .collect(Collectors.joining(","));
    }
    return movie != null && movie.format() == InputLog.Format.JSONL ? movie.devices() : null;
  }

  @Override
  public boolean suits(Explanation survey) {
    try {
      for (ExplainedPort port : survey.ports(true)) {
        expected(port, new StateTable(requireNonNull(port.device()).sheet()), survey);
      }
      return true;
    } catch (BadRequest e) {
      return false;
    }
  }

  @Override
  public Feed<Finding> compare(Explanation survey, Consumer<String> remarks) {
    List<PortComparison> ports = new ArrayList<>();
    for (ExplainedPort port : survey.ports(true)) {
      StateTable states = new StateTable(requireNonNull(port.device()).sheet());
      StateSequence expected = expected(port, states, survey);
      if (expected == null) {
        remarks.accept(
            "port " + port.port().number() + " is not in the expected inputs, and is not compared");
      } else {
        ports.add(new PortComparison(survey, port, states, expected, movie));
      }
    }
    if (ports.isEmpty() && !survey.ports(true).isEmpty()) {
      throw new BadRequest("it has none of the ports that the capture has");
    }
    if (ports.size() == 2) {
      PortComparison.shareGaps(ports.get(0), ports.get(1));
    }
    return MergedFeed.of(
        ports.stream().map(port -> port.findings(remarks)).toList(), Finding::time);
  }

  private @Nullable StateSequence expected(
      ExplainedPort port, StateTable states, Explanation survey) {
    Device device = requireNonNull(port.device());
    Set<Integer> has =
        movie != null
            ? movie.ports()
            : requireNonNull(capture).ports(false).stream()
                .map(other -> other.port().number())
                .collect(Collectors.toSet());
    // One port against one port: whichever each is called.
    boolean single =
        has.size() == 1
            && survey.ports(true).size() == 1
            && device.side() == 0
            && (movie == null || !movie.ofPads());
    int number = single ? has.iterator().next() : port.port().number();
    if (!has.contains(number)
        && (movie == null
            || movie.format() == InputLog.Format.JSONL
            || (device.side() == 0 && !movie.ofPads()))) {
      return null;
    }
    return movie != null
        ? fromMovie(movie, number, device, states)
        : fromCapture(requireNonNull(capture), number, device, states);
  }

  private static StateSequence fromMovie(
      InputLog movie, int port, Device device, StateTable states) {
    List<String> known =
        device.sheet().buttons().stream()
            .filter(button -> !movie.ofPads() || PadByte.holds(button))
            .toList();
    List<InputStep> steps =
        InputBinding.bind(movie, Map.of(port, device)).stream()
            .filter(step -> step.ports().containsKey(port))
            .toList();
    StateSequence run = new StateSequence();
    long frame = Hosts.named("nes").frame();
    long clock = 0;
    for (int index = 0; index < steps.size(); index++) {
      InputStep step = steps.get(index);
      Inputs inputs = requireNonNull(step.ports().get(port));
      int state =
          states.number(
              inputs, !step.complete() && index == steps.size() - 1 ? inputs.pressed() : known);
      Device.Blink blink = movie.format() == InputLog.Format.SCRIPT ? device.blink(inputs) : null;
      for (long read = 0; read < (long) step.frames() * step.reads(); read++) {
        long time =
            step.time() != InputStep.UNTIMED ? step.time() : clock + read / step.reads() * frame;
        run.add(state, step.place(), time);
        if (blink != null) {
          run.add(states.number(blink.then(), known), step.place(), time);
        }
      }
      clock += step.frames() * frame;
    }
    return device.reportsChanges() ? run.changes() : run;
  }

  private static StateSequence fromCapture(
      Explanation capture, int port, Device device, StateTable states) {
    StateSequence run = new StateSequence();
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
