package fcpad.devices.bus.shift;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.bus.shift.poll.DataEdge;
import fcpad.devices.bus.shift.poll.DoubleClock;
import fcpad.devices.bus.shift.poll.Mishap;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.SerialReply;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import fcpad.formats.Time;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds one poll against a shifted device: its levels, its timing and its length. */
public final class PollCheck {
  /** Many hosts read one bit more, to learn from the tail whether a pad is there. */
  private static final int PRESENCE_BITS = 1;

  /** What follows from a mishap, and so is not reported beside it. */
  private static final Set<Kind> CONSEQUENCES =
      EnumSet.of(Kind.FIXED_BIT, Kind.OPPOSITE_DIRECTIONS, Kind.RANGE, Kind.GHOST_KEY);

  private final ShiftDevice device;
  private final Poll poll;
  private final int row;
  private final FrameDraft draft;
  private final @Nullable Mishap mishap;

  public PollCheck(ShiftDevice device, Poll poll, int row, FrameDraft draft) {
    this.device = device;
    this.poll = poll;
    this.row = row;
    this.draft = draft;
    mishap = believed();
  }

  private @Nullable Mishap believed() {
    boolean rejected = !poll.mishaps.isEmpty() && device.rejects(row, poll::sent);
    for (Mishap each : poll.mishaps) {
      boolean believed =
          switch (each.proof()) {
            case CERTAIN -> mends(each) ? rejected || !mayBeValue(each) : rejected && recurs(each);
            case MENDS -> rejected && mends(each);
            case TAIL_ONLY -> rejected && fitsWithoutABit();
          };
      if (believed) {
        return each;
      }
    }
    return null;
  }

  private boolean mends(Mishap each) {
    return each.meant().isEmpty()
        || !device.rejects(row, line -> requireNonNull(each.meant().get(line)));
  }

  /** All low is just another position of a knob, or how some devices idle. */
  private boolean mayBeValue(Mishap each) {
    return (each.meant().isEmpty() && device.idlesLow(each.line(), row))
        || (each.kind() == Kind.NO_RESPONSE
            && device.register(each.line(), row).slot(0) instanceof Slot.Digit);
  }

  /** Whether the fixed levels are in place once some bit is taken to have come twice. */
  private boolean fitsWithoutABit() {
    return IntStream.rangeClosed(1, device.length())
        .anyMatch(
            bit ->
                bit <= poll.bits()
                    && !device.rejects(row, line -> poll.sent(line).withoutRepeatAt(bit)));
  }

  /** Whether a line is stuck from before this poll to the end. */
  public boolean isDead() {
    return mishap != null && mishap.kind() == Kind.STUCK_LINE;
  }

  /** Whether the levels are no reply at all. */
  public boolean isSilent() {
    return isDead()
        || (mishap != null && mishap.meant().isEmpty() && device.rejects(row, poll::sent));
  }

  /** Takes the levels that the host read; false unless they are the whole reply. */
  public boolean take(ShiftDevice.Slots slots) {
    // A slow rise does not change which buttons are down, and its errors are reported bit by bit.
    boolean settled = poll.port().clocking().risesSlowly();
    return take(line -> settled ? poll.sent(line) : SerialReply.read(poll, line), slots);
  }

  /** Takes the levels that the device meant to send. */
  boolean takeMeant() {
    if (mishap != null && mishap.meant().isEmpty()) {
      return false;
    }
    Map<Role, SerialReply> meant = mishap == null ? Map.of() : mishap.meant();
    return take(line -> meant.getOrDefault(line, poll.sent(line)), ShiftRegister::slot);
  }

  private boolean take(Function<Role, SerialReply> replies, ShiftDevice.Slots slots) {
    if (!poll.trusted()) {
      draft.note("clock pulses were lost between samples, so the bits cannot be placed");
      return false;
    } else if (isSilent()) {
      device
          .serialLines()
          .forEach(
              line ->
                  draft.unexplained(line, replies.apply(line).levels().substring(0, poll.bits())));
      return false;
    }
    device.take(poll, row, replies, slots, draft);
    return poll.bits() >= device.length(row);
  }

  /** Adds the findings. {@code wasDead} if a stuck line has been reported already. */
  public void report(boolean wasDead) {
    if (isDead()) {
      draft.note("the line is stuck low");
    }
    if (!poll.trusted() || (isDead() && wasDead)) {
      return;
    }
    if (mishap != null) {
      draft.excuse(CONSEQUENCES);
      MishapWording.report(mishap, device, poll, row, draft);
    }
    if (!isSilent()) {
      reportTiming();
    }
  }

  /** Adds a finding if a row select changed together with the falling strobe. */
  public void reportRace() {
    for (Role select : List.of(Role.OUT1, Role.OUT2)) {
      if (poll.port().has(select)
          && poll.trace(select).latest(poll.fall + poll.race())
              >= Math.max(poll.rise + 1, poll.fall - poll.race())) {
        draft.note("the row changed with the falling latch; read as row " + poll.row());
        draft.find(
            Kind.ROW_RACE,
            poll.fall,
            select,
            null,
            "a steady row as the latch falls",
            "both change together",
            "Hardware loads the old row or a mixture, emulators the new one: keep the row bits in"
                + " the write that lowers the latch.");
        return;
      }
    }
  }

