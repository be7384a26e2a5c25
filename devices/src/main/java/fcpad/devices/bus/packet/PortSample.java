package fcpad.devices.bus.packet;

import fcpad.devices.Feed;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.Undersampling;
import fcpad.devices.bus.Wiring;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CopiedChannels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The first input replies on a port that has been found, and the proposal that follows from them.
 */
final class PortSample {
  private static final int ENOUGH = 16;

  /** In bits. A reply that names its device outweighs any fault, and any play however odd. */
  private static final double NAMED = -30;

  /** In bits. Misfits are not independent: a player may hold one pose throughout. */
  private static final double MOST_MISFIT = 20;

  private final PacketBus bus;
  private final Port port;
  private final double cost;

  /** 1 or 2 if the name of a line that is the port's own tells, else 0. */
  private int namedNumber;

  private int namedLines;
  private final List<InputReply> inputs = new ArrayList<>();
  private PortNotes notes = PortNotes.NONE;
  private int announced = InputReply.UNKNOWN;
  private @Nullable Exchange answer;
  private long start = Edges.NONE;

  PortSample(PacketBus bus, Port port, double cost, Channels channels) {
    this.bus = bus;
    this.port = port;
    this.cost = cost;
    for (Role role : port.lines().keySet()) {
      namedLines += port.line(role).named() ? 1 : 0;
      int channel = port.line(role).channel();
      if (!bus.shares(role)) {
        namedNumber =
            Math.max(channels.port(channel), channels.isMapped(channel) ? 1 : namedNumber);
      }
    }
    Feed<Exchange> all = bus.converse(port, channels.recording(), Long.MAX_VALUE, null);
    for (Exchange next = all.next(); next != null && inputs.size() < ENOUGH; next = all.next()) {
      take(next, channels);
    }
  }

  static int firstHeard(PortSample one, PortSample other) {
    return Long.compare(one.start, other.start);
  }

  /** Of two wirings of one port: the one with more names, more evidence, or earlier edges. */
  static int betterFirst(PortSample one, PortSample other) {
    if (one.namedLines != other.namedLines) {
      return other.namedLines - one.namedLines;
    }
    return one.cost != other.cost ? Double.compare(one.cost, other.cost) : firstHeard(one, other);
  }

  private void take(Exchange exchange, Channels channels) {
    start = Math.min(start, exchange.time);
    announced =
        exchange.announced == InputReply.UNKNOWN || exchange.party != 0
            ? announced
            : exchange.announced;
    answer = exchange.answered && exchange.party == 0 ? exchange : answer;
    if (exchange.input != null) {
      inputs.add(exchange.input);
    }

    if (notes.findings().isEmpty() && exchange.signature > 0 && exchange.isUndersampled(port)) {
      String harm =
          "The sample rate is too low for " + bus.name() + ", so pulses can be lost or misjudged";
      notes =
          notes.plus(
              Undersampling.notes(
                  channels, exchange.time, exchange.command.line(0), exchange.neededRate, harm));
    }
  }

  /**
   * Whether it has only commands, on lines of its own, beside a port that has replies too: that is
   * a host's output before its driver, or an empty port that is not worth a mention.
   */
  boolean isEchoAmong(List<PortSample> others) {
    for (PortSample other : others) {
      if (answer == null
          && inputs.isEmpty()
          && other.answer != null
          && Collections.disjoint(port.lines().values(), other.port.lines().values())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a line that a port has to itself is the other's too, or a floating probe's copy of it.
   */
  boolean isSameAs(PortSample other, Channels channels) {
    for (Role role : port.lines().keySet()) {
      PortLine line = port.line(role);
      if (!bus.shares(role) && other.port.has(role)) {
        PortLine rival = other.port.line(role);
        boolean twoNamed = namedNumber != other.namedNumber && line.named() && rival.named();
        if (line.channel() == rival.channel()
            || (!twoNamed && CopiedChannels.areTwins(channels, line, rival))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Names decide; else the port that is heard first is port 1. */
  private int numberAmong(List<PortSample> all) {
    boolean firstTaken = all.stream().anyMatch(other -> other.namedNumber == 1);
    boolean earliest =
        all.stream().filter(other -> other.namedNumber == 0).limit(1).anyMatch(this::equals);
    return namedNumber > 0 ? namedNumber : earliest && !firstTaken ? 1 : 2;
  }

  /** {@code all} are the ports of its bus, in the order first heard. */
  Proposal propose(List<PortSample> all, List<Device> devices) {
    Port numbered = port.numbered(numberAmong(all));
    Wiring wiring = new Wiring(numbered, cost, Map.of(), namedNumber > 0, true);
    if (all.size() > 2 && numbered.number() == 1) {
      notes =
          notes.remark(
              all.size()
                  + " ports have traffic, and fcpad reads two at a time; choose them with --map");
    }
    Map<PacketDevice, Double> misfits = new LinkedHashMap<>();
    boolean known = false;
    for (Device device : inputs.isEmpty() ? List.<Device>of() : devices) {
      PacketDevice model = ((PacketDevice) device).setUpAs(inputs.get(0));
      for (InputReply input : inputs) {
        misfits.merge(model, model.misfit(input), Double::sum);
        known |= model.layoutOf(input) != null;
      }
    }
    List<Suspect> suspects = new ArrayList<>();
    for (Map.Entry<PacketDevice, Double> each : misfits.entrySet()) {
      double worse = each.getValue() - Collections.min(misfits.values());
      Suspect suspect =
          Suspect.of(each.getKey(), numbered, NAMED + Math.min(worse, MOST_MISFIT), List.of());
      String assumption = each.getKey().assumption(inputs.get(0));
      suspects.add(
          assumption.isEmpty() ? suspect : suspect.with(PortNotes.NONE.remark(assumption)));
    }
    return known
        ? new Proposal(
            wiring, suspects, recording -> new PacketReadings(bus, numbered, recording), notes)
        : Proposal.undecodable(wiring, withoutInput(devices));
  }

  private PortNotes withoutInput(List<Device> devices) {
    String traffic = "this is " + bus.name();
    if (answer == null) {
      return notes.remark(
          traffic + ", but no controller answers: the port is empty, or the controller is dead");
    }
    boolean unnamed = announced == InputReply.UNKNOWN && inputs.isEmpty() && !answer.hasError();
    List<Device> named = new ArrayList<>();
    for (Device device : devices) {
      if (unnamed || ((PacketDevice) device).identity() == announced) {
        named.add(device);
      }
    }
    return notes
        .remark(
            traffic
                + ", but no reply holds buttons that fcpad can read (the latest: "
                + answer.meaning
                + ")")
        .advise("Run fcpad decode --packets to see every command and reply.")
        .guess(
            named,
            unnamed
                ? "something answers, but never says what it is"
                : "it gives this device's ID when asked");
  }
}
