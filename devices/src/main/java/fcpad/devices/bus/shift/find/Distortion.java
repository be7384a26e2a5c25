package fcpad.devices.bus.shift.find;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.shift.poll.SerialReply;
import fcpad.devices.wire.Role;
import java.util.List;

/** A fault that changes every reply in the same way. */
enum Distortion implements Suspect.StandingFault {
  /** Level shifters and FPGA cores often work in the CPU's levels. */
  INVERTED(9, "a line that is low for a press", "the opposite in all polls") {
    @Override
    SerialReply undo(SerialReply reply) {
      return new SerialReply(reply.levels().replace('H', 'l').replace('L', 'H').replace('l', 'L'));
    }

    @Override
    String cause(String channels) {
      return "The data line is inverted, as behind an inverting buffer or in CPU levels, and is"
          + " decoded the right way up; if that is meant, give --invert "
          + channels
          + ".";
    }
  },

  FIRST_BIT_LOST(9, "bit n under clock n", "every bit one clock early") {
    @Override
    SerialReply undo(SerialReply reply) {
      return new SerialReply("?" + reply.levels());
    }

    @Override
    String cause(String channels) {
      return "The reply is shifted by one bit: the first is lost, so each button shows as its"
          + " neighbour. The device shifts once too often, as at the falling latch.";
    }
  },

  FIRST_BIT_LATE(16, "bit n under clock n", "every bit one clock late") {
    @Override
    SerialReply undo(SerialReply reply) {
      return new SerialReply(reply.levels().substring(1));
    }

    @Override
    String cause(String channels) {
      return "The reply is shifted by one bit, so each button shows as its neighbour. The first bit"
          + " must be on the line at the latch, before any clock.";
    }
  },

  /** Offered only for a line that moves with the strobe alone, which is most of the proof. */
  UNCLOCKED(2, "data to change from bit to bit", "every bit equal to the first in all polls") {
    @Override
    SerialReply undo(SerialReply reply) {
      return new SerialReply(reply.levels().substring(0, 1));
    }

    @Override
    String cause(String channels) {
      return "No clock reaches the pad, so its first button presses all of them: check the clock"
          + " wire beyond the probe.";
    }
  };

  /** In bits. */
  final double rarity;

  private final String expected;
  private final String seen;

  Distortion(double rarity, String expected, String seen) {
    this.rarity = rarity;
    this.expected = expected;
    this.seen = seen;
  }

  /** The reply that was meant. */
  abstract SerialReply undo(SerialReply reply);

  abstract String cause(String channels);

  /** {@code channels} are the data lines, as {@code --invert} spells them. */
  PortNotes notes(long time, Role data, String channels) {
    if (this == UNCLOCKED) {
      return PortNotes.NONE
          .find(Kind.STUCK_LINE, time, Role.CLOCK, expected, seen, cause(channels))
          .explain(
              List.of(
                  Kind.FIXED_BIT,
                  Kind.OPPOSITE_DIRECTIONS,
                  Kind.RANGE,
                  Kind.NO_RESPONSE,
                  Kind.STUCK_LINE,
                  Kind.UNCLOCKED_CHANGE));
    }
    PortNotes cause =
        this == FIRST_BIT_LOST
            ? PortNotes.NONE.find(
                Kind.DOUBLE_SHIFT,
                time,
                data,
                "no shift before the first clock",
                "one in every poll",
                "The first bit is lost: the device shifts once too often, as when the latch falls.")
            : this == FIRST_BIT_LATE
                ? PortNotes.NONE.find(
                    Kind.MISSED_CLOCK,
                    time,
                    data,
                    "the first bit at the latch",
                    "it come only after a clock, in every poll",
                    "The device runs one clock behind the console.")
                : PortNotes.NONE;
    return cause
        .find(Kind.FIXED_BIT, time, data, expected, seen, cause(channels))
        .explain(
            this == INVERTED
                ? List.of()
                : List.of(
                    Kind.FIXED_BIT,
                    Kind.OPPOSITE_DIRECTIONS,
                    Kind.MISSED_CLOCK,
                    Kind.DOUBLE_SHIFT));
  }
}
