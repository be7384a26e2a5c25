package fcpad.devices.bus.select.find;

import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Select lines and data lines that go together as one port.
 *
 * @param best the device that suits them best, and how well
 * @param devices every device that may be on them
 * @param cost of the wiring, in bits, without its channels' names
 * @param guessed the groups of pins that the waveform does not tell apart
 * @param inverted a select line that had to be turned over
 */
record PortFit(
    Port port,
    PinFit best,
    List<SelectDevice> devices,
    double cost,
    List<List<Role>> guessed,
    @Nullable Role inverted,
    List<LineResponse> responses,
    PhaseSample sample) {

  /** About what the chooser will make of it. */
  double estimate() {
    double names = best.names();
    for (Role select : best.device().table().selects()) {
      names += port.has(select) && port.line(select).named() ? PinScorer.NAMED : 0;
    }
    return cost + names + best.misfit() + best.device().rarity() + best.disorder();
  }

  boolean overlaps(Port other) {
    return port.lines().values().stream()
        .anyMatch(line -> DataCandidates.isIn(other, line.channel()));
  }

  PortFit guessing(List<Role> more) {
    return new PortFit(
        port, best, devices, cost, Lists.join(guessed, List.of(more)), inverted, responses, sample);
  }
}
