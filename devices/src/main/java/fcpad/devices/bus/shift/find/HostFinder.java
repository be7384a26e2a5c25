package fcpad.devices.bus.shift.find;

import static fcpad.formats.Time.MS;

import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the latch, and the clock of each port that it serves. */
final class HostFinder {
  /** In bits. A clock of its own has the better claim to be the second port's. */
  private static final double ONLY_A_COPY = 20;

  private static final int MOST_LATCHES = 3;
  private static final int MOST_CLOCKS = 200;

  private final Channels channels;
  private final List<HostHabits> pairs = new ArrayList<>();

  private HostFinder(Channels channels) {
    this.channels = channels;
  }

  /**
   * For each likely latch, the best first, its one or two ports in order. {@code onlyLatch} is -1
   * for any.
   */
  static List<List<HostHabits>> find(Channels channels, int onlyLatch) {
    HostFinder finder = new HostFinder(channels);
    List<Integer> latches =
        finder.eligible(Role.LATCH).stream()
            .filter(latch -> onlyLatch < 0 || latch == onlyLatch)
            .toList();
    List<Integer> clocks = finder.eligible(Role.CLOCK);
    long[] quick = new long[clocks.size()];
    for (int i = 0; i < quick.length; i++) {
      quick[i] = channels.census(clocks.get(i)).periods().quantile(0.3);
    }
    for (int latch : latches) {
      finder.pair(latch, clocks, quick);
    }
    finder.pairs.sort(Comparator.comparingDouble(HostFinder::cost));
    List<List<HostHabits>> hosts = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (HostHabits pair : finder.pairs) {
      if (hosts.size() < MOST_LATCHES && seen.add(pair.latch())) {
        hosts.add(finder.withSecondPort(pair, clocks));
      }
    }
    return hosts;
  }

  private List<Integer> eligible(Role role) {
    List<Integer> found = new ArrayList<>();
    boolean fixed =
        role == Role.LATCH && channels.named(role).stream().anyMatch(channels::isMapped);
    for (int channel : channels.moving()) {
      boolean free = role == Role.CLOCK && isSystemClock(channel);
      if (channels.mayBe(channel, role) && (!fixed || channels.isMapped(channel)) && !free) {
        found.add(channel);
      }
    }
    return found;
  }

  /** A data line or a row select can pass for a latch, but is wider; so width breaks a tie. */
  private static double cost(HostHabits pair) {
    int names =
        (pair.port().line(Role.LATCH).named() ? 1 : 0)
            + (pair.port().line(Role.CLOCK).named() ? 1 : 0);
    return pair.latchCost()
        + pair.clockCost()
        - 6 * names
        + Math.log((double) pair.lead() + 1) / 10;
  }

  /** {@code quick} has a short period of each clock. */
  private void pair(int latch, List<Integer> clocks, long[] quick) {
    PortLine line = GlitchLimits.latch(channels, latch);
    Quantiles strobes = channels.census(latch).periods();
    long slow = strobes.count() == 0 ? Long.MAX_VALUE : strobes.quantile(0.9);
    for (int i = 0; i < quick.length; i++) {
      int clock = clocks.get(i);
      // Glitches and strobes with no clocks can give a latch many edges, but not this many.
      boolean busier =
          2 * channels.recording().edgeCount(clock) >= channels.recording().edgeCount(latch)
              || channels.isMapped(clock)
              || line.named();
      // No host gives hundreds of clocks for each strobe, unless the user says so.
      busier &=
          channels.says(clock, Role.CLOCK)
              || channels.recording().edgeCount(clock)
                  <= MOST_CLOCKS * channels.recording().edgeCount(latch);
      if (clock != latch
          && busier
          && quick[i] < slow
          && channels.recording().edgeCount(clock) >= 4) {
        HostHabits pair = new HostHabits(channels, line, clock);
        if (pair.plausible() && honoursMap(pair, clocks)) {
          pairs.add(pair);
        }
      }
    }
  }

