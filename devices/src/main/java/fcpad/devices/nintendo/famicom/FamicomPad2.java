package fcpad.devices.nintendo.famicom;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.List;

/**
 * Famicom controller II: no Select or Start, and a microphone on a wire of its own, which toggles
 * while there is sound. Source: NESdev wiki, "Standard controller". The microphone's idle level is
 * undocumented, so only its movement counts.
 */
public final class FamicomPad2 extends ShiftDevice {
  /** Mic is pressed if its line moved within about a video frame before the strobe fell. */
  private static final long HEARD = 16 * MS;

  private static final Slot MIC = new Slot.Button("Mic", true);

  private static final Sheet SHEET =
      new Sheet(
          "famicom-pad2",
          "Famicom controller II, with microphone",
          "Famicom internal 6-pin (ground is pin 2, red)",
          List.of(
              Connectors.pin(Role.LATCH, "pin 4, yellow"),
              Connectors.pin(Role.CLOCK, "pin 5, white"),
              Connectors.pin(Role.DATA, "pin 3, orange"),
              Connectors.pin(Role.MIC, "pin 1, brown (optional)")),
          "famicom",
          Connectors.FAMICOM_RATE,
          Phrases.words("A B Up Down Left Right Mic"),
          List.of(),
          "a press of Select or Start, which it lacks",
          false);

  private static final List<Slot> BITS =
      Lists.join(
          Slot.buttons("A B"),
          Slot.fixed(
              "HH", "none", "Controller II has no Select or Start: this may be a controller I."),
          Slot.buttons("Up Down Left Right"));

  public static final List<Device> VARIANTS = List.of(new FamicomPad2());

  private FamicomPad2() {
    super(SHEET, "", ShiftRegister.lowTail(BITS));
  }

  @Override
  public List<String> sensors() {
    return List.of(MIC.label());
  }

  @Override
  public List<Role> uses() {
    return List.of(Role.LATCH, Role.CLOCK, Role.DATA, Role.MIC);
  }

  @Override
  public List<String> layout() {
    return List.of(
        super.layout().get(0),
        "mic: Mic, if the line moved in the " + Time.format(HEARD) + " before the poll");
  }

  /** It is wired into the console, and is the same as any pad until its microphone is heard. */
  @Override
  public double rarity() {
    return 4;
  }

  @Override
  public void inspect(Poll poll, FrameDraft draft) {
    if (poll.port().has(Role.MIC) && poll.trace(Role.MIC).latest(poll.fall) > poll.fall - HEARD) {
      draft.press(MIC.label());
    }
  }

  @Override
  public void playBeside(Cue cue) {
    if (MIC.level(cue.inputs())) {
      // A 1 kHz tone that ends soon enough for the next frame's poll not to hear it.
      long end = cue.time() - 100 * US;
      for (int edge = 15; edge >= 0; edge--) {
        cue.board().set(Role.MIC, end - 500 * US * edge, edge % 2 == 0);
      }
    }
  }
}
