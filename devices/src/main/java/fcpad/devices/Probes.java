package fcpad.devices;

import static fcpad.formats.Time.SECOND;

import fcpad.formats.Recording;
import fcpad.formats.SampleGrid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The channels of a capture, with what their names and the user's hints say about them. */
final class Probes {
  private final Recording recording;
  private final Hints hints;
  private final List<Name> names = new ArrayList<>();
  private final BitSet mapped = new BitSet();
  private final BitSet inverted;
  private final Map<Integer, Census> censuses = new HashMap<>();
  private final List<Integer> moving;
  private final long sample;
  private final boolean buses;

  Probes(Recording recording, Hints hints, BitSet inverted) {
    this(recording, hints, inverted, true);
  }

  private Probes(Recording recording, Hints hints, BitSet inverted, boolean buses) {
    this.buses = buses;
    this.recording = recording;
    this.hints = hints;
    this.inverted = inverted;
    long rate = SampleGrid.rate(recording);
    sample = rate == 0 ? 0 : (SECOND + rate - 1) / rate;
    for (String channel : recording.channels()) {
      names.add(Name.ofChannel(channel));
    }
    for (Map.Entry<String, String> entry : hints.map().entrySet()) {
      map(entry.getKey(), entry.getValue());
    }
    List<Integer> all = new ArrayList<>();
    for (int channel = 0; channel < names.size(); channel++) {
      if (moves(channel) && (buses || isMapped(channel) || !isBusBit(channel))) {
        all.add(channel);
      }
    }
    moving = Copies.sift(this, all);
  }

  private void map(String role, String word) {
    Name name = Name.ofRole(role);
    int channel = channel(recording, word);
    if (name.roles().isEmpty()) {
      throw new BadRequest(
          "--map: no role "
              + Text.quote(role)
              + "; there are latch, clock, data, out1, out2, d1 to d4, fire, mic, clock2, data2,"
              + " pin1 to pin9 and th");
    } else if (channel < 0) {
      throw new BadRequest("--map: " + noChannel(recording, word));
    } else if (mapped.get(channel)
        && !(name.roles().contains(Role.CLOCK) && says(channel, Role.CLOCK))) {
      throw new BadRequest("--map: channel " + Text.quote(word) + " is given two roles");
    } else if (!mapped.get(channel)) {
      for (int other = 0; other < names.size(); other++) {
        Name earlier = names.get(other);
        boolean samePort =
            Math.max(earlier.port(), 1) == Math.max(name.port(), 1)
                || earlier.port() + name.port() == 0;
        if (!mapped.get(other)
            && samePort
            && !Collections.disjoint(earlier.roles(), name.roles())) {
          names.set(other, new Name(Set.of(), 0, false));
        }
      }
      names.set(channel, name);
      mapped.set(channel);
    }
  }

  /** A channel by its name, else by its position; -1 if there is none. */
  static int channel(Recording recording, String word) {
    List<String> channels = recording.channels();
    int found = channels.indexOf(word);
    for (int channel = 0; channel < 2 * channels.size() && found < 0; channel++) {
      String name = channels.get(channel % channels.size());
      found =
          (channel < channels.size() ? name : Name.leaf(name))
                  .strip()
                  .equalsIgnoreCase(word.strip())
              ? channel % channels.size()
              : -1;
    }
    if (found < 0 && word.matches("\\d{1,6}") && Integer.parseInt(word) < channels.size()) {
      return Integer.parseInt(word);
    }
    return found;
  }

  static String noChannel(Recording recording, String word) {
    List<String> channels = recording.channels();
    return "no channel "
        + Text.quote(word)
        + "; there are "
        + String.join(", ", channels.subList(0, Math.min(channels.size(), 32)))
        + (channels.size() > 32 ? " and more" : "")
        + ", or positions 0 to "
        + (channels.size() - 1);
  }

  Recording recording() {
    return recording;
  }

