package fcpad.devices.bus.shift.find;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.Wiring;
import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Proposes the ports that one latch could serve. */
final class LatchPorts {
  /** In bits. An inverting buffer on the latch is rare, and active-low strobes common elsewhere. */
  private static final double INVERTED_LATCH = 18;

  /** In bits. With nothing else moving, the latch and clock are what the capture was taken for. */
  private static final double NOTHING_ELSE_MOVES = -6;

  /** In bits. Most bits of a simulator's vectors are inside some register. */
  private static final double VECTOR_BIT = 4;

  /** In bits. Lines on one clock that fit one device do so by more than chance. */
  private static final double ONE_DEVICE = -10;

  /** More lines than this on one clock are the stages of a register, not so many devices. */
  private static final int MOST_SERIAL = 4;

  private final Channels channels;
  private final List<HostHabits> hosts;
  private final List<Device> devices;
  private final boolean inverted;
  private final DataLines data;
  private final Map<Role, PortLine> beside;
  private final List<Proposal> proposals = new ArrayList<>();
  private PortNotes remarks;

  /** {@code inverted} if the channels have had the latch turned over. */
  private LatchPorts(
      Channels channels, List<HostHabits> found, List<Device> devices, boolean inverted) {
    this.channels = channels;
    this.devices = devices;
    this.inverted = inverted;
    data = new DataLines(channels, found);
    remarks = data.notes();
    hosts = withoutCopy(found);
    beside =
        data.serial().isEmpty()
                && channels.named(Role.DATA).isEmpty()
                && channels.flat().size() != 1
            ? Map.of()
            : SideLines.find(
                channels,
                hosts.get(hosts.size() - 1),
                data.spare(),
                data.serial(),
                devices.stream().anyMatch(LatchPorts::hasOneRowSelect));
    remarkOnOrder();
  }

  private static boolean hasOneRowSelect(Device device) {
    return device.needs().contains(Role.OUT1) && !device.needs().contains(Role.OUT2);
  }

  static List<Proposal> propose(
      Channels channels, List<HostHabits> hosts, List<Device> devices, boolean inverted) {
    LatchPorts ports = new LatchPorts(channels, hosts, devices, inverted);
    ports.hosts.forEach(ports::propose);
    return ports.proposals;
  }

  /** A clock that nothing answers, and that matches the other, shows no second port. */
  private List<HostHabits> withoutCopy(List<HostHabits> found) {
    for (int i = 0; found.size() == 2 && i < 2; i++) {
      HostHabits copy = found.get(1 - i);
      HostHabits kept = found.get(i);
      if (data.of(copy).isEmpty() && copy.copies(kept)) {
        remarks =
            remarks.remark(
                data.copy(copy.clock(), kept.clock()) + ", or the clock of an empty second port");
        return List.of(kept);
      }
    }
    return found;
  }

  private void remarkOnOrder() {
    boolean told =
        hosts.stream()
                .anyMatch(
                    host -> channels.port(host.clock()) > 0 || channels.isMapped(host.clock()))
            || data.serial().stream().anyMatch(channel -> data.namedPort(channel) > 0);
    if (hosts.size() == 2 && !told) {
      boolean atOnce =
          Math.abs(hosts.get(0).firstClock() - hosts.get(1).firstClock()) <= 2 * channels.sample();
      remarks =
          remarks.remark(
              "the numbering of the ports is a guess: "
                  + (atOnce
                      ? "both are clocked at once, so they are in channel order"
                      : "the one clocked first is taken as port 1")
                  + " (--map data=...,data2=... overrides)");
    }
  }

