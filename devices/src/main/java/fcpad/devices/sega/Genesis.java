package fcpad.devices.sega;

import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.select.PhaseSegmenter;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.Frames;
import fcpad.devices.model.Slot;
import fcpad.devices.model.SynthBoard;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Genesis pads. TH switches a multiplexer. The six-button pad also counts rising edges of TH, and
 * forgets the count after about 1.5 ms. Sources: Genesis Plus GX, MAME, and the note "Interface
 * Protocol of SEGA GENESIS's 6-Button-Controller".
 */
public final class Genesis extends SelectDevice {
  /** The counter is sure to last this long after the first rise, and to be gone by the other. */
  static final long SOONEST_TIMEOUT = 1100 * US;

  static final long LATEST_TIMEOUT = 1800 * US;

  private static final String THREE_BUTTONS = "Up Down Left Right A B C Start";
  private static final List<Role> PINS =
      List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4, Role.PIN6, Role.PIN9);
  private static final String GROUNDED =
      "Pins 3 and 4 are low while TH is low; without that a console takes this for a Master System"
          + " pad or an empty port.";

  public static final List<Slot> HIGH = Slot.buttons("Up Down Left Right B C");
  public static final List<Slot> LOW =
      Lists.join(
          Slot.buttons("Up Down"), Slot.fixed("LL", "id", GROUNDED), Slot.buttons("A Start"));
  static final List<Slot> MARKER =
      Lists.join(Slot.fixed("LLLL", "id", GROUNDED), Slot.buttons("A Start"));

  /** Sources differ on pins 6 and 9 here. */
  public static final List<Slot> EXTRA =
      Lists.join(Slot.buttons("Z Y X Mode"), free(Slot.buttons("B C")));

  /** All high in the documents, but not reliably so on official pads. */
  static final List<Slot> FOURTH_LOW =
      Lists.join(free(Slot.fixed("HHHH", "id", "")), Slot.buttons("A Start"));

  public static final List<Device> THREE =
      List.of(
          new Genesis(
              "genesis-3",
              "Genesis / Mega Drive 3-button pad",
              THREE_BUTTONS,
              "TH pulsing low, with pins 3 and 4 following it"));
  public static final List<Device> SIX =
      List.of(
          new Genesis(
              "genesis-6",
              "Genesis / Mega Drive 6-button pad",
              THREE_BUTTONS + " X Y Z Mode",
              "three or more quick low pulses of TH, with the pad powered on without Mode held"));

  private Genesis(String id, String name, String buttons, String proof) {
    super(
        new Sheet(
            id,
            name,
            Connectors.DE9,
            Connectors.de9(Lists.join(List.of(Role.TH), PINS)),
            "genesis",
            2_000_000,
            Phrases.words(buttons),
            List.of(),
            proof,
            false),
        List.of(Role.TH),
        PINS);
  }

  private static List<Slot> free(List<Slot> slots) {
    List<Slot> free = new ArrayList<>();
    for (Slot slot : slots) {
      free.add(new Slot.Free("any", slot));
    }
    return free;
  }

  public boolean counts() {
    return sheet().buttons().contains("Mode");
  }

  /** The page after {@code rises} rising edges of TH, if the pad is counting them. */
  public static List<Slot> page(int rises, boolean th, boolean counting) {
    if (th) {
      return counting && rises == 3 ? EXTRA : HIGH;
    }
    return counting && rises == 2 ? MARKER : counting && rises == 3 ? FOURTH_LOW : LOW;
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    return new GenesisFrames(
        this, port, new GenesisScans(new PhaseSegmenter(port, this, recording), port.timed()));
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>(List.of(describe("th H", HIGH), describe("th L", LOW)));
    if (counts()) {
      lines.addAll(
          List.of(
              describe("third low", MARKER),
              describe("the high after it", EXTRA),
              describe("fourth low", FOURTH_LOW)));
    }
    return lines;
  }

  @Override
  public double rarity() {
    return counts() ? 1 : 0;
  }

  /** A missing marker does not rule out six buttons: Mode, held at power-on, hides them. */
  @Override
  public double oddness(Frame frame) {
    return counts() && !frame.complete() ? 2 : 0;
  }

  @Override
  public boolean contradictedBy(Frame frame) {
    return super.contradictedBy(frame) || (!counts() && Frames.has(frame, Kind.FIXED_BIT));
  }

  @Override
  public Set<Kind> faults() {
    Set<Kind> faults = EnumSet.of(Kind.FIXED_BIT, Kind.LATE_DATA, Kind.GLITCH);
    if (counts()) {
      faults.add(Kind.SHORT_POLL);
    }
    return faults;
  }

  @Override
  public void play(Cue cue) {
    long phase = cue.host().period();
    int pulses =
        cue.fault() == Kind.SHORT_POLL ? 1 : cue.clocks() > 0 ? cue.clocks() : counts() ? 4 : 1;
    turn(cue, cue.time() - 500 * US, "H", HIGH, 0);
    for (int pulse = 0; pulse < pulses; pulse++) {
      long fall = cue.time() + 2 * phase * pulse;
      List<Slot> low = new ArrayList<>(page(pulse, false, counts()));
      if (pulse == 0 && cue.fault() == Kind.FIXED_BIT) {
        low.set(2, new Slot.Fixed("id", true, GROUNDED));
      }
      turn(
          cue,
          fall,
          "L",
          low,
          pulse == 0 && cue.fault() == Kind.LATE_DATA ? phase * 2 / 3 : SynthBoard.DELAY);
      turn(cue, fall + phase, "H", page(pulse + 1, true, counts()), SynthBoard.DELAY);
    }
    if (cue.fault() == Kind.GLITCH) {
      cue.board().glitch(Role.TH, cue.board().busy());
    }
    // The counter must time out before the next scan.
    cue.board().busyUntil(cue.board().busy() + LATEST_TIMEOUT + 500 * US);
  }

  @Override
  public PortFinder finder() {
    return GenesisFinder.FINDER;
  }
}
