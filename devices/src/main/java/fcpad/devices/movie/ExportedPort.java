package fcpad.devices.movie;

import fcpad.devices.BadRequest;
import fcpad.devices.Cell;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.model.Device;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.PlayerPrefix;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** One port of a movie that is being written: its latest state, and what the movie cannot keep. */
final class ExportedPort {
  private final WritableFormat format;
  private final int number;
  private final Device device;
  private final MoviePort holds;
  private final PadBinding binding;
  private final List<String> kept;
  private final Set<String> lost = new TreeSet<>();
  private Inputs latest = InputEdits.IDLE;
  private long shortPolls;

  ExportedPort(WritableFormat format, int number, Device device) {
    this.format = format;
    this.number = number;
    this.device = device;
    holds =
        format.holds().stream()
            .filter(port -> port.sockets() >= PlayerPrefix.sockets(device).size())
            .filter(port -> new PadBinding(port, device).fits())
            .min(Comparator.comparing(port -> !port.device().equals(device.id())))
            .orElseThrow(() -> refusal(format, number, device.id()));
    binding = new PadBinding(holds, device);
    kept = binding.buttons();
  }

  private static BadRequest refusal(WritableFormat format, int number, String device) {
    return new BadRequest(
        format.name()
            + " holds only "
            + Phrases.list(format.holds().stream().map(MoviePort::device).toList(), "or")
            + ", but port "
            + number
            + " has "
            + device);
  }

  MoviePort holds() {
    return holds;
  }

  /** In the movie's words. */
  Inputs state() {
    return binding.toMovie(latest);
  }

  /**
   * What a short poll did not reach stays as it was. While another device is plugged in, nothing is
   * pressed.
   */
  void take(Frame frame) {
    if (!frame.device().equals(device.id()) && !holds.pad().isPlayedBy(frame.device())) {
      lost.add("the " + frame.device());
      latest = InputEdits.IDLE;
      return;
    }
    Inputs inputs = frame.inputs();
    inputs.pressed().stream().filter(button -> !kept.contains(button)).forEach(lost::add);
    lost.addAll(inputs.values().keySet());
    if (frame.complete()) {
      latest = inputs;
      return;
    }
    List<String> unread = new ArrayList<>(kept);
    unread.removeAll(device.sensors());
    unread.removeAll(frame.cells().stream().filter(Cell::read).map(Cell::label).toList());
    shortPolls += unread.isEmpty() ? 0 : 1;
    unread.retainAll(latest.pressed());
    Map<String, Integer> values = new HashMap<>(latest.values());
    values.putAll(inputs.values());
    latest = InputEdits.withButtons(new Inputs(inputs.pressed(), values), unread);
  }

  void remarkOnLosses(Consumer<String> remarks) {
    if (shortPolls > 0) {
      remarks.accept(
          Phrases.count(shortPolls, "poll")
              + " of port "
              + number
              + " stopped early; the buttons not reached are written as they were before");
    }
    lost.removeAll(holds.pad().valueNames());
    if (!lost.isEmpty()) {
      remarks.accept(
          format.name()
              + " has no place for "
              + Phrases.list(List.copyOf(lost), "or")
              + " of port "
              + number);
    }
  }
}
