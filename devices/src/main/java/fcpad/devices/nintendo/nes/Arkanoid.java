package fcpad.devices.nintendo.nes;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Role;
import java.util.List;

/**
 * The Arkanoid Vaus. The strobe only starts a conversion; the register loads when that ends, 1 to 7
 * ms later, so a poll gets the previous one. Its serial input is the count's ninth bit. Source:
 * NESdev wiki, "Arkanoid controller".
 */
public final class Arkanoid extends ShiftDevice {
  private static final String KNOB = "knob";
  private static final Slot FIRE = new Slot.Button("Fire", false);

  private static final Sheet SHEET =
      new Sheet(
          "arkanoid",
          "Arkanoid Vaus controller, NES and Famicom",
          Connectors.NES + ", or " + Connectors.EXPANSION,
          List.of(
              Connectors.pin(Role.LATCH, "OUT0; Famicom pin 12"),
              Connectors.pin(Role.CLOCK, "CLK; Famicom pin 9"),
              Connectors.pin(Role.DATA, "D4; Famicom pin 7"),
              Connectors.pin(Role.FIRE, "D3; Famicom pin 13")),
          "nes",
          Connectors.FAMICOM_RATE,
          List.of("Fire"),
          List.of(new Sheet.Quantity(KNOB, 0, 0xff, 0xa0, false, 0)),
          "the knob turned from end to end, as its line moves milliseconds after the latch and"
              + " never at it",
          false);

  private static final List<Slot> BITS = Slot.digits(KNOB, 8, true);

  /** The travel of any trimmer setting lies within these. */
  private static final int LEAST = 0x0d;

  private static final int GREATEST = 0xfc;

  // A script has no ninth bit; the opposite of the first keeps every load visible.
  public static final List<Device> VARIANTS =
      List.of(
          new Arkanoid(
              "", new ShiftRegister(BITS, new Slot.Free("ninth", new Slot.Digit(KNOB, 7, false)))),
          new Arkanoid("as emulators have it, loading at the latch", ShiftRegister.lowTail(BITS)),
          new Arkanoid("the same, high after its last bit", ShiftRegister.highTail(BITS)));

  private Arkanoid(String variant, ShiftRegister register) {
    super(SHEET, variant, register);
  }

  @Override
  public List<Role> uses() {
    return List.of(Role.LATCH, Role.CLOCK, Role.DATA, Role.FIRE);
  }

  @Override
  public List<String> layout() {
    return List.of(super.layout().get(0) + " (H = 1)", "fire: Fire");
  }

  @Override
  public boolean loadsAtStrobe() {
    return !isHardware();
  }

  @Override
  public boolean isHardware() {
    return register(Role.DATA, 0).tail() instanceof Slot.Free;
  }

  /**
   * Rare; and one that loads at the strobe is just a pad's register, so only the play can show it.
   */
  @Override
  public double rarity() {
    return isHardware() ? 5 : 12;
  }

  @Override
  public double oddness(Frame frame) {
    int knob = frame.inputs().values().getOrDefault(KNOB, LEAST);
    String levels = frame.wire().values().stream().findFirst().orElse("");
    String tail = levels.substring(Math.min(length(), levels.length()));
    // $FF is what an idle pad sends; and what follows the knob varies only as noise, which makes
    // one pulse at most.
    return (knob < LEAST || knob > GREATEST ? 6 : 0)
        + (tail.contains("H") && tail.contains("L") ? 12 : 0)
        + (tail.matches(".*(HL+H+L|LH+L+H).*") ? 12 : 0);
  }

  @Override
  public void inspect(Poll poll, FrameDraft draft) {
    if (poll.port().has(Role.FIRE)) {
      long time = poll.sampleTime(0);
      draft.read(Role.FIRE, 0, FIRE, poll.rise, time, poll.trace(Role.FIRE).at(time));
    }
  }

  @Override
  public void playBeside(Cue cue) {
    cue.board().set(Role.FIRE, cue.time() - 2 * MS, FIRE.level(cue.inputs()));
    if (loadsAtStrobe()) {
      return;
    }
    long conversion = 1200 * US + 5600 * US * InputEdits.valueOf(cue.next(), KNOB) / 0xff;
    cue.board()
        .set(
            Role.DATA,
            cue.port(),
            cue.time() + conversion,
            register(Role.DATA, 0).slot(0).level(cue.next()));
    cue.board().busyUntil(cue.time() + 8 * MS);
  }
}
