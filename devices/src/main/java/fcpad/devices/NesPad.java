package fcpad.devices;

import java.util.List;

/**
 * The standard controller: one 4021. Nintendo grounds its serial input; most clones leave it high.
 * Source: NESdev wiki, "Standard controller".
 */
final class NesPad extends Shifted {
  static final String BUTTONS = "A B Select Start Up Down Left Right";

  private static final Sheet SHEET =
      new Sheet(
          "nes-pad",
          "NES controller, Famicom controller I",
          Connectors.NES
              + " (ground is the brown wire; on Famicom I latch is orange, clock yellow, data red)",
          List.of(Connectors.NES_LATCH, Connectors.NES_CLOCK, Connectors.NES_DATA),
          "nes",
          Connectors.NES_RATE,
          Text.words(BUTTONS),
          List.of(),
          "a host that clocks past bit 8, to show that only a tail follows",
          true);

  static final List<Device> VARIANTS =
      List.of(
          new NesPad("official, with a low tail", Register.lowTail(Slot.buttons(BUTTONS))),
          new NesPad("clone, with a high tail", Register.highTail(Slot.buttons(BUTTONS))));

  private NesPad(String variant, Register register) {
    super(SHEET, variant, register);
  }

  @Override
  boolean comesInPairs() {
    return true;
  }

  @Override
  List<String> evidence(Port port, Replies replies) {
    boolean high = register(Role.DATA, 0).tail().level(Inputs.IDLE);
    return high
        ? List.of("a host that tests for a low tail takes a clone for a SNES pad or an empty port")
        : List.of();
  }
}
