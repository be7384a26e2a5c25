package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;

import fcpad.devices.bus.select.HostRoutine;
import fcpad.devices.bus.select.Levels;
import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways in which channels could be the select lines of a family, by their names and pulses. */
final class SelectChoices {
  /** With more moving channels than an analyzer has, a capture is a simulator's dump. */
  static final int MANY_CHANNELS = 32;

  /** No host reads a cable in less time than this. */
  private static final long SHORTEST_PHASE = 700 * NS;

  /** Two pulses, as one is any reset. */
  private static final int FEWEST_EDGES = 4;

  /** Hosts differ from the routine by up to this factor in how often each line moves. */
  private static final double LEEWAY = 2.6;

  /** Of unnamed channels, only so many are tried. */
  private static final int MOST_UNNAMED = 16;

  private static final int MOST_CHOICES = 400;

  private final Channels channels;
  private final boolean dump;
  private final Map<Integer, PortLine> lines = new HashMap<>();
  private @Nullable List<Integer> unnamed;
  private @Nullable LeadingChannels leaders;

  SelectChoices(Channels channels) {
    this.channels = channels;
    dump = channels.moving().size() > MANY_CHANNELS;
  }

  /** Ports with select lines only. */
  List<Port> of(DeviceFamily family) {
    List<Port> ports = new ArrayList<>();
    extend(family, new int[family.selects().size()], 0, ports);
    return ports;
  }

  private void extend(DeviceFamily family, int[] chosen, int line, List<Port> ports) {
    if (line == chosen.length) {
      Port port = port(family.selects(), chosen);
      if (isDriven(family, port)) {
        ports.add(port);
      }
      return;
    }
    for (int channel : candidates(family, line)) {
      chosen[line] = channel;
      if (ports.size() < MOST_CHOICES && suitsEarlier(family, chosen, line)) {
        extend(family, chosen, line + 1, ports);
      }
    }
  }

  /** Whether the lines move, and none only answers another channel, unless one write moves both. */
  private boolean isDriven(DeviceFamily family, Port port) {
    boolean moves = false;
    for (Map.Entry<Role, PortLine> select : port.lines().entrySet()) {
      int channel = select.getValue().channel();
      int line = family.selects().indexOf(select.getKey());
      moves |= channels.moves(channel);
      List<Integer> leading =
          select.getValue().named() ? List.of() : leaders().of(channel, port.lines().size() == 1);
      boolean written =
          leading.stream().anyMatch(leader -> DataCandidates.isIn(port, leader))
              && family.devices().stream()
                  .anyMatch(device -> device.table().routine().neverMovesAlone(line));
      if (!leading.isEmpty() && !written) {
        return false;
      }
    }
    return moves;
  }

  private LeadingChannels leaders() {
    leaders = leaders != null ? leaders : new LeadingChannels(channels, unnamed());
    return leaders;
  }

  /** Channels for one select line; -1 leaves it out. */
  private List<Integer> candidates(DeviceFamily family, int line) {
    Role role = family.selects().get(line);
    List<Integer> named = channels.named(role);
    for (int channel : named) {
      if (channels.isMapped(channel)) {
        return List.of(channel);
      }
    }
    List<Integer> candidates = new ArrayList<>(named);
    if (named.isEmpty() || dump) {
      candidates.addAll(unnamed());
      if (family.devices().stream()
          .anyMatch(device -> Levels.has(device.table().enables().lines(), line))) {
        candidates.add(-1);
      }
    }
    return candidates;
  }

  private boolean suitsEarlier(DeviceFamily family, int[] chosen, int line) {
    for (int earlier = 0; earlier < line && chosen[line] >= 0; earlier++) {
      if (chosen[earlier] == chosen[line]
          || (chosen[earlier] >= 0 && !keepPace(family, chosen, earlier, line))) {
        return false;
      }
    }
    return true;
  }

  /** Whether two channels move about as often, one beside the other, as some routine has them. */
  private boolean keepPace(DeviceFamily family, int[] chosen, int one, int other) {
    if (!channels.roles(chosen[one]).isEmpty() && !channels.roles(chosen[other]).isEmpty()) {
      return Math.max(1, channels.port(chosen[one])) == Math.max(1, channels.port(chosen[other]))
          || channels.port(chosen[one]) * channels.port(chosen[other]) == 0;
    } else if (!channels.moves(chosen[one]) || !channels.moves(chosen[other])) {
      return true;
    }
    Recording recording = channels.recording();
    double seen =
        (double) recording.edgeCount(chosen[one]) / (double) recording.edgeCount(chosen[other]);
    for (SelectDevice device : family.devices()) {
      HostRoutine routine = device.table().routine();
      double usual = (double) routine.edges(one) / routine.edges(other);
      if (seen <= usual * LEEWAY && seen >= usual / LEEWAY) {
        return true;
      }
    }
    return false;
  }

  private List<Integer> unnamed() {
    if (unnamed == null) {
      unnamed = new ArrayList<>();
      for (int channel : channels.timed() ? channels.moving() : List.<Integer>of()) {
        if (unnamed.size() < MOST_UNNAMED && isUnnamed(channel) && pulsesLikeASelect(channel)) {
          unnamed.add(channel);
        }
      }
    }
    return unnamed;
  }

  private boolean isUnnamed(int channel) {
    return channels.roles(channel).isEmpty()
        && !ChannelName.isOfAnotherBus(channels.name(channel))
        && !(dump && channels.isBusBit(channel));
  }

  private boolean pulsesLikeASelect(int channel) {
    if (channels.recording().edgeCount(channel) < FEWEST_EDGES) {
      return false;
    }
    PulseCensus census = channels.census(channel);
    long low = census.lows().quantile(0.7);
    long high = census.highs().quantile(0.7);
    return Math.min(low, high) >= SHORTEST_PHASE
        && Math.min(census.lows().quantile(0.3), census.highs().quantile(0.3)) < Cadence.BURST
        && (!dump || census.periods().greatest() > MS);
  }

  private Port port(List<Role> selects, int[] chosen) {
    Map<Role, PortLine> port = new EnumMap<>(Role.class);
    int number = 1;
    for (int line = 0; line < chosen.length; line++) {
      int channel = chosen[line];
      if (channel >= 0) {
        Role role = selects.get(line);
        port.put(
            role,
            channels.says(channel, role)
                ? GlitchLimits.select(channels, channel, role)
                : lines.computeIfAbsent(channel, key -> GlitchLimits.select(channels, key, role)));
        number = Math.max(number, channels.port(channel));
      }
    }
    return channels.port(number, port);
  }
}