  /** With a clock mapped, another channel can only be the other port's, on the same latch. */
  private boolean honoursMap(HostHabits pair, List<Integer> clocks) {
    int mapped = 0;
    for (int clock : channels.named(Role.CLOCK)) {
      if (channels.isMapped(clock) && clock != pair.clock()) {
        if (!clocks.contains(clock)
            || ++mapped > 1
            || !new HostHabits(channels, pair.port().line(Role.LATCH), clock).plausible()) {
          return channels.isMapped(pair.clock());
        }
      }
    }
    return true;
  }

  private List<HostHabits> withSecondPort(HostHabits best, List<Integer> clocks) {
    HostHabits first = best;
    for (HostHabits pair : pairs) {
      first =
          pair.latch() == best.latch()
                  && channels.isMapped(pair.clock())
                  && !channels.isMapped(first.clock())
              ? pair
              : first;
    }
    HostHabits second = null;
    for (int clock : clocks) {
      HostHabits other =
          clock == first.clock() || clock == first.latch() ? null : sibling(first, clock);
      second =
          other != null && (second == null || claim(other, first) < claim(second, first))
              ? other
              : second;
    }
    if (second == null) {
      return List.of(first);
    }
    return precedes(first, second) ? List.of(first, second) : List.of(second, first);
  }

  private double claim(HostHabits second, HostHabits first) {
    return channels.isMapped(second.clock())
        ? Double.NEGATIVE_INFINITY
        : cost(second) + (second.copies(first) ? ONLY_A_COPY : 0);
  }

  /** A data line's pulses last a whole bit, so most channels are passed over by their widths. */
  private @Nullable HostHabits sibling(HostHabits first, int clock) {
    PulseCensus census = channels.census(clock);
    long pulse = (first.restsLow() ? census.highs() : census.lows()).median();
    boolean mapped = channels.isMapped(clock);
    if (!mapped
        && (pulse > 2 * first.pulse() + channels.sample() || channels.says(clock, Role.DATA))) {
      return null;
    }
    HostHabits other = new HostHabits(channels, first.port().line(Role.LATCH), clock);
    // Whoever names one clock names the other too, so an unnamed twin is a floating probe.
    boolean floating = first.port().line(Role.CLOCK).named() && other.copies(first);
    return (mapped && other.plausible()) || (other.isSiblingOf(first) && !floating) ? other : null;
  }

  private boolean precedes(HostHabits one, HostHabits other) {
    int named = rank(other) - rank(one);
    if (named != 0) {
      return named > 0;
    } else if (Math.abs(one.firstClock() - other.firstClock()) <= 2 * channels.sample()) {
      return one.clock() < other.clock();
    }
    // With a strobe for each port, a capture that starts between the two sees port 2 first.
    boolean startsBetween =
        channels.timed()
            && Math.abs(one.firstClock() - other.firstClock()) > Cadence.BURST
            && one.polls() > 1
            && other.polls() > 1
            && Math.abs(one.firstClock() - other.firstClock()) < 21 * MS;
    // As the power comes on, the first pulses are the supply's and not the host's.
    boolean startsOff = !one.restsLow() && !channels.startsHigh(one.clock());
    if ((startsBetween || startsOff) && Math.abs(one.lead() - other.lead()) > one.period() / 4) {
      return one.lead() < other.lead();
    }
    return (one.firstClock() < other.firstClock()) != startsBetween;
  }

  /** Lower for port 1: by its name, else by being the one that was mapped as {@code clock}. */
  private int rank(HostHabits pair) {
    int port = channels.port(pair.clock());
    return port == 1 ? -2 : port == 2 ? 2 : channels.isMapped(pair.clock()) ? -1 : 0;
  }

  /** A clock that never pauses is a port's only if it is mapped, or no other has a clock's name. */
  private boolean isSystemClock(int channel) {
    return !channels.isMapped(channel)
        && LineShapes.runsFree(channels, channel)
        && (!channels.says(channel, Role.CLOCK)
            || channels.named(Role.CLOCK).stream()
                .anyMatch(other -> channels.moves(other) && !LineShapes.runsFree(channels, other)));
  }
}
