package fcpad.devices.sega;

import static fcpad.formats.Time.NS;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.RoleAssignment;
import fcpad.devices.bus.Undersampling;
import fcpad.devices.bus.Wiring;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;
import java.util.List;

/** Finds a Genesis pad: a select line, and lines that follow it both ways. */
final class GenesisFinder {
  static final PortFinder FINDER =
      (channels, devices) -> new GenesisFinder(channels, devices).find();

  /** In bits: a select line that two others follow down, in bursts at the video's rate. */
  private static final double SCANNED = -24;

  private static final List<Role> PAD =
      List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4, Role.PIN6, Role.PIN9);

  private final Channels channels;
  private final List<Device> devices;
  private final RoleAssignment roster;
  private final boolean asked;
  private final boolean told;

  private GenesisFinder(Channels channels, List<Device> devices) {
    this.channels = channels;
    this.devices = devices;
    roster = new RoleAssignment(channels, Role.DE9);
    asked = devices.stream().anyMatch(device -> channels.isAskedFor(device.id()));
    told = asked || roster.isTold();
  }

  private List<Proposal> find() {
    if (!told && !channels.named(Role.LATCH).isEmpty()) {
      return List.of();
    }
    int th = roster.has(Role.TH) ? roster.channel(Role.TH) : findSelect();
    if (th < 0 || !channels.moves(th)) {
      return asked && roster.size() > 0 ? List.of(unscanned()) : List.of();
    }
    List<Integer> followers = SelectResponse.of(channels, th);
    if ((followers.isEmpty() && !asked)
        || (!told && SelectResponse.grounded(channels, th, followers).size() < 2)) {
      return List.of();
    }
    roster.give(Role.TH, th);
    String seen =
        "a select line pulses and "
            + (followers.size() == 1 ? "a line follows it" : followers.size() + " lines follow it");
    if (!roster.complete(
        PAD,
        roster.spare().stream()
            .filter(
                channel -> followers.contains(channel) || LineShapes.isSwitch(channels, channel))
            .toList())) {
      return List.of(unmapped(th, followers, seen));
    }
    PortLine select = GlitchLimits.select(channels, th, Role.TH);
    Port port =
        roster.port(
            (channel, role) ->
                role == Role.TH
                    ? select
                    : GlitchLimits.data(channels, channel, role, 4 * select.shortestLow()));
    return List.of(
        RoleAssignment.offer(
            Wiring.of(port, SCANNED, port.hasAll(PAD)), devices, seen, timing(th, followers)));
  }

  private Proposal unscanned() {
    PortNotes notes =
        PortNotes.NONE
            .guess(devices, "its lines are named")
            .remark(
                "TH never moves, or no channel is named for it, so the pad is never scanned;"
                    + " --device sms-pad reads its first page")
            .find(
                Kind.STUCK_LINE,
                channels.recording().start(),
                Role.TH,
                "pulses",
                "none",
                "With TH still, a Genesis pad shows only Up, Down, Left, Right, B and C.");
    return Proposal.undecodable(
        Wiring.of(
            roster.port((channel, role) -> GlitchLimits.raw(channels, channel, role)), 0, false),
        notes);
  }

  private PortNotes timing(int th, List<Integer> followers) {
    PortNotes notes = PortNotes.NONE;
    // A rate inferred from the edges may be just the host's own rhythm.
    if (channels.recording().header().rate() > 0
        && channels.census(th).lows().quantile(0.2) <= channels.sample() * 5 / 4) {
      notes =
          Undersampling.notes(
                  channels,
                  channels.census(th).firstEdge(),
                  Role.TH,
                  devices.get(0).sheet().leastRate(),
                  "Phases are too short to pair with their data")
              .explain(List.of(Kind.FIXED_BIT, Kind.LATE_DATA, Kind.SHORT_POLL, Kind.UNREAD))
              .remark("TH's pulses last only a sample, so the frames cannot be trusted");
    }
    long delay = SelectResponse.delay(channels, th, followers);
    // The official pad takes 83 ns, and clones that mods accept take up to 250.
    if (channels.timed() && delay - channels.sample() > 300 * NS) {
      notes =
          notes.remark(
              "data follows TH after "
                  + Time.format(delay)
                  + ", against about 83 ns from Sega's pad: too slow for some mods and adapters");
    }
    return notes;
  }

  private Proposal unmapped(int th, List<Integer> followers, String seen) {
    boolean marker = SelectResponse.showMarker(channels, th, followers);
    List<String> grounded =
        SelectResponse.grounded(channels, th, followers).stream().map(channels::word).toList();
    PortNotes notes =
        grounded.size() == 2 && !roster.has(Role.PIN3) && !roster.has(Role.PIN4)
            ? PortNotes.NONE.remark(
                Phrases.list(grounded, "and")
                    + " go low with TH, so they are pins 3 and 4 in some order")
            : PortNotes.NONE;
    return roster.unmapped(
        marker ? Genesis.SIX : devices,
        marker ? seen + ", four of them low in each third pulse" : seen,
        Lists.join(List.of(Role.TH), PAD),
        SCANNED,
        notes);
  }

  /** Pins 3 and 4 copy TH, so of the lines that others follow it is the one that moves first. */
  private int findSelect() {
    int best = -1;
    for (int channel :
        channels.moving().size() >= 3 || told ? roster.spare() : List.<Integer>of()) {
      if (SelectResponse.isScanned(channels, channel)
          && SelectResponse.of(channels, channel).size() >= (told ? 1 : 2)
          && (best < 0 || leads(channel, best))) {
        best = channel;
      }
    }
    return best;
  }

  private boolean leads(int channel, int other) {
    long more = channels.recording().edgeCount(channel) - channels.recording().edgeCount(other);
    return more > 0
        || (more == 0 && channels.census(channel).firstEdge() < channels.census(other).firstEdge());
  }
}
