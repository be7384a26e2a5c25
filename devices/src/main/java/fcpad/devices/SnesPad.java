package fcpad.devices;

import java.util.List;

/** The SNES controller: two 4021s in a chain. Sources: fullsnes; NESdev wiki, "SNES controller". */
final class SnesPad extends Shifted {
  private static final String BUTTONS = "B Y Select Start Up Down Left Right A X L R";

  private static final Sheet SHEET =
      new Sheet(
          "snes-pad",
          "SNES controller",
          Connectors.SNES,
          Connectors.SNES_PINS,
          "snes",
          1_000_000,
          Text.words(BUTTONS),
          List.of(),
          "16 clocks while A, X, L or R is pressed and released",
          true);

  private static final List<Slot> BITS =
      Lists.join(
          Slot.buttons(BUTTONS),
          Slot.fixed(
              "HHHH",
              "id",
              "A pad's four ID bits are high; with one low, games take it for another device."));

  static final List<Device> VARIANTS =
      List.of(
          new SnesPad("official, with a low tail", Register.lowTail(BITS)),
          new SnesPad("clone, with a high tail", Register.highTail(BITS)));

  private SnesPad(String variant, Register register) {
    super(SHEET, variant, register);
  }

  @Override
  boolean heldIsOdd(Port port, long clocks) {
    return !port.clocking().snesAutoRead();
  }

  @Override
  boolean comesInPairs() {
    return true;
  }

  @Override
  List<String> evidence(Port port, Replies replies) {
    return port.clocking().snesAutoRead()
        ? List.of("the host has the timing of the SNES's auto-read")
        : List.of();
  }
}
