package fcpad.devices.bus.direct.find;

import static java.util.Objects.requireNonNull;

import fcpad.devices.bus.PinSearch;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.PressList;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** One device on some channels, in the making: which is which line, at what price, and why. */
final class Placement {
  // In bits.

  /** People who probe a port probe all of it. */
  private static final double UNPROBED = 1;

  /** People clip probes on in the order of the pins, with no gaps. */
  static final double OUT_OF_ORDER = 2;

  /** As a role's name, which the chooser credits. */
  private static final double NAMED_FOR_BUTTON = -6;

  /** The chooser charges this for a name that is usually another pin's. */
  private static final double NAMED_FOR_OTHER_PIN = 2;

  private final Channels channels;
  private final DirectDevice device;
  private final Map<Role, Integer> lines = new EnumMap<>(Role.class);
  private final List<String> evidence = new ArrayList<>();
  private PortNotes notes = PortNotes.NONE;
  private int namedNumber;
  private boolean named;
  private double cost;

  private Placement(Channels channels, DirectDevice device) {
    this.channels = channels;
    this.device = device;
  }

  /** As far as names and {@code --map} go; two if the names are of two ports. */
  static List<Placement> byName(Channels channels, DirectDevice device) {
    for (Role role : device.uses()) {
      if (channels.named(role).stream()
              .map(channel -> channels.port(channel) == 2)
              .distinct()
              .count()
          > 1) {
        return List.of(
            among(channels, device, channel -> channels.port(channel) != 2),
            among(channels, device, channel -> channels.port(channel) == 2));
      }
    }
    return List.of(among(channels, device, channel -> true));
  }

  /** The names of the buttons win over their usual pins where they account for more channels. */
  private static Placement among(Channels channels, DirectDevice device, IntPredicate ours) {
    Placement byPin = new Placement(channels, device);
    byPin.takePins(ours);
    Placement byButton = new Placement(channels, device);
    byButton.takePins(ours.and(channels::isMapped));
    if (byButton.takeButtons(ours)) {
      byButton.takePins(ours);
    }
    return byButton.lines.size() > byPin.lines.size() ? byButton : byPin;
  }

  private void takePins(IntPredicate ours) {
    for (Role role : device.uses()) {
      for (int channel : channels.named(role)) {
        if (ours.test(channel) && !has(role) && !uses(channel)) {
          takeNamed(role, channel);
        }
      }
    }
  }

  /**
   * False unless two are spelt out, since an analyzer may call its channels A and B, or 1 and 2.
   */
  private boolean takeButtons(IntPredicate ours) {
    Map<String, Role> roles = new HashMap<>();
    device
        .switches()
        .forEach((role, slot) -> roles.put(slot.label().toLowerCase(Locale.ROOT), role));
    Map<Role, Integer> found = new EnumMap<>(Role.class);
    for (int channel = 0; channel < channels.recording().channels().size(); channel++) {
      Role role = roles.get(ChannelName.lastWord(channels.name(channel)));
      if (role != null && ours.test(channel) && !has(role) && !channels.isMapped(channel)) {
        found.putIfAbsent(role, channel);
      }
    }
    if (found.values().stream().filter(channel -> !channels.isStock(channel)).count() < 2) {
      return false;
    }
    found.forEach(
        (role, channel) -> {
          takeNamed(role, channel);
          if (!channels.says(channel, role)) {
            cost +=
                NAMED_FOR_BUTTON - (channels.roles(channel).isEmpty() ? 0 : NAMED_FOR_OTHER_PIN);
          }
        });
    return true;
  }

  private void takeNamed(Role role, int channel) {
    lines.put(role, channel);
    named = true;
    namedNumber = Math.max(namedNumber, channels.port(channel));
  }

  DirectDevice device() {
    return device;
  }

  int number() {
    return Math.max(1, namedNumber);
  }

  boolean isNumbered() {
    return namedNumber > 0;
  }

  /** Whether a name or {@code --map} gave any of its lines. */
  boolean isNamed() {
    return named;
  }

