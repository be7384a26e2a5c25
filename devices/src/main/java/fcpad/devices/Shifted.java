package fcpad.devices;

import static java.util.Objects.requireNonNull;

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
abstract non-sealed class Shifted extends Device {
  /** How to look up a bit in a register. */
  interface Slots {
    Slot at(Register register, int bit);
  }

  private final Map<Role, Register> registers;
  private final String variant;

  Shifted(Sheet sheet, String variant, Map<Role, Register> registers) {
    super(sheet);
    this.variant = variant;
    this.registers = new EnumMap<>(registers);
  }

  Shifted(Sheet sheet, String variant, Register register) {
    this(sheet, variant, Map.of(Role.DATA, register));
  }

  final Set<Role> serialLines() {
    return registers.keySet();
  }

  /** What a line sends when OUT2 and OUT1 select {@code row}. */
  Register register(Role line, int row) {
    return requireNonNull(registers.get(line));
  }

  /** The rows that a host selects for one frame. */
  List<Integer> rows() {
    return List.of(0);
  }

  int length() {
    return registers.values().iterator().next().bits().size();
  }

  /** The most bits that a host can usefully read. */
  int longest() {
    return length();
  }

  boolean loadsAtStrobe() {
    return true;
  }

  /** Whether a button beyond a plain pad's eight, held all through, counts against this device. */
  boolean heldIsOdd(Port port, long clocks) {
    return true;
  }

  /** Whether a console usually has the same on both ports. */
  boolean comesInPairs() {
    return side() > 0;
  }

  /** What rules this device out although each poll alone could be its own; or null. */
  @Nullable String objection(Replies replies) {
    return null;
  }

  /** What speaks for this device beyond its bit layout. */
  List<String> evidence(Port port, Replies replies) {
    return List.of();
  }

  /** Reads lines that bypass the register, and adds the device's own notes and findings. */
  void inspect(Poll poll, Draft draft) {}

  /** Drives the lines that bypass the register, and any late load. */
  void playBeside(Cue cue) {}

  @Override
  final void play(Cue cue) {
    Strobes.play(List.of(this), List.of(cue), false);
  }

  @Override
  final Set<Kind> faults() {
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
  final String variant() {
    return variant;
  }

  @Override
  List<Role> needs() {
    List<Role> roles = new ArrayList<>(List.of(Role.LATCH, Role.CLOCK));
    roles.addAll(serialLines());
    return roles;
  }

  @Override
  List<String> layout() {
    List<String> lines = new ArrayList<>();
    registers.forEach(
        (role, register) -> lines.add(role.label(side()) + ": " + register.describe()));
    return lines;
  }

  @Override
  Feed<Frame> read(Port port, Recording recording) {
    Polls polls = new Polls(port.only(uses()), recording);
    return new Feed<>() {
      private long number;

      @Override
      public @Nullable Frame next() {
        Poll poll = polls.next();
        if (poll == null) {
          return null;
        }
        Draft draft = new Draft(sheet(), port.number(), number++, poll.rise);
        take(poll, 0, UnaryOperator.identity(), Register::slot, draft);
        PollCheck.check(Shifted.this, poll, 0, draft);
        return finish(draft, poll.trusted() && poll.bits() >= length(), poll.number);
      }
    };
  }

  /** A poll's frame, if the replies had been changed so; without the checks on its timing. */
  final Frame suppose(Poll poll, int row, UnaryOperator<Reply> change) {
    Draft draft = new Draft(sheet(), poll.port().number(), 0, poll.rise);
    take(poll, row, change, Register::slot, draft);
    return finish(draft, poll.bits() >= length(), poll.number);
  }

  final void take(Poll poll, int row, UnaryOperator<Reply> change, Slots slots, Draft draft) {
    if (!poll.trusted()) {
      draft.note("clock pulses were lost between samples, so the bits cannot be placed");
      return;
    }
    for (Role line : serialLines()) {
      Reply reply = change.apply(Reply.of(poll, line));
      Register register = register(line, row);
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
