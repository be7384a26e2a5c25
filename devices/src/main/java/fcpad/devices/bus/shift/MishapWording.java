package fcpad.devices.bus.shift;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.bus.shift.poll.Mishap;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.model.FrameDraft;

/** Puts a poll's mishap into words. */
final class MishapWording {
  private MishapWording() {}

  static void report(Mishap mishap, ShiftDevice device, Poll poll, int row, FrameDraft draft) {
    if (mishap.kind() == Kind.STUCK_LINE) {
      draft.find(
          Kind.STUCK_LINE,
          poll.rise,
          mishap.line(),
          null,
          "a reply",
          "a line that stays low from here to the end",
          "It is shorted to ground, or the pad lost power or was pulled from a port with no"
              + " pull-up. A console reads this as every button pressed.");
    } else if (mishap.kind() == Kind.NO_RESPONSE) {
      draft.note("the device did not answer this latch pulse");
      draft.find(
          Kind.NO_RESPONSE,
          poll.rise,
          mishap.line(),
          null,
          "a reply to the latch",
          "the line stay low, as after the last poll",
          "The device did not load its buttons, so the game saw all of them pressed: the latch is"
              + " too short or too weak for it, or it was busy.");
    } else {
      slip(mishap, device, poll, row, draft);
    }
  }

  private static void slip(
      Mishap mishap, ShiftDevice device, Poll poll, int row, FrameDraft draft) {
    String saw = "the game saw " + device.describe(poll, row, poll::sent);
    String held = device.describe(poll, row, line -> requireNonNull(mishap.meant().get(line)));
    String outcome =
        mishap.proof() == Mishap.Proof.TAIL_ONLY ? saw : "the pad held " + held + ", " + saw;
    String expected = "one shift for each clock";
    String seen;
    String cause;
    if (mishap.kind() == Kind.MISSED_CLOCK) {
      seen = "the later bits come a clock late";
      cause =
          "The device missed a clock at or before this bit: the pulse is too short for it, or it"
              + " was busy.";
    } else if (mishap.kind() == Kind.UNCLOCKED_CHANGE) {
      expected = "no latch pulse inside a poll";
      seen = "the reply start again";
      cause =
          "The device took a glitch on the latch for a real pulse. That is in the circuit, not in"
              + " the probes: shorten the cable or filter the latch.";
    } else {
      seen = "the later bits come early";
      cause =
          mishap.onGlitch()
              ? "The clock rings, and the device shifts on the glitches too. That is in the"
                  + " circuit, not in the probes: put 100 ohms or so in series with the clock."
              : "The device shifted twice on one clock, at or before this bit: a glitch too brief"
                  + " for the capture to show, or a fault in its logic.";
    }
    draft.note(mishap.kind().id() + " by bit " + mishap.bit() + ": " + outcome);
    draft.find(
        mishap.kind(),
        poll.sampleTime(Math.min(mishap.bit(), poll.bits())),
        mishap.line(),
        mishap.bit(),
        expected,
        seen + ": " + outcome,
        cause);
  }
}
