package fcpad.devices.learn;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds select lines, and the lines that answer them, with no device in mind. A select line leads,
 * and does the same in every scan whatever is pressed.
 */
final class SelectSearch {
  private static final List<Role> SELECTS =
      List.of(Role.TH, Role.TR, Role.SEL, Role.CLR, Role.LATCH, Role.OUT1, Role.OUT2, Role.IOBIT);

  /** For lines that have no name: the pins that carry data on a DE-9, then the others. */
  private static final List<Role> PINS =
      List.of(
          Role.PIN1,
          Role.PIN2,
          Role.PIN3,
          Role.PIN4,
          Role.PIN6,
          Role.PIN9,
          Role.PIN10,
          Role.PIN11,
          Role.PIN12,
          Role.PIN13,
          Role.PIN14,
          Role.PIN15);

  private static final int MOST_SELECTS = 3;
  private static final int MOST_LEADERS = 6;
  private static final int MOST_CHANNELS = 32;
  private static final int FEWEST_SCANS = 4;
  private static final int ENOUGH_EDGES = 400;

  /** Lines that one write changes are seen no further apart than this. */
  private static final long SKEW = 100 * NS;

  /** Slower than any multiplexer that a console can read. */
  private static final long SLOWEST = 10 * US;

  /** An answer comes within this share of the pulse that it answers. */
  private static final double EARLY = 0.4;

  /** The share of its edges, or of scans, that makes a habit. */
  private static final double MOSTLY = 0.7;

  /** Some select lines, with the scans that they make. */
  private record Choice(List<Integer> selects, HostScans scans) {
    long states() {
      return scans.routine().stream().distinct().count();
    }
  }

  private final Channels channels;
  private final Recording recording;
  private final List<Integer> moving;

  private SelectSearch(Channels channels) {
    this.channels = channels;
    recording = channels.recording();
    // Lines that move alike are no copies here, unless this is a simulator's dump.
    moving =
        recording.channels().size() > MOST_CHANNELS
            ? channels.moving().stream()
                .filter(channel -> !channels.roles(channel).isEmpty())
                .toList()
            : IntStream.range(0, recording.channels().size())
                .filter(channels::moves)
                .boxed()
                .toList();
  }

  /** Null if no line answers any select line. */
  static @Nullable UnknownMultiplexer find(Channels channels) {
    SelectSearch search = new SelectSearch(channels);
    Choice choice = channels.timed() ? search.choose() : null;
    return choice == null ? null : search.withData(choice);
  }

  private @Nullable Choice choose() {
    List<Integer> told =
        moving.stream()
            .filter(channel -> channels.isMapped(channel) && selectRole(channel) != null)
            .toList();
    List<Integer> leaders =
        moving.stream()
            .filter(
                channel ->
                    !channels.isMapped(channel) && recording.edgeCount(channel) >= 2 * FEWEST_SCANS)
            .filter(
                channel ->
                    selectRole(channel) != null
                        || (channels.roles(channel).isEmpty() && !lags(channel)))
            .sorted(Comparator.comparingLong(channel -> -recording.edgeCount(channel)))
            .limit(MOST_LEADERS)
            .toList();
    List<Choice> choices = new ArrayList<>();
    for (int subset = 0; subset < 1 << leaders.size(); subset++) {
      List<Integer> selects = new ArrayList<>(told);
      BitSet.valueOf(new long[] {subset}).stream()
          .forEach(index -> selects.add(leaders.get(index)));
      Collections.sort(selects);
      if (!selects.isEmpty() && selects.size() <= MOST_SELECTS) {
        Port port = port(selects);
        choices.add(
            new Choice(
                selects,
                new HostScans(port, List.copyOf(port.lines().keySet()), List.of(), recording)));
      }
    }
    choices.removeIf(
        choice ->
            choice.scans().count() < FEWEST_SCANS
                || choice.scans().regularity() < MOSTLY
                || !isAnswered(choice));
    // A data line that answers too quickly to be seen to lag still misses scans, as it is pressed.
    int most = choices.stream().mapToInt(SelectSearch::regular).max().orElse(0);
    return choices.stream()
        .filter(choice -> regular(choice) >= most - 1 || allNamed(choice))
        .max(
            Comparator.comparingLong(Choice::states)
                .thenComparing(this::allNamed)
                .thenComparingInt(choice -> -choice.selects().size()))
        .orElse(null);
  }