  /** Whether the user has said that such a device is there. */
  boolean isVouchedFor() {
    return channels.isAskedFor(device.id())
        || hasPresses()
        || lines.values().stream().anyMatch(channels::isMapped);
  }

  /** Whether {@code --presses} is given, and names only buttons that the device has. */
  boolean hasPresses() {
    PressList presses = channels.presses();
    return presses != null
        && presses.names().stream()
            .allMatch(name -> PressList.button(name, device.buttons()) != null);
  }

  boolean has(Role role) {
    return lines.containsKey(role);
  }

  boolean moves(Role role) {
    return has(role) && channels.moves(channel(role));
  }

  int channel(Role role) {
    return requireNonNull(lines.get(role));
  }

  PortLine line(Role role) {
    return device.line(channels, channel(role), role);
  }

  boolean uses(int channel) {
    return lines.containsValue(channel);
  }

  List<Integer> channels() {
    return List.copyOf(lines.values());
  }

  List<Role> missing(Collection<Role> roles) {
    return roles.stream().filter(role -> !has(role)).toList();
  }

  void give(Role role, int channel) {
    lines.put(role, channel);
  }

  void drop(Role role) {
    lines.remove(role);
  }

  /** Gives the free ones of these roles to the channels, in order, and marks that as a guess. */
  void guess(Collection<Role> roles, List<Integer> unplaced) {
    List<Role> missing = missing(roles);
    for (int i = 0; i < Math.min(missing.size(), unplaced.size()); i++) {
      give(missing.get(i), unplaced.get(i));
    }
    notes = notes.guessPins(missing);
  }

  /**
   * Guesses the switches that have no name. A channel that stays high is a button that nobody
   * pressed, as long as there are buttons to spare.
   */
  void guessSwitches(List<Integer> moving) {
    guessSwitches(device.switches().keySet(), moving);
  }

  void guessSwitches(Collection<Role> inOrder, List<Integer> moving) {
    List<Role> missing = missing(inOrder);
    TreeSet<Integer> taken = new TreeSet<>(moving);
    for (int channel : named && moving.isEmpty() ? List.<Integer>of() : channels.flat()) {
      if (channels.isStock(channel) && channels.startsHigh(channel) && !uses(channel)) {
        if (taken.size() < missing.size()) {
          taken.add(channel);
        } else if (taken.higher(channel) != null && taken.lower(channel) != null) {
          cost += OUT_OF_ORDER;
        }
      }
    }
    guess(missing, List.copyOf(taken));
  }

  /** Of the orders that {@link #guess} left open, takes one that presses no opposite directions. */
  void untangle() {
    Port best = PinSearch.soundest(device, port(), notes.openPins(), channels.recording());
    lines.clear();
    best.lines().forEach((role, line) -> lines.put(role, line.channel()));
  }

  void charge(double bits) {
    cost += bits;
  }

  void explain(String seen) {
    evidence.add(seen);
  }

  void tell(PortNotes more) {
    notes = notes.plus(more);
  }

  double cost() {
    return cost + UNPROBED * missing(device.needs()).size();
  }

  Port port() {
    Map<Role, PortLine> filtered = new EnumMap<>(Role.class);
    lines.keySet().forEach(role -> filtered.put(role, line(role)));
    return channels.port(number(), filtered);
  }

  /** The device on these lines, at its price beyond that of the wiring it is offered on. */
  Suspect suspect(double beyondWiring, List<String> objections) {
    List<String> missing = missing(device.needs()).stream().map(Role::label).toList();
    PortNotes all =
        missing.isEmpty()
            ? notes
            : notes.remark(
                (named ? "no channel is named for " : "no channel was found for ")
                    + Phrases.list(missing, "or")
                    + ", so what "
                    + (missing.size() > 1 ? "they carry" : "it carries")
                    + " is not reported");
    return Suspect.of(device, port(), beyondWiring, Lists.join(objections, evidence)).with(all);
  }
}
