package fcpad.devices.identify;

import fcpad.devices.Kind;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Says why a capture has no frames. */
final class Silence {
  static final String NO_DATA =
      "the host polls, but no data line moves: an empty port, a stuck line or an untouched clone"
          + " pad";
  static final String PRESS =
      "Capture again while pressing a button, with a probe on the data pin.";

  private Silence() {}

  /**
   * {@code low} if the data line is known, and low; {@code fault} unless it may simply not be
   * probed.
   */
  static Attachment noReply(Attachment attachment, HostHabits host, boolean low, boolean fault) {
    attachment.remarks.add(
        low
            ? "the host polls, but data is stuck low: a stuck line, or an empty port with no"
                + " pull-up; an untouched clone pad would be high"
            : NO_DATA);
    attachment.advice.add(PRESS);
    if (fault) {
      attachment.pattern(
          Kind.STUCK_LINE,
          host.firstClock(),
          Role.DATA,
          "a reply",
          low ? "a line that is always low" : "no line that answers",
          low
              ? "It is shorted to ground, or the port is empty or unpowered and has no pull-up. A"
                  + " console reads this as every button pressed."
              : "The data line is stuck low, or is not probed.");
    }
    return attachment;
  }

  static Attachment deadRegister(Attachment attachment, HostHabits host, Role role, boolean high) {
    attachment.remarks.add("this looks like a power-pad whose " + role.label() + " never moves");
    attachment.advice.add("If it is another device, give its line with --map data=CHANNEL.");
    attachment.pattern(
        Kind.STUCK_LINE,
        host.firstClock(),
        role,
        "a reply",
        "a line that is always " + (high ? "high" : "low"),
        "A Power Pad answers on both D3 and D4: that line's wire or register is dead, or its probe"
            + " is off.");
    return attachment;
  }

  /** What to say when no finder found a port. */
  static Attachment explain(Channels probes) {
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    for (Role role : List.of(Role.LATCH, Role.CLOCK, Role.DATA)) {
      // Among a simulator's hundreds of signals, some are called load and clk by chance.
      for (int channel : probes.named(role)) {
        if (probes.recording().channels().size() <= 32 || probes.isMapped(channel)) {
          lines.putIfAbsent(role, GlitchLimits.raw(probes, channel, role));
        }
      }
    }
    for (int channel : probes.moving()) {
      if (probes.timed()
          && probes.moving().size() <= 2
          && probes.census(channel).strobesEachFrame()
          && probes.roles(channel).isEmpty()) {
        lines.putIfAbsent(Role.LATCH, GlitchLimits.raw(probes, channel, Role.LATCH));
      }
    }
    Attachment attachment = new Attachment(probes.port(1, lines));
    if (hasThinnedClock(probes)) {
      return Undersampling.unreadable(probes, attachment, probes.recording().start());
    }
    boolean strobes =
        lines.containsKey(Role.LATCH) && probes.moves(attachment.port.line(Role.LATCH).channel());
    boolean clocks =
        lines.containsKey(Role.CLOCK) && probes.moves(attachment.port.line(Role.CLOCK).channel());
    if (strobes && !clocks && (lines.containsKey(Role.CLOCK) || probes.moving().size() <= 2)) {
      stuck(
          probes,
          attachment,
          Role.CLOCK,
          "The latch pulses but the clock never does: it is stuck, not probed, or too brief for"
              + " this sample rate. A pad with no clock shows its first button for all.");
    } else if (clocks && !strobes && lines.containsKey(Role.LATCH)) {
      stuck(
          probes,
          attachment,
          Role.LATCH,
          "The clock pulses but the latch never does, so the pad never loads its buttons and no"
              + " poll can be framed.");
    } else {
      attachment.port = probes.port(1, Map.of());
      attachment.remarks.add(
          probes.moving().isEmpty()
              ? "no controller traffic: no channel ever changes"
              : "no controller traffic: no lines move like the latch and clock, select lines or"
                  + " switches of a known port");
      attachment.advice.add(
          "Check the ground, the probes and the sample rate (fcpad devices ID lists them), or name"
              + " the lines with --map.");
    }
    return attachment;
  }

  /** One line strobes briefly once a video frame, and another is only ever low for one sample. */
  private static boolean hasThinnedClock(Channels probes) {
    return probes.timed()
        && probes.moving().stream().anyMatch(channel -> Undersampling.thins(probes, channel))
        && probes.moving().stream().map(probes::census).anyMatch(PulseCensus::strobesEachFrame);
  }

  private static void stuck(Channels probes, Attachment attachment, Role role, String cause) {
    attachment.remarks.add("no polls: the " + role.label() + " never moves");
    attachment.pattern(Kind.STUCK_LINE, probes.recording().start(), role, "pulses", "none", cause);
  }
}
