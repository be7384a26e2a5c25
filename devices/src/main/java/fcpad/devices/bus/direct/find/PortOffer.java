package fcpad.devices.bus.direct.find;

import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.SpareChannels;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.Wiring;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.bus.direct.QuadratureDevice;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes one proposal of the devices that are rivals for a port. */
final class PortOffer {
  /** In bits: the buttons that {@code --presses} names are this device's. */
  private static final double PRESSES_FIT = -12;

  /** In bits: the lines' shapes are so much against a rival that it is not worth naming. */
  private static final double FAR_BEHIND = 11;

  /**
   * In bits, moved from the wiring to its suspects. The lines have one device's own shape, so odd
   * play is less of a reason to suppose a device that nobody has modelled.
   */
  private static final double OWN_LINES = -6;

  /** With this many switches closed at once, no hand is at work: the pull-ups have no supply. */
  private static final int TOO_MANY_CLOSED = 4;

  private PortOffer() {}

  static Proposal of(Channels channels, List<Placement> rivals) {
    Port port = allLines(channels, rivals);
    List<Double> costs = new ArrayList<>();
    List<List<String>> objections = new ArrayList<>();
    for (Placement rival : rivals) {
      List<String> unused = new ArrayList<>();
      for (PortLine line : port.lines().values()) {
        if (channels.moves(line.channel()) && !rival.uses(line.channel())) {
          unused.add(channels.name(line.channel()));
        }
      }
      objections.add(
          unused.isEmpty()
              ? List.of()
              : List.of("it has no use for what moves on " + Phrases.list(unused, "and")));
      costs.add(
          rival.cost()
              + (unused.isEmpty() ? 0 : Suspect.RULED_OUT)
              + (rival.hasPresses() && !rival.isNamed() ? PRESSES_FIT : 0));
    }
    double least = Collections.min(costs);
    List<Suspect> suspects = new ArrayList<>();
    for (int i = 0; i < rivals.size(); i++) {
      double behind = costs.get(i) - least;
      Placement rival = rivals.get(i);
      // Pricing a suspect takes a pass over the capture.
      if (behind < FAR_BEHIND || channels.isAskedFor(rival.device().id())) {
        suspects.add(
            rival.suspect(
                behind < FAR_BEHIND ? behind + OWN_LINES : Suspect.RULED_OUT, objections.get(i)));
      }
    }
    Placement best = rivals.get(costs.indexOf(least));
    double spare = best.isVouchedFor() ? 0 : SpareChannels.cost(channels, port, true);
    return Proposal.of(
        new Wiring(
            port,
            least + spare - OWN_LINES,
            Map.of(),
            best.isNumbered(),
            showsPower(channels, best)),
        suspects,
        PortNotes.NONE);
  }

  /**
   * The lines of any rival; and the pins that are named but never move, which say as much for one
   * kind of device as for another.
   */
  private static Port allLines(Channels channels, List<Placement> rivals) {
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    Set<Integer> taken = new HashSet<>();
    List<Placement> widestFirst = new ArrayList<>(rivals);
    widestFirst.sort(
        Comparator.comparingLong(
            rival -> -rival.channels().stream().filter(channels::moves).count()));
    for (Placement rival : widestFirst) {
      rival
          .port()
          .lines()
          .forEach(
              (role, line) -> {
                if (!lines.containsKey(role) && taken.add(line.channel())) {
                  lines.put(role, line);
                }
              });
    }
    int number = rivals.get(0).number();
    for (Role pin : Role.PINS.containsAll(lines.keySet()) ? Role.PINS : Set.<Role>of()) {
      for (int channel : channels.named(pin)) {
        boolean ours = Math.max(1, channels.port(channel)) == number;
        if (ours && !channels.moves(channel) && !lines.containsKey(pin) && taken.add(channel)) {
          lines.put(pin, GlitchLimits.raw(channels, channel, pin));
        }
      }
    }
    return channels.port(number, lines);
  }

  /**
   * Lines that may all rest low in play are taken to be off only if the capture starts or ends so.
   */
  private static boolean showsPower(Channels channels, Placement placement) {
    DirectDevice device = placement.device();
    long switches = device.switches().keySet().stream().filter(placement::has).count();
    if (device.reportsChanges() && device.sheet().values().isEmpty()) {
      return switches >= TOO_MANY_CLOSED;
    }
    List<Integer> all = placement.channels();
    // One pair and a held button are all low in one step of four.
    return switches > 0
        && !(device instanceof QuadratureDevice && all.size() <= 3)
        && (all.stream().noneMatch(channels::startsHigh)
            || all.stream()
                .noneMatch(
                    channel ->
                        channels.startsHigh(channel)
                            ^ (channels.recording().edgeCount(channel) % 2 == 1)));
  }
}
