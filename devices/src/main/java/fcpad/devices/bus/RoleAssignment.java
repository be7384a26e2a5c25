package fcpad.devices.bus;

import static java.util.Objects.requireNonNull;

import fcpad.devices.model.Device;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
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
public final class RoleAssignment {
  private final Channels channels;
  private final Map<Role, Integer> given = new EnumMap<>(Role.class);
  private PortNotes guesses = PortNotes.NONE;

  /** Starts from the channels that are named for these roles. */
  public RoleAssignment(Channels channels, Collection<Role> roles) {
    this.channels = channels;
    for (Role role : roles) {
      for (int channel : channels.named(role)) {
        if (!given.containsValue(channel)) {
          given.putIfAbsent(role, channel);
        }
      }
    }
  }

  public int size() {
    return given.size();
  }

  public boolean has(Role role) {
    return given.containsKey(role);
  }

  public boolean moves(Role role) {
    return has(role) && channels.moves(channel(role));
  }

  public int channel(Role role) {
    return requireNonNull(given.get(role));
  }

  public void give(Role role, int channel) {
    given.put(role, channel);
  }

  public List<Role> missing(List<Role> roles) {
    return roles.stream().filter(role -> !has(role)).toList();
  }

  /** The moving channels that have no role yet. */
  public List<Integer> spare() {
    return channels.moving().stream()
        .filter(channel -> !given.containsValue(channel) && !channels.isMapped(channel))
        .toList();
  }

  /**
   * Gives those of these roles that are still free to these channels, in order, since people clip
   * probes on in pin order. Roles or channels may be left over.
   */
  public void guess(List<Role> roles, List<Integer> unassigned) {
    List<Role> missing = missing(roles);
    List<Integer> inOrder = unassigned.stream().sorted().toList();
    for (int i = 0; i < Math.min(missing.size(), inOrder.size()); i++) {
      give(missing.get(i), inOrder.get(i));
    }
    guesses = guesses.guessPins(missing);
  }

  /** What {@link #guess} left open, for the notes of the proposal or the suspect. */
  public PortNotes guesses() {
    return guesses;
  }

  /**
   * These channels, made up to {@code count} with the first unnamed ones that stay high, as the
   * line of a button does that nobody presses.
   */
  public List<Integer> withIdle(List<Integer> moving, int count) {
    List<Integer> all = new ArrayList<>(moving);
    for (int channel : channels.flat()) {
      if (all.size() < count
          && channels.isStock(channel)
          && channels.startsHigh(channel)
          && !given.containsValue(channel)) {
        all.add(channel);
      }
    }
    return all;
  }

  public Port port(BiFunction<Integer, Role, PortLine> filter) {
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    given.forEach((role, channel) -> lines.put(role, filter.apply(channel, role)));
    return channels.port(1, lines);
  }

  /** Offers each device on these lines. {@code seen} is the evidence that led to them. */
  public static Proposal offer(Wiring wiring, List<Device> devices, String seen, PortNotes notes) {
    List<Suspect> suspects = new ArrayList<>();
    for (Device device : devices) {
      List<String> missing =
          device.needs().stream()
              .filter(role -> !wiring.port().has(role))
              .map(Role::label)
              .toList();
      Suspect suspect = Suspect.of(device, wiring.port(), 0, List.of(seen));
      suspects.add(
          missing.isEmpty()
              ? suspect
              : suspect.with(
                  PortNotes.NONE.remark(
                      "no channel is named for "
                          + Phrases.list(missing, "or")
                          + ", so what "
                          + (missing.size() > 1 ? "they carry" : "it carries")
                          + " is not reported")));
    }
    return Proposal.of(wiring, suspects, notes);
  }
}
