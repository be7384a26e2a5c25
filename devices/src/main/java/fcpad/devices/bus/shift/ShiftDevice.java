package fcpad.devices.bus.shift;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A device that loads a shift register at the strobe and sends a bit for each clock. */
public abstract class ShiftDevice extends Device {
  /** How to look up a bit in a register. */
  public interface Slots {
    Slot at(ShiftRegister register, int bit);
  }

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

  /** What a line sends when OUT2 and OUT1 select {@code row}. */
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

  /** The most bits that a host can usefully read. */
  public int longest() {
    return length();
  }

  public boolean loadsAtStrobe() {
    return true;
  }

  /** Whether a button beyond a plain pad's eight, held all through, counts against this device. */
  public boolean heldIsOdd(Port port, long clocks) {
    return true;
  }

  /** Whether a console usually has the same on both ports. */
  public boolean comesInPairs() {
    return side() > 0;
  }

  /** What rules this device out although each poll alone could be its own; or null. */
  public @Nullable String objection(ReplyTally replies) {
    return null;
  }

  /** What speaks for this device beyond its bit layout. */
  public List<String> evidence(Port port, ReplyTally replies) {
    return List.of();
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
            Kind.EXTRA_CLOCK,
            Kind.STUCK_LINE,
            Kind.GLITCH,
            Kind.SHORT_POLL,
            Kind.OVER_READ);
    for (Role line : serialLines()) {
      if (register(line, rows().get(0)).firstFixed() >= 0) {
        faults.add(Kind.FIXED_BIT);
      }
    }
    if (rows().size() > 1) {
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
    PollSegmenter polls = new PollSegmenter(port.only(uses()), recording);
    return new Feed<>() {
      private long number;

      @Override
      public @Nullable Frame next() {
        Poll poll = polls.next();
        if (poll == null) {
          return null;
        }
        FrameDraft draft = new FrameDraft(sheet(), port.number(), number++, poll.rise);
        take(poll, 0, UnaryOperator.identity(), ShiftRegister::slot, draft);
        PollCheck.check(ShiftDevice.this, poll, 0, draft);
        return finish(draft, poll.trusted() && poll.bits() >= length(), poll.number);
      }
    };
  }

  /** A poll's frame, if the replies had been changed so; without the checks on its timing. */
  public final Frame suppose(Poll poll, int row, UnaryOperator<SerialReply> change) {
    FrameDraft draft = new FrameDraft(sheet(), poll.port().number(), 0, poll.rise);
    take(poll, row, change, ShiftRegister::slot, draft);
    return finish(draft, poll.bits() >= length(), poll.number);
  }

  public final void take(
      Poll poll, int row, UnaryOperator<SerialReply> change, Slots slots, FrameDraft draft) {
    if (!poll.trusted()) {
      draft.note("clock pulses were lost between samples, so the bits cannot be placed");
      return;
    }
    for (Role line : serialLines()) {
      SerialReply reply = change.apply(SerialReply.of(poll, line));
      ShiftRegister register = register(line, row);
      for (int bit = 0; bit <= poll.bits(); bit++) {
        if (reply.known(bit) && bit < poll.bits()) {
          draft.read(
              line,
              bit,
              slots.at(register, bit),
              poll.cause(bit),
              poll.sampleTime(bit),
              reply.high(bit));
        } else if (reply.known(bit) && poll.showsRest()) {
          draft.rest(
              line,
              bit,
              slots.at(register, bit),
              poll.cause(bit),
              poll.sampleTime(bit),
              reply.high(bit));
        }
      }
    }
    inspect(poll, draft);
  }
}
