package fcpad.devices.bus.shift;

import fcpad.devices.Kind;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import fcpad.formats.Time;
import java.util.function.UnaryOperator;

/** Holds the timing and the length of a poll against a shifted device. */
public final class PollCheck {
  private final ShiftDevice device;
  private final Poll poll;
  private final FrameDraft draft;

  private PollCheck(ShiftDevice device, Poll poll, FrameDraft draft) {
    this.device = device;
    this.poll = poll;
    this.draft = draft;
  }

  public static void check(ShiftDevice device, Poll poll, int row, FrameDraft draft) {
    if (!poll.trusted()) {
      return;
    }
    PollCheck check = new PollCheck(device, poll, draft);
    DoubleClock doubled = poll.doubleClock();
    if (doubled != null) {
      check.doubleClock(doubled, row);
    }
    check.length(doubled == null ? 0 : doubled.lost());
    for (Role line : device.serialLines()) {
      check.moves(poll, line);
      check.lowAllThrough(line);
      // Where pulses are lost, a strobe with no clocks may have had them all.
      if (!poll.port().clocking().losesPulses()) {
        poll.idle.forEach(idle -> check.moves(idle, line));
      }
    }
  }

  private void doubleClock(DoubleClock doubled, int row) {
    String sent = device.suppose(poll, row, UnaryOperator.identity()).inputs().describe();
    String saw = device.suppose(poll, row, reply -> reply.after(doubled)).inputs().describe();
    String form;
    if (doubled.pulses() >= 4) {
      form = "A DPCM sample fetch repeated the read (RF Famicom form)";
    } else if (poll.pulse(doubled.first()) > 3 * poll.pulse(doubled.first() + 1) / 2) {
      form = "A DPCM sample fetch repeated the read (NES form)";
    } else {
      form = "The clock pulsed twice for one read, as from a DPCM fetch or ringing";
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
    String expected = Phrases.count(device.length(), "clock");
    if (poll.bits() < device.length() && poll.cut()) {
      draft.note("the capture ends inside this poll");
    } else if (poll.bits() < device.length()) {
      draft.note("the host read " + poll.bits() + " of " + device.length() + " bits");
      draft.find(
          Kind.SHORT_POLL,
          expected,
          String.valueOf(poll.bits()),
          "The host stops early and never sees the later bits; some pads misbehave unless all are"
              + " clocked out.");
    } else if (poll.bits() - lost > device.longest()) {
      Role line = device.serialLines().iterator().next();
      boolean high = poll.trace(line).at(poll.sampleTime(device.longest()));
      draft.find(
          Kind.OVER_READ,
          expected,
          String.valueOf(poll.bits() - lost),
          high
              ? "The host clocks past the last bit into a high tail, which reads as nothing"
                  + " pressed; a test of the tail takes this for a longer pad or an empty port."
              : "The host clocks past the last bit into the low tail, which reads as buttons"
                  + " pressed and held for ever.");
    }
  }

  private void moves(Poll within, Role line) {
    boolean late = false;
    boolean stray = false;
    for (DataEdge move : DataEdge.of(within, line)) {
      if (move.cause() == DataEdge.Cause.LATE && !late) {
        late = true;
        draft.note("data settled late at bit " + move.bit() + ": the host may have read it wrong");
        long allowed = within.clockFall(move.bit()) - within.cause(move.bit());
        draft.find(
            Kind.LATE_DATA,
            move.time(),
            line,
            move.bit(),
            "data within " + Time.format(allowed),
            "it move after "
                + Time.format(move.delay())
                + (move.time() < within.clockRise(move.bit())
                    ? ", with the clock already low"
                    : ", with the clock already past"),
            "The device is too slow for this host, or shifts on the wrong clock edge, so the host"
                + " gets the previous bit.");
      } else if (isStray(move) && !stray) {
        stray = true;
        draft.find(
            Kind.UNCLOCKED_CHANGE,
            move.time(),
            line,
            move.bit(),
            "a steady level",
            "a change "
                + Time.format(move.delay())
                + " after the last "
                + (move.bit() == 0 ? "strobe" : "clock"),
            "No strobe or clock explains it: a loose wire, noise, or a device that shifts or resets"
                + " by itself.");
      }
    }
  }

  private void lowAllThrough(Role line) {
    Waveform trace = poll.trace(line);
    if (trace.size() == 0
        && !trace.at(poll.fall)
        && device.sheet().values().isEmpty()
        && device.rows().size() == 1
        && device.serialLines().size() == 1) {
      draft.note("the line is low all through: every button, or a stuck line");
    }
  }

  private boolean isStray(DataEdge move) {
    return move.cause() == DataEdge.Cause.STRAY
        || (move.cause() == DataEdge.Cause.CONVERSION && device.loadsAtStrobe());
  }
}