  void reportTiming() {
    DoubleClock doubled = poll.doubleClock();
    if (doubled != null) {
      doubleClock(doubled);
    }
    length(doubled == null ? 0 : doubled.lost());
    for (Role line : mishap != null && mishap.onGlitch() ? Set.<Role>of() : device.serialLines()) {
      edges(poll, line);
      lowAllThrough(line);
      // Where pulses are lost, a strobe with no clocks may have had them all.
      if (!poll.port().clocking().losesPulses()) {
        poll.idle.forEach(idle -> edges(idle, line));
      }
    }
  }

  private void doubleClock(DoubleClock doubled) {
    String sent = device.describe(poll, row, poll::sent);
    String saw = device.describe(poll, row, line -> poll.sent(line).after(doubled));
    String form;
    if (doubled.pulses() >= 4) {
      form = "The console repeated a read as it fetched sampled sound (DPCM, RF Famicom form)";
    } else if (poll.pulse(doubled.first()) > 3 * poll.pulse(doubled.first() + 1) / 2) {
      form = "The console repeated a read as it fetched sampled sound (DPCM, NES form)";
    } else {
      form = "The clock pulsed twice for one read, from ringing or a fetch of sampled sound (DPCM)";
    }
    String outcome = "the pad sent " + sent + ", the game saw " + saw;
    draft.note("extra clock at bit " + doubled.first() + ": " + outcome);
    draft.find(
        Kind.EXTRA_CLOCK,
        poll.clockFall(doubled.first()),
        Role.CLOCK,
        doubled.first(),
        "1 pulse",
        doubled.pulses() + ": " + outcome,
        form
            + ", which deletes "
            + Phrases.count(doubled.lost(), "bit")
            + "; a game must re-read until two polls agree.");
  }

  private void length(int lost) {
    String expected = Phrases.count(device.length(row), "clock");
    if (poll.bits() < device.length(row) && poll.cut()) {
      draft.note("the capture ends inside this poll");
    } else if (poll.bits() < device.length(row)) {
      draft.note("the host read " + poll.bits() + " of " + device.length(row) + " bits");
      draft.find(
          Kind.SHORT_POLL,
          expected,
          String.valueOf(poll.bits()),
          "The host stops early and never sees the later bits; some pads misbehave unless all are"
              + " clocked out.");
    } else if (poll.bits() - lost > device.length(row) + PRESENCE_BITS) {
      Role line = device.serialLines().iterator().next();
      boolean high = poll.trace(line).at(poll.sampleTime(device.length(row)));
      draft.find(
          Kind.OVER_READ,
          expected,
          String.valueOf(poll.bits() - lost),
          high
              ? "The host clocks past the last bit, where the line stays high. That reads as"
                  + " nothing pressed, and a host that expects low there takes this for a longer"
                  + " pad or an empty port."
              : "The host clocks past the last bit, where the line stays low. That reads as buttons"
                  + " pressed and held for ever.");
    }
  }

  private void edges(Poll within, Role line) {
    boolean late = false;
    boolean stray = false;
    for (DataEdge edge : within.edges(line)) {
      if (edge.cause() == DataEdge.Cause.LATE && !late) {
        late = true;
        late(within, line, edge);
      } else if (isStray(edge) && !stray) {
        stray = true;
        draft.find(
            Kind.UNCLOCKED_CHANGE,
            edge.time(),
            line,
            edge.bit(),
            "a steady level",
            "a change "
                + Time.format(edge.delay())
                + " after the last "
                + (edge.bit() == 0 ? "latch" : "clock"),
            "No latch or clock explains it: a loose wire, noise, or a device that shifts or resets"
                + " by itself.");
      }
    }
  }

  private void late(Poll within, Role line, DataEdge edge) {
    draft.note("data settled late at bit " + edge.bit() + ": the host may have read it wrong");
    draft.find(
        Kind.LATE_DATA,
        edge.time(),
        line,
        edge.bit(),
        "data within " + Time.format(within.allowed(edge.bit())),
        "it move after "
            + Time.format(edge.delay())
            + (edge.time() < within.clockRise(edge.bit())
                ? ", with the clock already low"
                : ", with the clock already past"),
        within.port().clocking().risesSlowly()
            ? "The line rises too slowly for this host, which reads a button as pressed that is"
                + " not."
            : "The device is too slow for this host, or shifts on the wrong clock edge, so the host"
                + " gets the previous bit.");
  }

  private void lowAllThrough(Role line) {
    Waveform trace = poll.trace(line);
    if (trace.size() == 0
        && !trace.at(poll.fall)
        && !device.idlesLow(line, row)
        && device.sheet().values().isEmpty()
        && device.rows().size() == 1
        && device.serialLines().size() == 1) {
      draft.note("the line is low all through: every button, or a stuck line");
    }
  }

  private boolean isStray(DataEdge edge) {
    return switch (edge.cause()) {
      case STRAY -> true;
      case CONVERSION -> device.loadsAtStrobe();
      case STROBE -> !device.loadsAtStrobe();
      case SHIFT, LATE, CHATTER -> false;
    };
  }

  /** Whether something went wrong, so that the levels are not the buttons. */
  public boolean isSpoiled() {
    return mishap != null;
  }

  /** A slip that keeps coming back is no play, even where the device fits neither reply. */
  private boolean recurs(Mishap each) {
    return poll.port().clocking().slips() && !each.onGlitch();
  }
}
