package fcpad.devices.bus.gated;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.RoleAssignment;
import fcpad.devices.bus.SpareChannels;
import fcpad.devices.bus.Wiring;
import fcpad.devices.model.InputEdits;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a gate with a burst of clocks in each of its lows, and the line that answers them. */
final class GateFinder {
  // In bits.

  /** SPI has just this shape, so the pad's own ending and the console's rhythm must decide. */
  private static final double SPI_IS_COMMON = 10;

  private static final double PAD_ENDING = -10;

  /** SPI sends whole bytes. */
  private static final double ODD_COUNT = -4;

  private static final double NAMED_AND_CLOCKED = -30;
  private static final double SWITCH = -2;

  private static final int ENOUGH_READS = 100;
  private static final int FEWEST_UNNAMED_READS = 3;
  private static final int MOST_CLOCKS = 24;
  private static final int MOST_PROBES = 12;

  /** The Amiga's ports cannot hold a level for less than a cycle of their 709 kHz clock. */
  private static final long SHORTEST_PULSE = 1400 * NS;

  private static final long LONGEST_READ = 5 * MS;

  /** What the first reads on three lines come to. */
  private record Tally(
      int lows, int clocked, int oddCounts, int answered, int endings, Cadence cadence) {}

  private final Channels channels;
  private final GatedDevice device;

  GateFinder(Channels channels, GatedDevice device) {
    this.channels = channels;
    this.device = device;
  }

  List<Proposal> find() {
    List<Proposal> proposals = new ArrayList<>();
    for (int gate : candidates(GatedDevice.GATE)) {
      for (int clock : isGate(gate) ? candidates(GatedDevice.CLOCK) : List.<Integer>of()) {
        for (int data : isClock(clock, gate) ? candidates(GatedDevice.DATA) : List.<Integer>of()) {
          if (data != gate && data != clock) {
            offer(gate, clock, data).ifPresent(proposals::add);
          }
        }
      }
    }
    return proposals;
  }

  private List<Integer> candidates(Role role) {
    if (!channels.named(role).isEmpty()) {
      return channels.named(role).subList(0, 1);
    }
    return channels.moving().size() > MOST_PROBES || !channels.timed()
        ? List.of()
        : channels.moving().stream().filter(this::isUnnamed).toList();
  }

  private boolean isUnnamed(int channel) {
    return channels.roles(channel).isEmpty() && !ChannelName.isOfAnotherBus(channels.name(channel));
  }

  private boolean isGate(int channel) {
    PulseCensus census = channels.census(channel);
    long low = census.lows().quantile(0.9);
    return channels.says(channel, GatedDevice.GATE)
        ? channels.moves(channel)
        : low > device.buttonBits() * SHORTEST_PULSE
            && low < LONGEST_READ
            && census.highs().quantile(0.9) > low;
  }

  private boolean isClock(int channel, int gate) {
    Recording recording = channels.recording();
    return channel != gate
        && (channels.says(channel, GatedDevice.CLOCK)
            || (recording.edgeCount(channel) >= 2 * recording.edgeCount(gate)
                && recording.edgeCount(channel) <= 4L * MOST_CLOCKS * recording.edgeCount(gate)));
  }

  private Optional<Proposal> offer(int gate, int clock, int data) {
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    Map.of(GatedDevice.GATE, gate, GatedDevice.CLOCK, clock, GatedDevice.DATA, data)
        .forEach(
            (role, channel) ->
                lines.put(role, GlitchLimits.data(channels, channel, role, SHORTEST_PULSE)));
    Tally tally = tally(channels.port(1, lines));
    boolean named =
        channels.says(gate, GatedDevice.GATE) && channels.says(clock, GatedDevice.CLOCK);
    boolean vouched = named || channels.isAskedFor(device.id());
    boolean ends =
        tally.endings() >= FEWEST_UNNAMED_READS && 4 * tally.endings() >= 3 * tally.lows();
    if (2 * tally.clocked() <= tally.lows()
        || !(ends
            || (vouched && (tally.answered() > 0 || channels.says(data, GatedDevice.DATA))))) {
      return Optional.empty();
    }
    RoleAssignment pins = new RoleAssignment(channels, device.needs());
    lines.forEach((role, line) -> pins.give(role, line.channel()));
    int switches = guessSwitches(pins);
    Port port =
        pins.port(
            (channel, role) ->
                lines.getOrDefault(role, GlitchLimits.contact(channels, channel, role)));
    double cost =
        SPI_IS_COMMON
            + (named ? NAMED_AND_CLOCKED : vouched ? 0 : SpareChannels.cost(channels, port, false))
            + (ends ? PAD_ENDING : 0)
            + (2 * tally.oddCounts() > tally.lows() ? ODD_COUNT : 0)
            + (tally.cadence().frame() > 0 ? Wiring.VIDEO_RHYTHM : 0)
            + SWITCH * switches;
    return Optional.of(
        RoleAssignment.offer(
            Wiring.of(port, cost, true),
            List.of(device),
            "a line gives a burst of clocks each time that another is low",
            tally.answered() > 0 || tally.endings() > 0
                ? pins.guesses()
                : pins.guesses().plus(unanswered())));
  }

  private int guessSwitches(RoleAssignment pins) {
    List<Role> open = pins.missing(List.copyOf(device.switches().keySet()));
    List<Integer> moving =
        SpareChannels.withoutCopies(
            channels,
            pins.spare().stream()
                .filter(channel -> isUnnamed(channel) && LineShapes.isSwitch(channels, channel))
                .toList(),
            List.of());
    pins.guess(open, pins.withIdle(moving, open.size()));
    return Math.min(open.size(), moving.size());
  }

  /** Games try the read on whatever is plugged in. */
  private PortNotes unanswered() {
    if (channels.isAskedFor(device.id())) {
      return PortNotes.NONE;
    }
    String both =
        "the host clocks, but pin 9 never answers: this may be a plain stick, or a "
            + device.id()
            + " that pin 5 or 6 does not reach";
    return PortNotes.NONE
        .doubt(channels.recording().start(), both, "Give --device if it is the second.")
        .explain(List.of(Kind.NO_RESPONSE));
  }

  private Tally tally(Port port) {
    GatedReads reads = new GatedReads(port, channels.recording());
    Cadence cadence = new Cadence();
    int lows = 0;
    int clocked = 0;
    int oddCounts = 0;
    int answered = 0;
    int endings = 0;
    for (GatedReads.Read read = reads.nextLow();
        read != null && lows < ENOUGH_READS;
        read = reads.nextLow()) {
      int rises = read.rises().size();
      lows++;
      if (rises >= device.buttonBits() - 1 && rises <= MOST_CLOCKS) {
        cadence.add(read.fall());
        clocked++;
        oddCounts += rises % Byte.SIZE == 0 ? 0 : 1;
        answered += !read.isFlat() || rises < device.register().bits().size() ? 1 : 0;
        endings += endsLikeThePad(read) ? 1 : 0;
      }
    }
    return new Tally(lows, clocked, oddCounts, answered, endings, cadence);
  }

  /** Whether the read goes on into the tail, and has every fixed level right. */
  private boolean endsLikeThePad(GatedReads.Read read) {
    int shown = read.rises().size() + (read.showsRest() ? 1 : 0);
    for (int bit = device.buttonBits(); bit < shown; bit++) {
      if (read.high(bit) != device.register().slot(bit).level(InputEdits.IDLE)) {
        return false;
      }
    }
    return shown > device.register().bits().size();
  }
}
