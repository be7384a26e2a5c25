package fcpad.devices.nintendo.famicom;

import fcpad.devices.Frame;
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
import fcpad.devices.nintendo.nes.NesPad;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import java.util.List;
import java.util.Objects;

/**
 * The Coconuts Japan Pachinko controller: a pad, then a free-running 7-bit converter on a sprung
 * dial. The CPU reads the dial inverted, so on the wire it is plain binary. Source: NESdev wiki,
 * "Coconuts Japan Pachinko Controller".
 */
public final class Pachinko extends ShiftDevice {
  private static final String DIAL = "dial";
  private static final int LEAST_ONCE_USED = 0x03;
  private static final int DEAD_ZONE = 0x06;
  private static final int GAMES_CLAMP = 0x63;

  /** The stop is at about $72 to $74; the margin is assumed, for plastic that gives. */
  private static final int GREATEST = 0x77;

  private static final Sheet SHEET =
      new Sheet(
          "pachinko",
          "Coconuts Japan Pachinko controller",
          Connectors.EXPANSION,
          List.of(
              Connectors.OUT0,
              Connectors.pin(Role.CLOCK, "pin 14"),
              Connectors.pin(Role.DATA, "pin 13 ($4016 D1)")),
          "famicom",
          Connectors.FAMICOM_RATE,
          Phrases.words(NesPad.BUTTONS),
          List.of(new Sheet.Quantity(DIAL, 0, 0x7f, 0x04, false, 0)),
          "16 clocks while the dial is turned",
          false);

  private static final List<Slot> BITS =
      Lists.join(
          Slot.buttons(NesPad.BUTTONS),
          Slot.fixed(
              "L", "id", "Games ignore the dial unless bit 8 is low on the wire (1 to the CPU)."),
          Slot.digits(DIAL, 7, true));

  public static final List<Device> VARIANTS =
      List.of(
          new Pachinko("", ShiftRegister.lowTail(BITS)),
          new Pachinko(
              "as some emulators have it, high after its last bit", ShiftRegister.highTail(BITS)));

  private Pachinko(String variant, ShiftRegister register) {
    super(SHEET, variant, register);
  }

  /** Made for a few games, in Japan only. */
  @Override
  public double rarity() {
    return hasHighTail() ? 7 : 5;
  }

  @Override
  public boolean isHardware() {
    return !hasHighTail();
  }

  @Override
  public void inspect(Poll poll, FrameDraft draft) {
    Integer dial = draft.value(DIAL);
    if (dial == null) {
      return;
    }
    if (dial < LEAST_ONCE_USED) {
      draft.note("dial is in the rest dead zone, at a value seen only before its first turn");
    } else if (dial <= DEAD_ZONE) {
      draft.note("dial is in the rest dead zone");
    } else if (dial > GAMES_CLAMP) {
      draft.note("dial is above $63, where games clamp it");
    }
    if (dial > GREATEST) {
      draft.find(
          Kind.RANGE,
          "dial at most about $74",
          Phrases.hex(dial),
          "The dial cannot turn so far: the value is inverted, reversed or badly scaled.");
    }
  }

  /** At 0 the second byte is just a pad's low tail. */
  @Override
  public double oddness(Frame frame) {
    return Objects.equals(frame.inputs().values().get(DIAL), 0) ? 4 : 0;
  }

  @Override
  public Inputs outOfRange(Inputs inputs) {
    return InputEdits.withValue(inputs, DIAL, 0x7e);
  }
}
