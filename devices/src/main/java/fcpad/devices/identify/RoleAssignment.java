package fcpad.devices.identify;

import static java.util.Objects.requireNonNull;

import fcpad.devices.model.Device;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The roles of a paged or direct port, as names, the map and the waveform give them out. */
final class RoleAssignment {
  private final Channels probes;
  private final Map<Role, Integer> channels = new EnumMap<>(Role.class);

  /** Starts from the channels that are named for these roles. */
  RoleAssignment(Channels probes, Collection<Role> roles) {
    this.probes = probes;
    for (Role role : roles) {
      for (int channel : probes.named(role)) {
        if (!channels.containsValue(channel)) {
          channels.putIfAbsent(role, channel);
        }
      }
    }
  }

  int size() {
    return channels.size();
  }

  boolean has(Role role) {
    return channels.containsKey(role);
  }

  boolean moves(Role role) {
    return has(role) && probes.moves(channel(role));
  }

  int channel(Role role) {
    return requireNonNull(channels.get(role));
  }

  void give(Role role, int channel) {
    channels.put(role, channel);
  }

  boolean anyMapped() {
    return channels.values().stream().anyMatch(probes::isMapped);
  }

  List<Role> missing(List<Role> roles) {
    return roles.stream().filter(role -> !has(role)).toList();
  }

  /** The moving channels that have no role yet. */
  List<Integer> spare() {
    return probes.moving().stream()
        .filter(channel -> !channels.containsValue(channel) && !probes.isMapped(channel))
        .toList();
  }

  /** Gives the last role to the last of these channels; false if the choice is wider than that. */
  boolean complete(List<Role> roles, List<Integer> unassigned) {
    List<Role> missing = missing(roles);
    if (missing.size() == 1 && unassigned.size() == 1) {
      give(missing.get(0), unassigned.get(0));
      return true;
    }
    return missing.isEmpty() || (unassigned.isEmpty() && missing.size() < roles.size());
  }

  Port port(BiFunction<Integer, Role, PortLine> filter) {
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    channels.forEach((role, channel) -> lines.put(role, filter.apply(channel, role)));
    return probes.port(1, lines);
  }

  /** Says what was recognised, and the {@code --map} line that would complete it. */
  Attachment unmapped(List<Device> devices, String seen, List<Role> roles) {
    Attachment attachment =
        new Attachment(port((channel, role) -> GlitchLimits.raw(probes, channel, role)));
    attachment.standing = Attachment.Standing.UNMAPPED;
    for (Device device : devices) {
      attachment.offer(device, List.of(seen));
    }
    List<String> map = new ArrayList<>();
    for (Role role : roles) {
      map.add(role.label() + "=" + (has(role) ? probes.word(channel(role)) : "?"));
    }
    String open =
        Phrases.list(
            spare().stream()
                .map(
                    channel ->
                        probes.word(channel).equals(probes.name(channel))
                            ? probes.name(channel)
                            : channel + " (" + probes.name(channel) + ")")
                .toList(),
            "and");
    attachment.remarks.add(
        "this looks like "
            + Phrases.list(devices.stream().map(Device::id).toList(), "or")
            + ", as "
            + seen
            + "; but no waveform can tell which pin is which");
    attachment.advice.add(
        "Name the channels, or complete this and drop what was not probed: --map "
            + String.join(",", map)
            + (open.isEmpty() ? "" : " (still to place: " + open + ")"));
    return attachment;
  }
}
