package fcpad.devices.identify;

import static java.util.Objects.requireNonNull;

import fcpad.devices.bus.Bus;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.SpareChannels;
import fcpad.devices.bus.Wiring;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.identify.price.Lineup;
import fcpad.devices.identify.price.NamePrices;
import fcpad.devices.identify.price.PlayTally;
import fcpad.devices.identify.span.PortHistory;
import fcpad.devices.wire.ChannelSieve;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Picks the cheapest cover of a capture: no port, or one or two of those that the buses propose.
 * All costs are counted from that of explaining nothing, so "no controller" costs zero.
 */
public final class Chooser {
  /** With this many bits of a simulator's vectors moving, ports turn up among them by chance. */
  private static final int MANY_VECTOR_BITS = 32;

  /** The user's word that a device is there, in bits. */
  private static final double VOUCHED_FOR = -24;

  /** In bits: a console's rhythm, a line that answers its clock, and plain play. */
  private static final double CONVINCING = -30;

  /** A proposal, priced: each of its lines, and all the rest. */
  private record Bid(
      PortHistory history, Map<Integer, Double> lines, double rest, boolean vouched) {
    boolean fits() {
      return history.hasReplies() && requireNonNull(history.main()).fits();
    }

    /** Whether hardly anything could better it. */
    boolean isConvincing() {
      Lineup main = history.main();
      return main != null && main.isFlawless() && cost(List.of(this)) <= CONVINCING;
    }
  }

  private final Channels channels;
  private final AskedDevices asked;
  private final List<Bid> bids = new ArrayList<>();

  private Chooser(Channels channels, DeviceCatalog catalog, AskedDevices asked) {
    this.channels = channels;
    this.asked = asked;
    Set<Integer> settled = new HashSet<>();
    for (Bus bus : DeviceCatalog.BUSES) {
      if (leavesNothing(settled)) {
        break;
      }
      Set<Integer> taken = Set.copyOf(settled);
      for (Proposal proposal : bus.propose(channels, catalog.carriedBy(bus))) {
        List<Integer> lines = proposal.wiring().port().channels();
        if (Collections.disjoint(taken, lines)) {
          consider(bus, proposal);
          settled.addAll(proposal.wiring().cost() <= Wiring.BEYOND_DOUBT ? lines : List.of());
        }
      }
    }
  }

  /** Whether each line that moves is settled, or is on a convincing port. */
  private boolean leavesNothing(Set<Integer> settled) {
    Set<Integer> explained = new HashSet<>(settled);
    for (Bid bid : channels.askedFor().isEmpty() ? bids : List.<Bid>of()) {
      if (bid.isConvincing()) {
        explained.addAll(bid.history().port().channels());
      }
    }
    return !explained.isEmpty() && explained.containsAll(channels.moving());
  }

  public static Explanation explain(Channels channels, DeviceCatalog catalog) {
    AskedDevices asked = new AskedDevices(channels, catalog);
    List<PortHistory> cover = search(channels, catalog, asked).stream().map(Bid::history).toList();
    List<ExplainedPort> ports = new ArrayList<>();
    List<Integer> numbers = numbers(cover);
    for (int i = 0; i < cover.size(); i++) {
      PortHistory port = cover.get(i);
      ports.add(
          new PortReport(channels, port, asked.on(port, cover, numbers.get(i)))
              .explain(numbers.get(i), UnusedPins.notes(channels, port, cover, catalog)));
    }
    ports.sort(Comparator.comparingInt(port -> port.port().number()));
    return new Explanation(
        channels.recording(),
        ports.isEmpty()
            ? List.of(PortReport.nothing(channels, BlurredBursts.notes(channels, catalog)))
            : ports);
  }

  /** Tries the likelier channels first, and more of them only if those hold no port. */
  private static List<Bid> search(Channels channels, DeviceCatalog catalog, AskedDevices asked) {
    if (channels.moving().stream().filter(channels::isBusBit).count() > MANY_VECTOR_BITS) {
      List<Bid> cover = cheapestCover(channels.with(ChannelSieve.NO_VECTORS), catalog, asked);
      return cover.stream().anyMatch(Bid::fits)
          ? cover
          : cheapestCover(channels.with(ChannelSieve.BURSTING_VECTORS), catalog, asked);
    }
    if (channels.askedFor().isEmpty() && channels.losesAnyTo(ChannelSieve.NO_BUSY_LINES)) {
      List<Bid> cover = cheapestCover(channels.with(ChannelSieve.NO_BUSY_LINES), catalog, asked);
      if (!cover.isEmpty() && cover.stream().allMatch(Bid::isConvincing)) {
        return cover;
      }
    }
    return cheapestCover(channels, catalog, asked);
  }

