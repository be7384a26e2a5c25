package fcpad.devices.wire;

import static fcpad.formats.Time.SECOND;

import fcpad.devices.BadRequest;
import fcpad.devices.Hints;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.PressList;
import fcpad.formats.Recording;
import fcpad.formats.SampleGrid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The channels of a capture, with what their names and the user's hints say about them. */
public final class Channels {
  private final Recording recording;
  private final Hints hints;
  private final List<ChannelName> names = new ArrayList<>();
  private final BitSet mapped = new BitSet();
  private final BitSet inverted;
  private final Map<Integer, PulseCensus> censuses = new HashMap<>();
  private final List<Integer> moving;
  private final List<Integer> flat;
  private final Map<Role, List<Integer>> named = new EnumMap<>(Role.class);
  private final long rate;
  private final long sample;
  private final ChannelSieve sieve;

  public Channels(Recording recording, Hints hints, BitSet inverted) {
    this(recording, hints, inverted, ChannelSieve.ALL, SampleGrid.rate(recording));
  }

  private Channels(
      Recording recording, Hints hints, BitSet inverted, ChannelSieve sieve, long rate) {
    this.rate = rate;
    this.sieve = sieve;
    this.recording = recording;
    this.hints = hints;
    this.inverted = inverted;

    sample = rate == 0 ? 0 : (SECOND + rate - 1) / rate;
    for (String channel : recording.channels()) {
      names.add(ChannelName.ofChannel(channel));
    }
    namePins();
    nameFromZero();
    for (Map.Entry<String, String> entry : hints.map().entrySet()) {
      map(entry.getKey(), entry.getValue());
    }
    List<Integer> all = new ArrayList<>();
    List<Integer> still = new ArrayList<>();
    for (int channel = 0; channel < names.size(); channel++) {
      if (!moves(channel)) {
        still.add(channel);
      } else if (sieve.admits(this, channel)) {
        all.add(channel);
      }
    }
    flat = List.copyOf(still);
    moving = CopiedChannels.sift(this, all);
    for (int channel : Lists.join(moving, flat)) {
      for (Role role : roles(channel)) {
        named.put(role, List.copyOf(Lists.join(named(role), List.of(channel))));
      }
    }
  }

  /** Analyzers write D3; a small d3, beside lines that have names of their own, is the pin. */
  private void namePins() {
    List<Integer> pins = new ArrayList<>();
    boolean hasNames = false;
    for (int channel = 0; channel < names.size(); channel++) {
      hasNames |= !roles(channel).isEmpty();
      if (isStock(channel)) {
        String leaf = ChannelName.leaf(name(channel));
        if (!leaf.startsWith("d") || ChannelName.ofRole(leaf).roles().isEmpty()) {
          return;
        }
        pins.add(channel);
      }
    }
    for (int channel : hasNames ? pins : List.<Integer>of()) {
      names.set(channel, ChannelName.ofRole(ChannelName.leaf(name(channel))));
    }
  }

  /** HDL counts ports from 0, as in {@code clock0} and {@code clock1}, or {@code data[1:0]}. */
  private void nameFromZero() {
    List<String> all = recording.channels();
    for (int channel = 0; channel < all.size(); channel++) {
      String name = all.get(channel);
      int zero = name.endsWith("[0]") ? name.length() - 2 : name.length() - 1;
      if (zero < 1 || name.charAt(zero) != '0' || isStock(channel) || !roles(channel).isEmpty()) {
        continue;
      }
      String stem = name.substring(0, zero);
      String end = name.substring(zero + 1);
      Set<Role> roles =
          ChannelName.ofChannel(stem.substring(0, stem.length() - end.length())).roles();
      int second = roles.stream().anyMatch(Role::isPerPort) ? all.indexOf(stem + "1" + end) : -1;
      if (second >= 0 && !all.contains(stem + "2" + end)) {
        names.set(channel, new ChannelName(roles, 1, false));
        names.set(second, new ChannelName(roles, 2, false));
      }
    }
  }

  private void map(String role, String word) {
    ChannelName name = ChannelName.ofRole(role);
    int channel = channel(recording, word);
    if (name.roles().isEmpty()) {
      throw new BadRequest(
          "--map: no role "
              + Phrases.quote(role)
              + "; there are latch, clock, data, out1, out2, d1 to d4, fire, mic, clock2, data2,"
              + " pin1 to pin15 and th; fcpad devices ID lists those of any other port");
    } else if (channel < 0) {
      throw new BadRequest("--map: " + noChannel(recording, word));
    } else if (mapped.get(channel)
        && !(name.roles().contains(Role.CLOCK) && says(channel, Role.CLOCK))) {
      throw new BadRequest("--map: channel " + Phrases.quote(word) + " is given two roles");
    } else if (!mapped.get(channel)) {
      for (int other = 0; other < names.size(); other++) {
        ChannelName earlier = names.get(other);
        boolean samePort =
            Math.max(earlier.port(), 1) == Math.max(name.port(), 1)
                || earlier.port() + name.port() == 0;
        if (!mapped.get(other)
            && samePort
            && !Collections.disjoint(earlier.roles(), name.roles())) {
          names.set(other, new ChannelName(Set.of(), 0, false));
        }
      }
      names.set(channel, name);
      mapped.set(channel);
    }
  }