  private static int regular(Choice choice) {
    return (int) Math.round(choice.scans().regularity() * choice.scans().count());
  }

  private boolean allNamed(Choice choice) {
    return choice.selects().stream().allMatch(channel -> selectRole(channel) != null);
  }

  private @Nullable Role selectRole(int channel) {
    return SELECTS.stream().filter(role -> channels.says(channel, role)).findFirst().orElse(null);
  }

  /** Whether a channel mostly moves just after some other. */
  private boolean lags(int channel) {
    return shareAfter(channel, moving.stream().filter(other -> other != channel).toList(), SKEW + 1)
        >= MOSTLY;
  }

  /** The share of a channel's edges that answer one of the others, by at least {@code soonest}. */
  private double shareAfter(int channel, List<Integer> others, long soonest) {
    List<Edges> leaders = others.stream().map(recording::edges).toList();
    long[] limits = others.stream().mapToLong(this::latestAnswer).toArray();
    int count = 0;
    int answers = 0;
    for (Edges edges = recording.edges(channel);
        edges.next() != Edges.NONE && count < ENOUGH_EDGES;
        edges.step()) {
      boolean answer = false;
      for (int index = 0; index < limits.length; index++) {
        leaders.get(index).advanceTo(edges.next() - limits[index] - 1);
        answer |= leaders.get(index).next() <= edges.next() - soonest;
      }
      count++;
      answers += answer ? 1 : 0;
    }
    return (double) answers / count;
  }

  private long latestAnswer(int channel) {
    PulseCensus census = channels.census(channel);
    long pulse = Math.min(census.lows().median(), census.highs().median());
    return Math.min(SLOWEST, Math.max(channels.sample(), (long) (EARLY * (double) pulse)));
  }

  /** A finger moves a line between scans, so half its edges may be no answers. */
  private boolean answers(int channel, Choice choice) {
    return shareAfter(channel, choice.selects(), 0) >= 1 - MOSTLY;
  }

  private boolean isAnswered(Choice choice) {
    return moving.stream()
        .anyMatch(channel -> !choice.selects().contains(channel) && answers(channel, choice));
  }

  private Port port(List<Integer> selects) {
    List<Role> spare = new ArrayList<>(SELECTS);
    selects.forEach(channel -> spare.remove(selectRole(channel)));
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    for (int channel : selects) {
      Role named = selectRole(channel);
      Role role = named == null || lines.containsKey(named) ? spare.remove(0) : named;
      lines.put(role, GlitchLimits.select(channels, channel, role));
    }
    return channels.port(1, lines);
  }

  private UnknownMultiplexer withData(Choice choice) {
    Port port = port(choice.selects());
    List<Role> selects = List.copyOf(port.lines().keySet());
    List<Integer> unnamed = new ArrayList<>();
    long hold = choice.scans().pace();
    for (int channel : Lists.join(moving, channels.flat())) {
      Role role = dataRole(channel, port);
      if (choice.selects().contains(channel) || !carriesData(channel, choice)) {
        continue;
      }
      if (role != null) {
        port = port.with(role, GlitchLimits.data(channels, channel, role, hold));
      } else {
        unnamed.add(channel);
      }
    }
    for (Role role : PINS) {
      if (!unnamed.isEmpty() && !port.has(role)) {
        port = port.with(role, GlitchLimits.data(channels, unnamed.remove(0), role, hold));
      }
    }
    return new UnknownMultiplexer(channels, port, selects);
  }

  /** A name such as Up stands for a pin on several ports; the DE-9's is the likeliest. */
  private @Nullable Role dataRole(int channel, Port port) {
    return Stream.concat(PINS.stream(), Stream.of(Role.values()))
        .filter(role -> channels.says(channel, role) && !port.has(role))
        .findFirst()
        .orElse(null);
  }

  /** A line that takes no notice of the selects may still be a button's, if it moves like one. */
  private boolean carriesData(int channel, Choice choice) {
    if (!channels.moves(channel)) {
      return channels.isMapped(channel)
          || (!channels.roles(channel).isEmpty()
              && channels.startsHigh(channel)
              && selectRole(channel) == null);
    }
    return channels.isMapped(channel)
        || answers(channel, choice)
        || LineShapes.isSwitch(channels, channel)
        || recording.edgeCount(channel) < choice.scans().count();
  }
}