  private static List<Bid> cheapestCover(
      Channels channels, DeviceCatalog catalog, AskedDevices asked) {
    return new Chooser(channels, catalog, asked).cheapestCover();
  }

  private void consider(Bus bus, Proposal proposal) {
    Map<Integer, Double> lines = NamePrices.byChannel(channels, proposal.wiring());
    boolean vouched = asked.isAmong(proposal);
    double atBest =
        proposal.wiring().cost()
            + proposal.suspects().stream()
                .mapToDouble(
                    suspect ->
                        NamePrices.prior(channels, proposal.wiring(), suspect)
                            + PlayTally.MOST_CREDIT)
                .min()
                .orElse(0);
    for (double cost : lines.values()) {
      atBest += cost;
    }
    if (vouched || atBest < 0 || proposal.suspects().isEmpty()) {
      PortHistory history = new PortHistory(bus, proposal, channels);
      bids.add(new Bid(history, lines, proposal.wiring().cost() + history.cost(), vouched));
    }
  }

  private List<Bid> cheapestCover() {
    List<List<Bid>> covers = new ArrayList<>(List.of(List.of()));
    for (int one = 0; one < bids.size(); one++) {
      covers.add(List.of(bids.get(one)));
      for (int other = one + 1; other < bids.size(); other++) {
        if (canCoexist(bids.get(one).history(), bids.get(other).history())) {
          covers.add(List.of(bids.get(one), bids.get(other)));
        }
      }
    }
    return Collections.min(covers, Comparator.comparingDouble(Chooser::cost));
  }

  private static double cost(List<Bid> cover) {
    Map<Integer, Double> lines = new HashMap<>();
    double cost = 0;
    boolean vouched = false;
    for (Bid bid : cover) {
      bid.lines().forEach((channel, each) -> lines.merge(channel, each, Math::min));
      cost += bid.rest();
      vouched |= bid.vouched();
    }
    for (double each : lines.values()) {
      cost += each;
    }
    return cost + (vouched ? VOUCHED_FOR : 0);
  }

  /** Two ports have no line in common but the host's, and each has a number of its own. */
  private boolean canCoexist(PortHistory one, PortHistory other) {
    Port first = one.port();
    Port second = other.port();
    for (Map.Entry<Role, PortLine> line : first.lines().entrySet()) {
      for (Map.Entry<Role, PortLine> rival : second.lines().entrySet()) {
        Role role = line.getKey();
        boolean shared =
            role == rival.getKey() && one.bus().shares(role) && other.bus().shares(role);
        int channel = line.getValue().channel();
        int rivalChannel = rival.getValue().channel();
        // A bus knows when its own ports move alike.
        boolean floating = !one.bus().equals(other.bus()) && areCopies(channel, rivalChannel);
        if ((channel == rivalChannel && !shared) || floating) {
          return false;
        }
      }
    }
    // A bus numbers its own ports; and a port with no reply may be the one that the other is on.
    return first.number() != second.number()
        || (!one.bus().equals(other.bus())
            && one.hasReplies()
            && other.hasReplies()
            && !(isNumbered(one) && isNumbered(other)));
  }

  private boolean areCopies(int one, int other) {
    return SpareChannels.isCopy(channels, one, other) || SpareChannels.isCopy(channels, other, one);
  }

  private static boolean isNumbered(PortHistory port) {
    return port.proposal().wiring().numberKnown();
  }

  /**
   * Of two ports that claim one number, the one whose number is a guess gives way, else the later.
   */
  private static List<Integer> numbers(List<PortHistory> cover) {
    List<Integer> numbers =
        new ArrayList<>(cover.stream().map(port -> port.port().number()).toList());
    if (numbers.size() == 2 && numbers.get(0).equals(numbers.get(1))) {
      numbers.set(isNumbered(cover.get(1)) ? 0 : 1, 3 - numbers.get(0));
    }
    return numbers;
  }
}
