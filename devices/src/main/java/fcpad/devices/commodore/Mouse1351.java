package fcpad.devices.commodore;

import static fcpad.formats.Time.US;

import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.direct.ChargeTimer;
import fcpad.devices.bus.direct.PulseDevice;
import fcpad.devices.bus.direct.TimedPulses;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.InputEdits;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Time;
import java.util.List;

/**
 * The Commodore 1351 mouse. It waits for the SID's dump, and drives each pot line high after 320 +
 * 2p us, where p is its position modulo 64. It keeps time by its own clock, so only differences
 * count. Sources: VICE, MAME, the mouse's manual.
 */
public final class Mouse1351 extends PulseDevice {
  private static final long LEAST = 320 * US;
  private static final long STEP = 2 * US;
  private static final int POSITIONS = 64;
  private static final long WRAP = POSITIONS * STEP;

  /** Its clock's error, and the SID's: it stops driving 480 us after the fall. */
  private static final long SLACK = 34 * US;

  /** In bits: no knob jumps from one end of this range to the other. */
  private static final double WRAPS = -8;

  /** In bits: a knob that is turned seldom keeps within this range. */
  private static final double KEEPS_WITHIN = -1;

  private static final Sheet SHEET =
      new Sheet(
          "commodore-1351",
          "Commodore 1351 mouse",
          Connectors.ATARI_DE9,
          List.of(
              Connectors.pin(Role.PIN9, "pin 9, X"),
              Connectors.pin(Role.PIN5, "pin 5, Y"),
              Connectors.pin(Role.PIN6, "pin 6, left button"),
              Connectors.pin(Role.PIN1, "pin 1, right button")),
          "c64",
          2_000_000,
          List.of("Left", "Right"),
          List.of(
              new Sheet.Quantity("dx", -31, 31, 0, true, 0),
              new Sheet.Quantity("dy", -31, 31, 0, true, 0)),
          "a long move of the mouse, or a button pressed",
          false);

  public static final List<Device> VARIANTS = List.of(new Mouse1351());

  private Mouse1351() {
    super(
        SHEET, ChargeTimer.SID_LOOP, List.of(Role.PIN9, Role.PIN5), List.of(Role.PIN6, Role.PIN1));
  }

  /** Its position counts upwards, and dy downwards. */
  private static int sign(Role line) {
    return line == Role.PIN5 ? -1 : 1;
  }

  private static boolean isInRange(long width) {
    return width >= LEAST - SLACK && width <= LEAST + WRAP + SLACK;
  }

  /** Follows one axis from cycle to cycle. */
  private final class Position implements Gauge {
    private final Role line;
    private long counted = Edges.NONE;

    Position(Role line) {
      this.line = line;
    }

    @Override
    public void take(TimedPulses.Pulse pulse, FrameDraft draft) {
      long change =
          counted == Edges.NONE
              ? 0
              : Math.floorMod(pulse.width() - counted + WRAP / 2, WRAP) - WRAP / 2;
      // The lowest bit that the SID reads is noise, so half a step is no motion.
      int steps = (int) ((Math.abs(change) + STEP / 4) / STEP) * Long.signum(change);
      if (isInRange(pulse.width())) {
        counted = counted == Edges.NONE ? pulse.width() : counted + steps * STEP;
      } else {
        steps = 0;
        draft.find(
            Kind.RANGE,
            pulse.end(),
            line,
            null,
            "a low time of about 320 to 448 us",
            Time.format(pulse.width()),
            "The mouse missed the start of the SID's cycle or is out of time; or these are"
                + " paddles.");
      }
      draft.measure(line, valueOn(line).name(), sign(line) * steps, pulse.start(), pulse.end());
    }
  }

  @Override
  protected Gauge gauge(Role line) {
    return new Position(line);
  }

  @Override
  public double price(List<Long> widths) {
    int outside = 0;
    boolean moves = false;
    boolean wraps = false;
    for (int i = 0; i < widths.size(); i++) {
      long change = i == 0 ? 0 : Math.abs(widths.get(i) - widths.get(i - 1));
      outside += isInRange(widths.get(i)) ? 0 : 1;
      moves |= Math.abs(widths.get(i) - widths.get(0)) > 2 * STEP;
      wraps |= change > WRAP * 3 / 4 && change <= WRAP;
    }
    if (4 * outside > widths.size()) {
      return Suspect.RULED_OUT;
    }
    return wraps ? WRAPS : moves && outside == 0 ? KEEPS_WITHIN : 0;
  }

  /** A first cycle goes before the script's, to say where the mouse starts. */
  @Override
  public void play(Cue cue) {
    for (Role line : timedLines()) {
      if (!cue.board().isDriven(line, 1)) {
        playPulse(cue, line, cue.time() - readingPeriod(cue.host()), widthAt(0));
      }
    }
    super.play(cue);
  }

  @Override
  protected long width(Role line, Cue cue) {
    long travel =
        cue.board()
            .travel(
                line, (long) sign(line) * InputEdits.valueOf(cue.inputs(), valueOn(line).name()));
    return cue.fault() == Kind.RANGE && line == Role.PIN9 ? LEAST - 2 * SLACK : widthAt(travel);
  }

  private static long widthAt(long travel) {
    return LEAST + STEP * Math.floorMod(POSITIONS / 2 + travel, POSITIONS);
  }

  /** It is the pulse that is out of range; see {@link #width}. */
  @Override
  public Inputs outOfRange(Inputs inputs) {
    return inputs;
  }

  @Override
  public double rarity() {
    return 2.5;
  }

  @Override
  public List<String> layout() {
    return Lists.join(
        super.layout(),
        List.of(
            "A low time is about 320 + 2p us, where p is the position modulo 64; up is positive on"
                + " the wire.",
            "The first cycle only gives the start. In joystick mode the mouse is an"
                + " atari-joystick.",
            "That a pulse ends by 480 us rests on one source."));
  }
}