  private void propose(HostHabits host) {
    List<ClockResponse> lines = data.of(host);
    int named = channels.port(host.clock());
    int number = hosts.size() == 1 ? Math.max(named, 1) : hosts.indexOf(host) + 1;
    if (lines.isEmpty()) {
      proposeUnanswered(host, number);
      return;
    }
    boolean twoPads =
        lines.size() == 2 && hosts.size() == 1 && number == 1 && (host.familiar() || host.steady());
    PortNotes notes = PortNotes.NONE;
    if (twoPads && channels.port(lines.get(1).channel()) == 0) {
      notes =
          notes.remark(
              "the numbering of the ports is a guess: two data lines follow one clock, and are"
                  + " taken in channel order (--map data=...,data2=... overrides)");
    } else if (lines.size() > 1 && !twoPads) {
      notes =
          notes.remark(
              lines.size()
                  + " lines follow the clock; only the likeliest is decoded (--map data=..."
                  + " overrides)");
    }
    for (ClockResponse line : lines) {
      int port = twoPads ? lines.indexOf(line) + 1 : number;
      add(
          host,
          port,
          hosts.size() == 1 && !twoPads,
          Map.of(Role.DATA, line),
          port == 1 || !twoPads ? notes : PortNotes.NONE);
    }
    // Many lines on a fast clock are a parallel bus, unless the user says otherwise.
    boolean told =
        !channels.askedFor().isEmpty()
            || lines.stream()
                .anyMatch(
                    line ->
                        !Collections.disjoint(channels.roles(line.channel()), DataLines.SERIAL));
    if (!told && (lines.size() > MOST_SERIAL || host.isFast())) {
      return;
    }
    devices.stream()
        .map(device -> List.copyOf(((ShiftDevice) device).serialLines()))
        .filter(roles -> !roles.equals(List.of(Role.DATA)))
        .distinct()
        .forEach(
            roles ->
                assign(
                    host,
                    number,
                    roles,
                    lines.subList(0, Math.min(lines.size(), MOST_SERIAL)),
                    new EnumMap<>(Role.class)));
  }

  /** Tries every way of giving a device's serial roles to the lines that answer. */
  private void assign(
      HostHabits host,
      int number,
      List<Role> roles,
      List<ClockResponse> lines,
      Map<Role, ClockResponse> given) {
    if (given.size() == roles.size()) {
      add(host, number, hosts.size() == 1, new EnumMap<>(given), PortNotes.NONE);
      return;
    }
    Role role = roles.get(given.size());
    List<ClockResponse> choices = new ArrayList<>(lines);
    for (int channel : channels.named(role)) {
      if (!channels.moves(channel)) {
        choices.add(new ClockResponse(channels, host, channel));
      }
    }
    // A line that is high all through until its buttons are pressed may never have moved.
    if (choices.size() == roles.size() - 1
        && choices.size() > 1
        && devicesOn(Set.copyOf(roles))
            .anyMatch(device -> ReplyNotes.idlesHigh(device, role, host.usualBits()))) {
      channels.flat().stream()
          .filter(channels::startsHigh)
          .limit(1)
          .forEach(channel -> choices.add(new ClockResponse(channels, host, channel)));
    }
    for (ClockResponse line : choices) {
      boolean namedOtherwise =
          !channels.says(line.channel(), role)
              && !Collections.disjoint(channels.roles(line.channel()), roles);
      if (!given.containsValue(line) && channels.mayBe(line.channel(), role) && !namedOtherwise) {
        given.put(role, line);
        assign(host, number, roles, lines, given);
        given.remove(role);
      }
    }
  }

