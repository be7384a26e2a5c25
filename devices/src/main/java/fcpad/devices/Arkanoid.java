package fcpad.devices;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Arkanoid Vaus. The strobe only starts a conversion; the register loads when that ends, 1 to 7
 * ms later, so a poll gets the previous one. Its serial input is the count's ninth bit. Source:
 * NESdev wiki, "Arkanoid controller".
 */
final class Arkanoid extends Shifted {
  private static final String KNOB = "knob";
  private static final Slot FIRE = new Slot.Button("Fire", false);

  private static final Sheet SHEET =
      new Sheet(
          "arkanoid",
          "Arkanoid Vaus controller, NES and Famicom",
          Connectors.NES + ", or " + Connectors.EXPANSION,
          List.of(
              Sheet.Pin.of(Role.LATCH, "OUT0; Famicom pin 12"),
              Sheet.Pin.of(Role.CLOCK, "CLK; Famicom pin 9"),
              Sheet.Pin.of(Role.DATA, "D4; Famicom pin 7"),
              Sheet.Pin.of(Role.FIRE, "D3; Famicom pin 13")),
          "nes",
          Connectors.FAMICOM_RATE,
          List.of("Fire"),
          List.of(new Sheet.Quantity(KNOB, 0, 0xff, 0xa0, false, 0)),
          "the knob turned from end to end, as its line moves milliseconds after the strobe and"
              + " never at it",
          false);

  static final List<Device> VARIANTS = List.of(new Arkanoid());

  private Arkanoid() {
    // A script has no ninth bit; the opposite of the first keeps every load visible.
    super(
        SHEET,
        "",
        new Register(
            Slot.digits(KNOB, 8, true), new Slot.Free("ninth", new Slot.Digit(KNOB, 7, false))));
  }

  @Override
  List<Role> uses() {
    return List.of(Role.LATCH, Role.CLOCK, Role.DATA, Role.FIRE);
  }

  @Override
  List<String> layout() {
    return List.of(super.layout().get(0) + " (H = 1)", "fire: Fire");
  }

  @Override
  int longest() {
    return length() + 1;
  }

  @Override
  boolean loadsAtStrobe() {
    return false;
  }

  @Override
  double rarity() {
    return 0.7;
  }

  @Override
  double oddness(Frame frame) {
    // $FF is beyond the usual travel, and is what an idle pad sends.
    if (frame.inputs().value(KNOB) == 0xff) {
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
  @Nullable String objection(Replies replies) {
    for (Replies.Shape shape : replies.shapes()) {
      boolean usual = shape.count >= 5 && 5 * shape.count >= 4 * replies.polls();
      if (usual
          && shape.poll.bits() > longest()
          && tailVaries(Reply.of(shape.poll, Role.DATA).levels())) {
        return "the bits after the knob repeat a pattern, where it has one level or noise";
      }
    }
    return null;
  }

  @Override
  void inspect(Poll poll, Draft draft) {
    if (poll.port().has(Role.FIRE)) {
      long time = poll.sampleTime(0);
      draft.read(Role.FIRE, 0, FIRE, poll.rise, time, poll.trace(Role.FIRE).at(time));
    }
  }

  @Override
  void playBeside(Cue cue) {
    cue.board().set(Role.FIRE, cue.time() - 2 * MS, FIRE.level(cue.inputs()));
    long conversion = 1200 * US + 5600 * US * cue.next().value(KNOB) / 0xff;
    cue.board()
        .set(
            Role.DATA,
            cue.port(),
            cue.time() + conversion,
            register(Role.DATA, 0).slot(0).level(cue.next()));
    cue.board().busyUntil(cue.time() + 8 * MS);
  }

  @Override
  List<String> evidence(Port port, Replies replies) {
    boolean late = replies.share(Move.Cause.CONVERSION) > 0;
    return List.of(
        late
            ? "the line reloads milliseconds after the strobe, as a conversion ends"
            : "the line never answers the strobe itself");
  }
}
