package fcpad.devices.bus.shift.find;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Undersampling;
import fcpad.devices.bus.Wiring;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Hosts;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Proposes shifted ports of which a line is missing or misbehaves, so that no poll can be read. */
final class PartialPorts {
  /** In bits: one line that keeps to the video and has the shape of a pad's. */
  private static final double ONE_LINE = -2;

  /** In bits: two such lines, in step with each other. */
  private static final double TWO_LINES = -6;

  /** In bits, against what the names say: any design has signals called load and clk. */
  private static final double NAMES_ALONE = 8;

  /** With more lines than this moving, some will pass for part of a port by chance. */
  private static final int FEW = 4;

  private final Channels channels;
  private final List<Proposal> proposals = new ArrayList<>();

  private PartialPorts(Channels channels) {
    this.channels = channels;
  }

  static List<Proposal> propose(Channels channels) {
    PartialPorts ports = new PartialPorts(channels);
    boolean few = channels.moving().size() <= FEW;
    for (int channel : channels.moving()) {
      if (channels.says(channel, Role.LATCH)
          || (few && channels.timed() && channels.census(channel).strobesEachFrame())) {
        ports.fromLatch(channel);
      }
      if (channels.says(channel, Role.CLOCK) || (few && channels.roles(channel).isEmpty())) {
        ports.fromClock(channel);
      }
    }
    return ports.proposals;
  }

  private void fromLatch(int latch) {
    List<Integer> clocks = channels.named(Role.CLOCK);
    long start = channels.recording().start();
    boolean video = channels.timed() && channels.census(latch).strobesEachFrame();
    if (video && channels.moving().stream().anyMatch(channel -> isThinned(channels, channel))) {
      add(Map.of(Role.LATCH, latch), TWO_LINES, thinned(channels, start));
    } else if (clocks.isEmpty() ? channels.moving().size() <= 2 : !channels.moves(clocks.get(0))) {
      add(
          clocks.isEmpty()
              ? Map.of(Role.LATCH, latch)
              : Map.of(Role.LATCH, latch, Role.CLOCK, clocks.get(0)),
          video || channels.moving().size() <= 2 ? ONE_LINE : NAMES_ALONE,
          PortNotes.NONE
              .remark("no polls: the clock never moves")
              .find(
                  Kind.STUCK_LINE,
                  start,
                  Role.CLOCK,
                  "pulses",
                  "none",
                  "The latch pulses but the clock never does: it is stuck, not probed, or too brief"
                      + " for this sample rate. A pad with no clock shows its first button for"
                      + " all."));
    }
  }

  private void fromClock(int clock) {
    List<Integer> latches = channels.named(Role.LATCH);
    long start = channels.recording().start();
    if (channels.says(clock, Role.CLOCK) && !latches.isEmpty() && !channels.moves(latches.get(0))) {
      add(
          Map.of(Role.LATCH, latches.get(0), Role.CLOCK, clock),
          NAMES_ALONE,
          PortNotes.NONE
              .remark("no polls: the latch never moves")
              .find(
                  Kind.STUCK_LINE,
                  start,
                  Role.LATCH,
                  "pulses",
                  "none",
                  "The clock pulses but the latch never does, or is too weak to cross the"
                      + " threshold, so the pad never loads its buttons and no poll can be"
                      + " framed."));
      return;
    }
    ClockBursts bursts = new ClockBursts(channels, clock);
    if (!bursts.areLikePolls() || channels.moving().size() > 4 * FEW) {
      return;
    }
    List<Integer> others = channels.moving().stream().filter(channel -> channel != clock).toList();
    for (int channel : others) {
      if (bursts.areFollowedBy(channel) && !channels.says(channel, Role.LATCH)) {
        add(
            Map.of(Role.CLOCK, clock, Role.DATA, channel),
            TWO_LINES,
            noLatch(bursts, " and " + channels.name(channel) + " follows it"));
      } else if (bursts.areInsideHighsOf(channel)) {
        add(
            Map.of(Role.CLOCK, clock, Role.LATCH, channel),
            TWO_LINES + 1,
            PortNotes.NONE
                .remark("no polls: every clock comes while the latch is high")
                .find(
                    Kind.NO_RESPONSE,
                    start,
                    Role.LATCH,
                    "a latch that falls before the first clock",
                    "every clock while it is high",
                    "A pad cannot shift while the latch is high, so every bit is its first button:"
                        + " the host holds the latch too long, or it is inverted."));
      }
    }
    if (others.isEmpty()) {
      add(Map.of(Role.CLOCK, clock), ONE_LINE, noLatch(bursts, ""));
    }
  }

  private PortNotes noLatch(ClockBursts bursts, String data) {
    return PortNotes.NONE
        .remark(
            "this looks like a pad's port with no latch: "
                + channels.name(bursts.channel())
                + " gives bursts of "
                + bursts.usualPulses()
                + " clocks"
                + data
                + ", but no latch pulse comes before them")
        .advise(
            "Put a probe on the latch too. If there is one, the latch is too weak to cross the"
                + " analyzer's threshold, and perhaps the pad's.");
  }

  /**
   * Whether no pulse of a line spans two samples, at a rate that must miss some of an NES's clock.
   */
  static boolean isThinned(Channels channels, int channel) {
    Quantiles lows = channels.census(channel).lows();
    return channels.sample() > Hosts.named("nes").low()
        && lows.count() > 0
        && lows.greatest() <= channels.sample() * 5 / 4;
  }

  static PortNotes thinned(Channels channels, long time) {
    return PortNotes.NONE
        .remark("a line pulses like a latch, but most of the clock seems lost between samples")
        .advise("Capture again at " + Time.formatRate(Connectors.FAMICOM_RATE) + " or more.")
        .plus(
            Undersampling.notes(
                channels,
                time,
                Role.CLOCK,
                Connectors.NES_RATE,
                "Too many pulses are lost to read any poll"));
  }

  private void add(Map<Role, Integer> roles, double cost, PortNotes notes) {
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    roles.forEach((role, channel) -> lines.put(role, GlitchLimits.raw(channels, channel, role)));
    if (roles.entrySet().stream()
        .allMatch(line -> channels.mayBe(line.getValue(), line.getKey()))) {
      proposals.add(Proposal.undecodable(Wiring.of(channels.port(1, lines), cost, false), notes));
    }
  }
}
