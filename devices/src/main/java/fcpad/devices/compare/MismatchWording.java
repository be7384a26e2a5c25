package fcpad.devices.compare;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Finding;
import fcpad.devices.Kind;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.identify.ExplainedPort;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Role;

/** Puts the differences between a port's frames and the expected inputs into words. */
final class MismatchWording {
  private final SequencePairing pairing;
  private final StateTable states;
  private final int port;
  private final String unit;
  private final long start;
  private final boolean shifted;

  /** {@code unit} is what the expected inputs are counted in, and {@code start} the capture's. */
  MismatchWording(
      SequencePairing pairing, StateTable states, ExplainedPort port, String unit, long start) {
    this.pairing = pairing;
    this.states = states;
    this.port = port.port().number();
    this.unit = unit;
    this.start = start;
    shifted = isShiftedByOne(requireNonNull(port.device()));
  }

  /** Whether each expected button shows as the one before it on the wire. */
  private boolean isShiftedByOne(Device device) {
    if (!(device instanceof ShiftDevice model)
        || !model.serialLines().contains(Role.DATA)
        || pairing.edits().size() < 2) {
      return false;
    }
    ShiftRegister register = model.register(Role.DATA, 0);
    for (int direction : new int[] {1, -1}) {
      int pressed = 0;
      boolean fits = true;
      for (int i = 0; i < Math.min(pairing.seen().size(), pairing.expected().size()) && fits; i++) {
        pressed += states.isIdle(pairing.expected().state(i)) ? 0 : 1;
        for (int bit = Math.max(0, -direction);
            bit < model.length() - Math.max(0, direction)
                && pairing.seen().state(i) != StateTable.UNSEEN;
            bit++) {
          fits &=
              register.slot(bit).level(states.inputs(pairing.seen().state(i)))
                      == register
                          .slot(bit + direction)
                          .level(states.inputs(pairing.expected().state(i)))
                  || !(register.slot(bit) instanceof Slot.Button);
        }
      }
      if (fits && pressed >= 2) {
        return true;
      }
    }
    return false;
  }

  Finding finding(Alignment.Edit edit) {
    StateSequence seen = pairing.seen();
    int at = Math.min(edit.seen(), seen.size() - 1);
    String frames = edit.length() == 1 ? "a frame of " : edit.length() + " frames, from ";
    Finding.Detail detail =
        switch (edit.type()) {
          case CHANGED ->
              new Finding.Detail(
                  null,
                  null,
                  wanted(edit),
                  describe(seen, at),
                  "The frame differs from the expected inputs.");
          case MISSING ->
              new Finding.Detail(
                  null,
                  null,
                  frames + wanted(edit),
                  edit.seen() == seen.size()
                      ? "the end of the capture"
                      : "it go on to " + describe(seen, at),
                  edit.seen() == seen.size()
                      ? "Frames are missing: the capture ends before the expected inputs do."
                      : "Frames are missing here, or among the equal ones just before: a dropped"
                          + " poll, or less lag.");
          case EXTRA ->
              new Finding.Detail(
                  null,
                  null,
                  edit.expected() == pairing.expected().size()
                      ? "the end of the inputs"
                      : wanted(edit),
                  frames + describe(seen, at),
                  edit.expected() == pairing.expected().size()
                      ? "Frames are extra: the capture goes on after the expected inputs end."
                      : "Frames are extra here, or among the equal ones just before: a doubled"
                          + " poll, or more lag.");
        };
    if (shifted) {
      detail =
          new Finding.Detail(
              null,
              null,
              detail.expected(),
              detail.seen(),
              "The reply is shifted by one bit all through, so each button shows as its"
                  + " neighbour.");
    }
    long number = at < 0 ? 0 : seen.place(at) + (edit.seen() == seen.size() ? 1 : 0);
    return new Finding(Kind.INPUT_MISMATCH, at < 0 ? start : seen.time(at), number, port, detail);
  }

  private String wanted(Alignment.Edit edit) {
    return describe(pairing.expected(), edit.expected())
        + " ("
        + unit
        + pairing.expected().place(edit.expected())
        + ")";
  }

  private String describe(StateSequence run, int index) {
    return run.state(index) == StateTable.UNSEEN
        ? "no reading"
        : states.inputs(run.state(index)).describe();
  }
}
