package fcpad.devices.nintendo.snes;

import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import java.util.List;
import java.util.Objects;

/**
 * The SNES mouse. Motion is sign and magnitude since the previous poll, low for 1. Source: NESdev
 * wiki, "Super NES Mouse".
 */
public final class SnesMouse extends ShiftDevice {
  private static final String SENSITIVITY = "sensitivity";

  private static final Sheet SHEET =
      new Sheet(
          "snes-mouse",
          "SNES mouse",
          Connectors.SNES,
          Connectors.SNES_PINS,
          "snes",
          Connectors.NES_RATE,
          List.of("Left", "Right"),
          List.of(
              new Sheet.Quantity("dx", -127, 127, 0, true, 0),
              new Sheet.Quantity("dy", -127, 127, 0, true, 0),
              new Sheet.Quantity(SENSITIVITY, 0, 2, 0, false, 0)),
          "32 clocks, with bits 12 to 15 reading HHHL",
          false);

  private static final List<Slot> BITS =
      Lists.join(
          Slot.fixed(
              "HHHHHHHH", "none", "A mouse sends nothing in its first byte: this may be a pad."),
          Slot.buttons("Right Left"),
          Slot.digits(SENSITIVITY, 2, false),
          Slot.fixed(
              "HHHL", "id", "Games know the mouse by the signature HHHL and will not find it."),
          List.of(new Slot.Sign("dy")),
          Slot.digits("dy", 7, false),
          List.of(new Slot.Sign("dx")),
          Slot.digits("dx", 7, false));

  public static final List<Device> VARIANTS =
      List.of(
          new SnesMouse("official, low after its last bit", ShiftRegister.lowTail(BITS)),
          new SnesMouse(
              "clone by Hyperkin, with one low bit and then high",
              ShiftRegister.highTail(
                  Lists.join(
                      BITS,
                      Slot.fixed(
                          "L", Slot.TAIL, "This mouse sends one low bit after its report.")))));

  private SnesMouse(String variant, ShiftRegister register) {
    super(SHEET, variant, register);
  }

  @Override
  public int length() {
    return BITS.size();
  }

  /** Common enough, as an accessory. */
  @Override
  public double rarity() {
    return hasHighTail() ? 5 : 3;
  }

  @Override
  public void inspect(Poll poll, FrameDraft draft) {
    if (poll.strobeClocks > 0 || poll.idle.stream().anyMatch(idle -> idle.strobeClocks > 0)) {
      draft.note("the host clocked while the latch was high, which steps the sensitivity");
    }
    if (Objects.equals(draft.value(SENSITIVITY), 3)) {
      draft.find(
          Kind.RANGE,
          "sensitivity 0 to 2",
          "3",
          "The mouse has only three settings: bits 10 and 11 are stuck or misplaced.");
    }
  }

  @Override
  public Inputs outOfRange(Inputs inputs) {
    return InputEdits.withValue(inputs, SENSITIVITY, 3);
  }
}
