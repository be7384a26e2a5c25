package fcpad.devices;

import java.util.List;
import java.util.Objects;

/**
 * The Coconuts Japan Pachinko controller: a pad, then a free-running 7-bit converter on a sprung
 * dial. The CPU reads the dial inverted, so on the wire it is plain binary. Source: NESdev wiki,
 * "Coconuts Japan Pachinko Controller".
 */
final class Pachinko extends Shifted {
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
              Sheet.Pin.of(Role.CLOCK, "pin 14"),
              Sheet.Pin.of(Role.DATA, "pin 13 ($4016 D1)")),
          "famicom",
          Connectors.FAMICOM_RATE,
          Text.words(NesPad.BUTTONS),
          List.of(new Sheet.Quantity(DIAL, 0, 0x7f, 0x04, false, 0)),
          "16 clocks while the dial is turned",
          false);

  private static final List<Slot> BITS =
      Lists.join(
          Slot.buttons(NesPad.BUTTONS),
          Slot.fixed(
              "L", "id", "Games ignore the dial unless bit 8 is low on the wire (1 to the CPU)."),
          Slot.digits(DIAL, 7, true));

  static final List<Device> VARIANTS = List.of(new Pachinko());

  private Pachinko() {
    super(SHEET, "", Register.lowTail(BITS));
  }

  @Override
  void inspect(Poll poll, Draft draft) {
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
          Text.hex(dial),
          "The dial cannot turn so far: the value is inverted, reversed or badly scaled.");
    }
  }

  @Override
  double oddness(Frame frame) {
    // At 0 the second byte is just a pad's low tail.
    if (Objects.equals(frame.inputs().values().get(DIAL), 0)) {
      return 2;
    }
    return frame.has(Kind.RANGE) ? 1.8 : 0;
  }

  @Override
  Inputs outOfRange(Inputs inputs) {
    return inputs.with(DIAL, 0x7e);
  }
}
