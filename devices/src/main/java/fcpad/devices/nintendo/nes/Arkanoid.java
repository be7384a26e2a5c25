package fcpad.devices.nintendo.nes;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Frame;
import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.DataEdge;
import fcpad.devices.bus.shift.Poll;
import fcpad.devices.bus.shift.ReplyTally;
import fcpad.devices.bus.shift.SerialReply;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
          "the knob turned from end to end, as its line moves milliseconds after the strobe and"
              + " never at it",
          false);

  public static final List<Device> VARIANTS = List.of(new Arkanoid());

  private Arkanoid() {
    // A script has no ninth bit; the opposite of the first keeps every load visible.
    super(
        SHEET,
        "",
        new ShiftRegister(
            Slot.digits(KNOB, 8, true), new Slot.Free("ninth", new Slot.Digit(KNOB, 7, false))));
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
  public int longest() {
    return length() + 1;
  }

  @Override
  public boolean loadsAtStrobe() {
    return false;
  }

  @Override
  public double rarity() {
    return 0.7;
  }

  @Override
  public double oddness(Frame frame) {
    // $FF is beyond the usual travel, and is what an idle pad sends.
    if (InputEdits.valueOf(frame.inputs(), KNOB) == 0xff) {
      return 4;
    }
    // What follows the knob varies only as noise, which no game reads.
    return tailVaries(frame.wire().values().stream().findFirst().orElse("")) ? 2 : 0;
  }

  private boolean tailVaries(String levels) {
    String tail = levels.substring(Math.min(length(), levels.length()));
    return tail.contains("H") && tail.contains("L");
  }

  @Override
  public @Nullable String objection(ReplyTally replies) {
    for (ReplyTally.Shape shape : replies.shapes()) {
      boolean usual = shape.count >= 5 && 5 * shape.count >= 4 * replies.polls();
      if (usual
          && shape.poll.bits() > longest()
          && tailVaries(SerialReply.of(shape.poll, Role.DATA).levels())) {
        return "the bits after the knob repeat a pattern, where it has one level or noise";
      }
    }
    return null;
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
    long conversion = 1200 * US + 5600 * US * InputEdits.valueOf(cue.next(), KNOB) / 0xff;
    cue.board()
        .set(
            Role.DATA,
            cue.port(),
            cue.time() + conversion,
            register(Role.DATA, 0).slot(0).level(cue.next()));
    cue.board().busyUntil(cue.time() + 8 * MS);
  }

  @Override
  public List<String> evidence(Port port, ReplyTally replies) {
    boolean late = replies.share(DataEdge.Cause.CONVERSION) > 0;
    return List.of(
        late
            ? "the line reloads milliseconds after the strobe, as a conversion ends"
            : "the line never answers the strobe itself");
  }
}
