package fcpad.devices.bus.shift;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.shift.poll.NeighbouredPolls;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.SerialReply;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A device that loads a shift register at the strobe and sends a bit for each clock. */
public abstract class ShiftDevice extends Device {
  /** How to look up a bit in a register. */
  public interface Slots {
    Slot at(ShiftRegister register, int bit);
  }

  private static final Slot IN_STROBE =
      new Slot.Fixed(
          "id",
          false,
          "This line must be low while the latch is high: games know the device by that.");

  private final Map<Role, ShiftRegister> registers;
  private final String variant;

  public ShiftDevice(Sheet sheet, String variant, Map<Role, ShiftRegister> registers) {
    super(sheet);
    this.variant = variant;
    this.registers = new EnumMap<>(registers);
  }

  public ShiftDevice(Sheet sheet, String variant, ShiftRegister register) {
    this(sheet, variant, Map.of(Role.DATA, register));
  }

  public final Set<Role> serialLines() {
    return registers.keySet();
  }

  /** What a line sends when OUT2 and OUT1, or the I/O pin of a SNES port, select {@code row}. */
  public ShiftRegister register(Role line, int row) {
    return requireNonNull(registers.get(line));
  }

  /** The rows that a host selects for one frame. */
  public List<Integer> rows() {
    return List.of(0);
  }

  public int length() {
    return registers.values().iterator().next().bits().size();
  }

  /** How many bits a host reads in one row. */
  public int length(int row) {
    return length();
  }

  /** Whether its line rests high after the last bit, as most clones' and emulators' do. */
  protected final boolean hasHighTail() {
    return registers.values().iterator().next().tail() instanceof Slot.Fixed fixed && fixed.high();
  }

  /** Whether a line can stay low with nothing pressed, so that this is no sign of a fault. */
  public boolean idlesLow(Role line, int row) {
    return false;
  }

  /** The serial lines that it holds low while the strobe is high, to show that it is there. */
  public Set<Role> lowInStrobe() {
    return Set.of();
  }

  /** Serial lines that no reply can tell apart. */
  public List<Role> lookAlikeLines() {
    return List.of();
  }

  public boolean loadsAtStrobe() {
    return true;
  }

  /** Reads lines that bypass the register, and adds the device's own notes and findings. */
  public void inspect(Poll poll, FrameDraft draft) {}

  /** Drives the lines that bypass the register, and any late load. */
  public void playBeside(Cue cue) {}

  @Override
  public final void play(Cue cue) {
    PollPlayer.play(List.of(cue));
  }

  @Override
  public final Set<Kind> faults() {
    Set<Kind> faults =
        EnumSet.of(
            Kind.LATE_DATA,
            Kind.UNCLOCKED_CHANGE,
            Kind.STUCK_LINE,
            Kind.GLITCH,
            Kind.SHORT_POLL,
            Kind.OVER_READ);
    if (length() >= Byte.SIZE) {
      faults.add(Kind.EXTRA_CLOCK);
    }
    if (length() >= Byte.SIZE
        && !hasHighTail()
        && register(serialLines().iterator().next(), 0).tail() instanceof Slot.Fixed) {
      // Only a low tail shows that the bits have slipped.
      faults.addAll(List.of(Kind.MISSED_CLOCK, Kind.DOUBLE_SHIFT, Kind.NO_RESPONSE));
    }
    for (Role line : serialLines()) {
      if (register(line, rows().get(rows().size() - 1)).firstFixed() >= 0) {
        faults.add(Kind.FIXED_BIT);
      }
    }
    if (uses().contains(Role.OUT1)) {
      faults.add(Kind.ROW_RACE);
    }
    return faults;
  }

  @Override
  public final String variant() {
    return variant;
  }

  @Override
  public List<Role> needs() {
    List<Role> roles = new ArrayList<>(List.of(Role.LATCH, Role.CLOCK));
    roles.addAll(serialLines());
    return roles;
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    registers.forEach(
        (role, register) -> lines.add(role.label(side()) + ": " + register.describe()));
    return lines;
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    Feed<Poll> polls = new NeighbouredPolls(port.only(uses()), recording);
    if (rows().size() > 1) {
      return new RowFrames(this, port, polls);
    }
    return new PollFrames(this, port, polls);
  }

  /** A poll's frame as this device must have meant it, with the faults that it would need. */
  public final Frame suppose(Poll poll, int row) {
    FrameDraft draft = new FrameDraft(sheet(), poll.port().number(), 0, poll.rise);
    PollCheck check = new PollCheck(this, poll, row, draft);
    boolean whole = check.takeMeant();
    check.report(false);
    return finish(draft, whole && rows().size() == 1, poll.number);
  }

  /** The same, if every reply has a fault that {@code undo} takes out. */
  public final Frame supposeDistorted(Poll poll, int row, UnaryOperator<SerialReply> undo) {
    FrameDraft draft = new FrameDraft(sheet(), poll.port().number(), 0, poll.rise);
    if (poll.trusted()) {
      take(poll, row, line -> undo.apply(poll.sent(line)), ShiftRegister::slot, draft);
      new PollCheck(this, poll, row, draft).reportTiming();
    }
    return finish(draft, false, poll.number);
  }

  /** The inputs that these replies would carry, in words. */
  public final String describe(Poll poll, int row, Function<Role, SerialReply> replies) {
    FrameDraft draft = new FrameDraft(sheet(), poll.port().number(), 0, poll.rise);
    take(poll, row, replies, ShiftRegister::slot, draft);
    return draft.inputs().describe();
  }

  /** Whether any of these replies has a fixed level wrong. */
  public final boolean rejects(int row, Function<Role, SerialReply> replies) {
    for (Role line : serialLines()) {
      SerialReply reply = replies.apply(line);
      for (int bit = 0; bit < reply.levels().length(); bit++) {
        if (register(line, row).slot(bit) instanceof Slot.Fixed fixed
            && reply.known(bit)
            && reply.high(bit) != fixed.high()) {
          return true;
        }
      }
    }
    return false;
  }

  public final void take(
      Poll poll, int row, Function<Role, SerialReply> replies, Slots slots, FrameDraft draft) {
    for (Role line : serialLines()) {
      SerialReply reply = replies.apply(line);
      ShiftRegister register = register(line, row);
      for (int bit = 0; bit < reply.levels().length(); bit++) {
        int shown = Math.min(bit, poll.bits());
        if (reply.known(bit) && bit < poll.bits()) {
          draft.read(
              line,
              bit,
              slots.at(register, bit),
              poll.cause(Math.min(bit, poll.shifts())),
              poll.sampleTime(bit),
              reply.high(bit));
        } else if (reply.known(bit) && poll.showsRest()) {
          draft.rest(
              line,
              bit,
              slots.at(register, bit),
              poll.cause(shown),
              poll.sampleTime(shown),
              reply.high(bit));
        }
      }
    }
    for (Role line : poll.fall > poll.rise ? lowInStrobe() : Set.<Role>of()) {
      if (poll.trace(line).at(poll.fall - 1)) {
        draft.rest(line, 0, IN_STROBE, poll.rise, poll.fall - 1, true);
      }
    }
    inspect(poll, draft);
  }
}
