package fcpad.devices;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.formats.Time;
import java.util.List;

/**
 * Famicom controller II: no Select or Start, and a microphone on a wire of its own, which toggles
 * while there is sound. Source: NESdev wiki, "Standard controller". The microphone's idle level is
 * undocumented, so only its movement counts.
 */
final class FamicomPad2 extends Shifted {
  /** Mic is pressed if its line moved within about a video frame before the strobe fell. */
  private static final long HEARD = 16 * MS;

  private static final Slot MIC = new Slot.Button("Mic", true);

  private static final Sheet SHEET =
      new Sheet(
          "famicom-pad2",
          "Famicom controller II, with microphone",
          "Famicom internal 6-pin (ground is pin 2, red)",
          List.of(
              Sheet.Pin.of(Role.LATCH, "pin 4, yellow"),
              Sheet.Pin.of(Role.CLOCK, "pin 5, white"),
              Sheet.Pin.of(Role.DATA, "pin 3, orange"),
              Sheet.Pin.of(Role.MIC, "pin 1, brown (optional)")),
          "famicom",
          Connectors.FAMICOM_RATE,
          Text.words("A B Up Down Left Right Mic"),
          List.of(),
          "a press of Select or Start, which it lacks",
          false);

  private static final List<Slot> BITS =
      Lists.join(
          Slot.buttons("A B"),
          Slot.fixed(
              "HH", "none", "Controller II has no Select or Start: this may be a controller I."),
          Slot.buttons("Up Down Left Right"));

  static final List<Device> VARIANTS = List.of(new FamicomPad2());

  private FamicomPad2() {
    super(SHEET, "", Register.lowTail(BITS));
  }

  @Override
  List<Role> uses() {
    return List.of(Role.LATCH, Role.CLOCK, Role.DATA, Role.MIC);
  }

  @Override
  List<String> layout() {
    return List.of(
        super.layout().get(0),
        "mic: Mic, if the line moved in the " + Time.format(HEARD) + " before the poll");
  }

  @Override
  double rarity() {
    return 0.3;
  }

  @Override
  void inspect(Poll poll, Draft draft) {
    if (poll.port().has(Role.MIC) && poll.trace(Role.MIC).latest(poll.fall) > poll.fall - HEARD) {
      draft.press(MIC.label());
    }
  }

  @Override
  void playBeside(Cue cue) {
    if (MIC.level(cue.inputs())) {
      // A 1 kHz tone that ends soon enough for the next frame's poll not to hear it.
      long end = cue.time() - 100 * US;
      for (int edge = 15; edge >= 0; edge--) {
        cue.board().set(Role.MIC, end - 500 * US * edge, edge % 2 == 0);
      }
    }
  }

  @Override
  List<String> evidence(Port port, Replies replies) {
    return List.of(
        port.has(Role.MIC)
            ? "a line is named for its microphone, or moves like one"
            : "nothing on the data line can prove controller II");
  }
}
