package fcpad.devices.compare;

import fcpad.devices.BadRequest;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.identify.Explanation;
import fcpad.devices.movie.CapturedPort;
import fcpad.devices.movie.Pace;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Another capture, as the inputs expected. */
final class ExpectedCapture extends ExpectedInputs {
  private final List<CapturedPort> ports;
  private final boolean timed;

  ExpectedCapture(Explanation capture) {
    ports = CapturedPort.of(capture, false);
    timed = capture.recording().header().timed();
  }

  @Override
  public String device() {
    return ports.stream()
        .map(port -> port.device().id())
        .distinct()
        .collect(Collectors.joining(","));
  }

  @Override
  Set<Integer> ports(CapturedPort captured) {
    return ports.stream().map(CapturedPort::number).collect(Collectors.toSet());
  }

  @Override
  ExpectedRun run(int port, CapturedPort captured, Consumer<String> remarks) {
    Sheet sheet = captured.device().sheet();
    StateTable states = new StateTable(sheet, sheet.buttons());
    StateSequence run = new StateSequence();
    Feed<Frame> frames =
        ports.stream().filter(own -> own.number() == port).findFirst().orElseThrow().frames().get();
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      if (!sheet.buttons().containsAll(frame.inputs().pressed())) {
        throw new BadRequest(
            "it has a "
                + frame.device()
                + ", but the capture has a "
                + sheet.id()
                + "; give --device to hold both to one model");
      }
      run.add(states.number(frame), frame.number(), timed ? frame.time() : 0);
    }
    return new ExpectedRun(states, run, Pace.POLL, "its frame", 0, false);
  }
}