  boolean timed() {
    return recording.header().timed();
  }

  /** The sample period, stated or inferred; 0 if unknown. */
  long sample() {
    return sample;
  }

  /** The models of this kind that {@code --device} asks for; empty if it is not given. */
  <T extends Device> List<T> forced(Class<T> kind) {
    List<T> devices = new ArrayList<>();
    for (String id : hints.device() == null ? new String[0] : hints.device().split(",", 2)) {
      for (Device device : Catalog.variants(id)) {
        if (kind.isInstance(device)) {
          devices.add(kind.cast(device));
        }
      }
    }
    return devices;
  }

  /** Whether {@code --device} leaves this model open. */
  boolean allows(Device device) {
    return hints.device() == null || forced(Device.class).contains(device);
  }

  String name(int channel) {
    return recording.channels().get(channel);
  }

  /** How to spell a channel in {@code --map} or {@code --invert}, safely for a shell. */
  String word(int channel) {
    boolean plain =
        name(channel).matches("\\w[\\w.]*") && channel(recording, name(channel)) == channel;
    return plain ? name(channel) : String.valueOf(channel);
  }

  Set<Role> roles(int channel) {
    return names.get(channel).roles();
  }

  /** 1 or 2 if the channel's name tells, else 0. */
  int port(int channel) {
    return names.get(channel).port();
  }

  boolean says(int channel, Role role) {
    return roles(channel).contains(role);
  }

  boolean isBusBit(int channel) {
    return name(channel).endsWith("]");
  }

  /** The same capture without a simulator's vectors. */
  Probes withoutBuses() {
    return new Probes(recording, hints, inverted, false);
  }

  boolean isStock(int channel) {
    return names.get(channel).stock();
  }

  boolean isMapped(int channel) {
    return mapped.get(channel);
  }

  /** Whether {@code --map} lets a channel have this role. */
  boolean mayBe(int channel, Role role) {
    return !mapped.get(channel) || says(channel, role);
  }

  List<Integer> moving() {
    return moving;
  }

  boolean moves(int channel) {
    return recording.edgeCount(channel) > 0;
  }

  List<Integer> flat() {
    List<Integer> flat = new ArrayList<>();
    for (int channel = 0; channel < names.size(); channel++) {
      if (!moves(channel)) {
        flat.add(channel);
      }
    }
    return flat;
  }

  /** The channels named for a role, those that move first. */
  List<Integer> named(Role role) {
    List<Integer> named = new ArrayList<>();
    for (int channel : Lists.join(moving, flat())) {
      if (says(channel, role)) {
        named.add(channel);
      }
    }
    return named;
  }

  boolean startsHigh(int channel) {
    return recording.edges(channel).high() ^ inverted.get(channel);
  }

  Census census(int channel) {
    Census census = censuses.get(channel);
    if (census == null) {
      census =
          Census.of(
              new Line(channel, inverted.get(channel), 0, 0, Line.Noise.NONE, false)
                  .open(recording));
      censuses.put(channel, census);
    }
    return census;
  }

  /** A channel in a role, filtered as {@code --glitch} says, else by the limits given. */
  Line line(int channel, Role role, long shortestLow, long shortestHigh, Line.Noise noise) {
    Long glitch = hints.glitch();
    return new Line(
        channel,
        inverted.get(channel),
        glitch != null ? glitch : timed() ? shortestLow : 0,
        glitch != null ? glitch : timed() ? shortestHigh : 0,
        noise,
        says(channel, role));
  }

  Port port(int number, Map<Role, Line> lines) {
    return new Port(number, lines, sample, timed(), Port.Clocking.PLAIN);
  }

  /** The same capture with some more channels upside down. */
  Probes flipped(BitSet channels) {
    BitSet flipped = (BitSet) inverted.clone();
    flipped.xor(channels);
    return new Probes(recording, hints, flipped, buses);
  }
}