  /** A channel by its name, else by its position; -1 if there is none. */
  public static int channel(Recording recording, String word) {
    List<String> channels = recording.channels();
    int found = channels.indexOf(word);
    for (int channel = 0; channel < 2 * channels.size() && found < 0; channel++) {
      String name = channels.get(channel % channels.size());
      found =
          (channel < channels.size() ? name : ChannelName.leaf(name))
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

  public static String noChannel(Recording recording, String word) {
    List<String> channels = recording.channels();
    return "no channel "
        + Phrases.quote(word)
        + "; there are "
        + String.join(", ", channels.subList(0, Math.min(channels.size(), 32)))
        + (channels.size() > 32 ? " and more" : "")
        + ", or positions 0 to "
        + (channels.size() - 1);
  }

  public Recording recording() {
    return recording;
  }

  public Hints hints() {
    return hints;
  }

  public boolean timed() {
    return recording.header().timed();
  }

  /** The sample period, stated or inferred; 0 if unknown. */
  public long sample() {
    return sample;
  }

  public String name(int channel) {
    return recording.channels().get(channel);
  }

  /** How to spell a channel in {@code --map} or {@code --invert}, safely for a shell. */
  public String word(int channel) {
    boolean plain = isShellWord(name(channel)) && channel(recording, name(channel)) == channel;
    return plain ? name(channel) : String.valueOf(channel);
  }

  /** Every decode asks, and a first regular expression would cost it 2 ms. */
  private static boolean isShellWord(String name) {
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '_' || c == '.')) {
        return false;
      }
    }
    return !name.isEmpty() && !name.startsWith(".");
  }

  public Set<Role> roles(int channel) {
    return names.get(channel).roles();
  }

  /** 1 or 2 if the channel's name tells, else 0. */
  public int port(int channel) {
    return names.get(channel).port();
  }

  public boolean says(int channel, Role role) {
    return roles(channel).contains(role);
  }

  public boolean isBusBit(int channel) {
    return name(channel).endsWith("]") && roles(channel).isEmpty();
  }

  /** The same capture with fewer channels taken to move. */
  public Channels with(ChannelSieve fewer) {
    return new Channels(recording, hints, inverted, fewer, rate);
  }

  public boolean losesAnyTo(ChannelSieve fewer) {
    return moving.stream().anyMatch(channel -> !fewer.admits(this, channel));
  }

  public boolean isStock(int channel) {
    return names.get(channel).stock();
  }

  public boolean isMapped(int channel) {
    return mapped.get(channel);
  }

  /** Whether {@code --map} lets a channel have this role. */
  public boolean mayBe(int channel, Role role) {
    return !mapped.get(channel) || says(channel, role);
  }

  public List<Integer> moving() {
    return moving;
  }

  public boolean moves(int channel) {
    return recording.edgeCount(channel) > 0;
  }

  public List<Integer> flat() {
    return flat;
  }

  /** The channels named for a role, those that move first. */
  public List<Integer> named(Role role) {
    return named.getOrDefault(role, List.of());
  }

  public boolean startsHigh(int channel) {
    return recording.edges(channel).high() ^ inverted.get(channel);
  }

  public PulseCensus census(int channel) {
    PulseCensus census = censuses.get(channel);
    if (census == null) {
      census =
          PulseCensus.of(
              new PortLine(channel, inverted.get(channel), 0, 0, PortLine.Noise.NONE, false)
                  .open(recording));
      censuses.put(channel, census);
    }
    return census;
  }

  /** A channel in a role, filtered as {@code --glitch} says, else by the limits given. */
  public PortLine line(
      int channel, Role role, long shortestLow, long shortestHigh, PortLine.Noise noise) {
    Long glitch = hints.glitch();
    return new PortLine(
        channel,
        inverted.get(channel),
        glitch != null ? glitch : timed() ? shortestLow : 0,
        glitch != null ? glitch : timed() ? shortestHigh : 0,
        noise,
        says(channel, role));
  }

  public Port port(int number, Map<Role, PortLine> lines) {
    return new Port(number, lines, sample, timed(), Port.Clocking.PLAIN);
  }

  /** The same capture with some more channels upside down. */
  public Channels flipped(BitSet channels) {
    BitSet flipped = (BitSet) inverted.clone();
    flipped.xor(channels);
    return new Channels(recording, hints, flipped, sieve, rate);
  }

  /** The ids that {@code --device} gives, one for each port; empty if it is not given. */
  public List<String> askedFor() {
    return hints.device() == null ? List.of() : List.of(hints.device().split(",", 2));
  }

  /** What the user pressed, if {@code --presses} gives an order. */
  public @Nullable PressList presses() {
    PressList list = hints.presses() == null ? null : PressList.parse(hints.presses());
    return list == null || list.isAll() ? null : list;
  }

  /** Whether {@code --device} names this one. */
  public boolean isAskedFor(String id) {
    return askedFor().stream().anyMatch(asked -> asked.strip().equalsIgnoreCase(id));
  }
}