  private void add(
      HostHabits host,
      int number,
      boolean alone,
      Map<Role, ClockResponse> serial,
      PortNotes notes) {
    List<ClockResponse> responses = List.copyOf(serial.values());
    Port port = host.port().numbered(number).clocked(responses.get(0).clocking());
    Map<Role, Double> costs = hostCosts(host);
    boolean known = channels.port(host.clock()) == number;
    for (Map.Entry<Role, ClockResponse> line : serial.entrySet()) {
      int channel = line.getValue().channel();
      port =
          port.with(line.getKey(), line.getValue().line())
              .numbered(channels.port(channel) > 0 ? channels.port(channel) : port.number());
      known |= channels.port(channel) > 0;
      costs.put(
          line.getKey(), line.getValue().cost() + (channels.isBusBit(channel) ? VECTOR_BIT : 0));
    }

    Port all = port;
    boolean last = host.equals(hosts.get(hosts.size() - 1));
    for (Map.Entry<Role, PortLine> line : beside.entrySet()) {
      // Only the Famicom's second controller has a microphone, and only a multitap has banks.
      boolean belongs =
          line.getKey() == Role.MIC ? last : line.getKey() != Role.IOBIT || serial.size() > 1;
      all = belongs ? all.with(line.getKey(), line.getValue()) : all;
    }
    all =
        all.clocked(
            all.clocking()
                .slipping(
                    GlitchResponse.obeys(all, channels.recording()),
                    RecurringSlips.in(all, channels.recording())));
    ShiftWiring wiring = new ShiftWiring(host, all, responses, known, alone, last, inverted);
    proposals.add(
        new Proposal(
            new Wiring(
                port,
                serial.size() > 1 && readsAll(host, serial.keySet()) ? ONE_DEVICE : 0,
                costs,
                known,
                !host.restsLow()),
            ShiftSuspects.of(channels, wiring, devices),
            recording -> new PollReadings(wiring.polled(), recording),
            shared(host).plus(notes).plus(ReplyNotes.of(channels, wiring, devices))));
  }

  private Map<Role, Double> hostCosts(HostHabits host) {
    Map<Role, Double> costs = new EnumMap<>(Role.class);
    costs.put(
        Role.LATCH,
        host.latchCost()
            + (inverted ? INVERTED_LATCH : 0)
            + (data.serial().isEmpty() && data.spare().isEmpty() ? NOTHING_ELSE_MOVES : 0));
    costs.put(Role.CLOCK, host.clockCost());
    return costs;
  }

  /** What concerns both ports is told with the first. */
  private PortNotes shared(HostHabits host) {
    if (!host.equals(hosts.get(0))) {
      return PortNotes.NONE;
    } else if (!inverted) {
      return remarks;
    }
    String option =
        "--invert "
            + channels.word(host.latch())
            + (host.restsLow() ? "," + channels.word(host.clock()) : "");
    return remarks.find(
        Kind.FIXED_BIT,
        channels.recording().start(),
        Role.LATCH,
        "a line that rests low",
        "one that rests high",
        "The latch is inverted, as behind an inverting buffer, and is decoded the right way up; if"
            + " that is meant, give "
            + option
            + ".");
  }

  private void proposeUnanswered(HostHabits host, int number) {
    boolean alone = hosts.size() == 1;
    List<Integer> named =
        channels.named(Role.DATA).stream()
            .filter(
                channel ->
                    !channels.moves(channel)
                        && (alone || Math.max(channels.port(channel), 1) == number))
            .toList();
    List<Integer> flat = channels.flat();
    int known =
        !named.isEmpty()
            ? named.get(0)
            : alone
                    && flat.size() == 1
                    && channels.roles(flat.get(0)).isEmpty()
                    && data.unrelated().isEmpty()
                ? flat.get(0)
                : -1;
    if (known >= 0 && channels.startsHigh(known)) {
      add(
          host,
          number,
          alone,
          Map.of(Role.DATA, new ClockResponse(channels, host, known)),
          PortNotes.NONE);
      return;
    }
    Port port = host.port().numbered(number);
    Map<Role, Double> costs = hostCosts(host);
    if (known >= 0) {
      port = port.with(Role.DATA, GlitchLimits.raw(channels, known, Role.DATA));
      costs.put(Role.DATA, 0.0);
    }
    PortNotes notes =
        ReplyNotes.unanswered(channels, host, known >= 0, alone, data.unrelated(), devices);
    proposals.add(
        Proposal.undecodable(
            new Wiring(port, 0, costs, channels.port(host.clock()) == number, false),
            shared(host).plus(notes)));
  }

  private Stream<ShiftDevice> devicesOn(Set<Role> serial) {
    return devices.stream()
        .map(ShiftDevice.class::cast)
        .filter(device -> device.serialLines().equals(serial));
  }

  private boolean readsAll(HostHabits host, Set<Role> serial) {
    return devicesOn(serial).anyMatch(device -> host.usualBits() + 1 >= device.length());
  }
}
