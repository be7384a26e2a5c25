package fcpad.devices.compare;

import fcpad.devices.Cell;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.model.Device;
import java.util.List;

/** Finds a reply that comes a bit early or late, so that each button shows as its neighbour. */
final class ShiftedReply {
  /** One press could be any mistake. */
  private static final int LEAST_PRESSES = 2;

  private ShiftedReply() {}

  /** {@code sample} is a whole frame, which gives the order of the bits. */
  static boolean shows(SequencePairing pairing, StateTable states, Frame sample, Device device) {
    List<String> order =
        sample.cells().stream()
            .filter(cell -> cell.read() && cell.line().equals(sample.cells().get(0).line()))
            .map(Cell::label)
            .toList();
    List<String> buttons =
        device.buttons().stream().filter(button -> !device.sensors().contains(button)).toList();
    return pairing.edits().size() >= LEAST_PRESSES
        && order.containsAll(buttons)
        && (fits(pairing, states, order, buttons, 1) || fits(pairing, states, order, buttons, -1));
  }

  private static boolean fits(
      SequencePairing pairing,
      StateTable states,
      List<String> order,
      List<String> buttons,
      int shift) {
    int moved = 0;
    for (int i = 0; i < Math.min(pairing.seen().size(), pairing.expected().size()); i++) {
      if (pairing.seen().state(i) == StateTable.UNSEEN) {
        continue;
      }
      Inputs seen = states.inputs(pairing.seen().state(i));
      Inputs wanted = states.inputs(pairing.expected().state(i));
      for (int bit = Math.max(0, -shift); bit < order.size() - Math.max(0, shift); bit++) {
        if (buttons.contains(order.get(bit)) && buttons.contains(order.get(bit + shift))) {
          boolean down = seen.pressed().contains(order.get(bit));
          if (down != wanted.pressed().contains(order.get(bit + shift))) {
            return false;
          }
          moved += down ? 1 : 0;
        }
      }
    }
    return moved >= LEAST_PRESSES;
  }
}
