package fcpad.devices.bus.gated;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Host;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.ShiftRegister;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.Slot;
import fcpad.devices.model.SynthBoard;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A stick whose two buttons' pins become a clock and a serial line while the gate is low. The first
 * bit shows as the gate falls, and each rising clock shifts.
 */
public abstract class GatedDevice extends Device {
  static final Role GATE = Role.PIN5;
  static final Role CLOCK = Role.PIN6;
  static final Role DATA = Role.PIN9;

  private final Map<Role, Slot> switches = new LinkedHashMap<>();
  private final ShiftRegister register;
  private final Slot onClock;

  /** {@code onClock} is the button that the clock's pin shows while the gate is high. */
  public GatedDevice(
      Sheet sheet, List<Role> lines, List<Slot> slots, ShiftRegister register, Slot onClock) {
    super(sheet);
    this.register = register;
    this.onClock = onClock;
    for (int i = 0; i < lines.size(); i++) {
      switches.put(lines.get(i), slots.get(i));
    }
  }

  /** The buttons that have a line of their own at all times. */
  final Map<Role, Slot> switches() {
    return switches;
  }

  final ShiftRegister register() {
    return register;
  }

  /** How many of the register's bits are buttons; the rest tell it from a plain stick. */
  final int buttonBits() {
    return register.firstFixed();
  }

  @Override
  public final List<Role> needs() {
    return Lists.join(List.copyOf(switches.keySet()), List.of(GATE, CLOCK, DATA));
  }

  @Override
  public final Feed<Frame> read(Port port, Recording recording) {
    return new GatedFrames(this, port, recording);
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    switches.forEach((role, slot) -> lines.add(role.label() + ": " + slot.label() + " when L"));
    lines.add(
        "%s H: %s is %s, and %s is %s"
            .formatted(
                GATE.label(),
                CLOCK.label(),
                onClock.label(),
                DATA.label(),
                register.slot(0).label()));
    lines.add(
        "%s L: before each rise of %s, %s is: %s"
            .formatted(GATE.label(), CLOCK.label(), DATA.label(), register.describe()));
    return lines;
  }

  @Override
  public final Set<Kind> faults() {
    return EnumSet.of(Kind.FIXED_BIT, Kind.GLITCH, Kind.SHORT_POLL, Kind.NO_RESPONSE);
  }

  @Override
  public final void play(Cue cue) {
    SynthBoard board = cue.board();
    Host host = cue.host();
    Inputs inputs = cue.inputs();
    long before = cue.time() - MS;
    switches.forEach((role, slot) -> board.set(role, before, slot.level(inputs)));
    board.set(GATE, before, true);
    board.set(CLOCK, before, onClock.level(inputs));
    board.set(DATA, before, register.slot(0).level(inputs));
    board.set(CLOCK, cue.time() - host.lead(), false);
    board.set(GATE, cue.time(), false);
    int clocks = cue.clocks() > 0 ? cue.clocks() : register.bits().size() + 1;
    long time = cue.time() + host.lead();
    for (int bit = 1; bit <= (cue.fault() == Kind.SHORT_POLL ? buttonBits() / 2 : clocks); bit++) {
      board.set(CLOCK, time, true);
      board.set(CLOCK, time + host.low(), false);
      boolean wrong = cue.fault() == Kind.FIXED_BIT && bit == register.firstFixed();
      Slot slot = register.slot(cue.fault() == Kind.NO_RESPONSE ? 0 : bit);
      board.set(DATA, time + SynthBoard.DELAY, slot.level(inputs) != wrong);
      time += host.period();
    }
    board.set(GATE, time, true);
    board.set(DATA, time + SynthBoard.DELAY, register.slot(0).level(inputs));
    board.set(CLOCK, time + host.lead(), onClock.level(inputs));
    if (cue.fault() == Kind.GLITCH) {
      board.glitch(GATE, time + 2 * host.lead());
    }
    board.busyUntil(time + 2 * MS);
  }
}
