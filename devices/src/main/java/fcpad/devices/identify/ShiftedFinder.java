package fcpad.devices.identify;

import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the lines of shifted ports: for each clock, those that answer it and those that go with it.
 */
final class ShiftedFinder {
  private static final Set<Role> SERIAL = EnumSet.of(Role.DATA, Role.D1, Role.D3, Role.D4);

  /** A port's lines, before it is known which device they belong to. */
  record Wiring(
      HostHabits host,
      int number,
      boolean sure,
      List<ClockResponse> serial,
      Map<Role, PortLine> beside) {}

  private final Channels probes;
  private final List<HostHabits> hosts;
  private final List<Wiring> wirings = new ArrayList<>();
  private final List<Integer> spare;

  private ShiftedFinder(Channels probes, List<HostHabits> hosts) {
    this.probes = probes;
    this.hosts = hosts;
    spare = new ArrayList<>(probes.moving());
    for (HostHabits host : hosts) {
      spare.removeAll(List.of(host.latch(), host.clock()));
      int named = probes.port(host.clock());
      int number = hosts.size() == 1 ? Math.max(named, 1) : wirings.size() + 1;
      wirings.add(
          new Wiring(host, number, named == number, new ArrayList<>(), new EnumMap<>(Role.class)));
    }
    findData();
  }

  /** The ports on the likeliest latch; empty if no pair of lines looks like a pad's host. */
  static List<Attachment> find(Channels probes) {
    ShiftedFinder unanswered = null;
    List<List<HostHabits>> latches = HostFinder.find(probes);
    for (List<HostHabits> hosts : latches.subList(0, Math.min(3, latches.size()))) {
      ShiftedFinder finder = new ShiftedFinder(probes, hosts);
      boolean familiar = hosts.get(0).familiar();
      boolean doubtful = hosts.get(0).likeAnotherBus() && !finder.vouchedFor();
      if (finder.answered() && (unanswered == null || familiar)) {
        List<Attachment> ports = finder.attach();
        if (!doubtful || ports.stream().allMatch(ShiftedFinder::isPadOrEmpty)) {
          return ports;
        }
      } else if (unanswered == null
          && !doubtful
          && !finder.answered()
          && isSurelyAHost(hosts.get(0), finder.spare)) {
        unanswered = finder;
      }
    }
    return unanswered == null ? List.of() : unanswered.attach();
  }

  private static boolean isPadOrEmpty(Attachment port) {
    return port.plainlyAPad || port.standing == Attachment.Standing.SILENT;
  }

  /** The user has said that this is a controller port. */
  private boolean vouchedFor() {
    return !AskedDevices.forced(probes, Device.class).isEmpty()
        || probes.isMapped(hosts.get(0).latch());
  }

  /** With no reply to vouch for them, the latch and clock must do so themselves. */
  private static boolean isSurelyAHost(HostHabits host, List<Integer> unexplained) {
    boolean wholeBytes = host.usualBits() % 8 == 0;
    return host.named()
        || (host.followsVideo() && (wholeBytes || host.port().clocking().losesPulses()))
        || (wholeBytes && unexplained.isEmpty());
  }

  private boolean answered() {
    return !wirings.get(0).serial().isEmpty()
        || !wirings.get(wirings.size() - 1).serial().isEmpty();
  }

  private void findData() {
    List<ClockResponse> others = new ArrayList<>();
    for (int channel : List.copyOf(spare)) {
      boolean aside =
          probes.says(channel, Role.OUT1)
              || probes.says(channel, Role.OUT2)
              || probes.says(channel, Role.MIC)
              || probes.says(channel, Role.FIRE);
      if (!Collections.disjoint(probes.roles(channel), SERIAL)
          || (!probes.isMapped(channel) && !aside)) {
        ClockResponse best = follow(channel);
        if (best.isPrompt()
            || (probes.says(channel, Role.DATA)
                && (probes.isMapped(channel) || best.host().named())
                && !hasData(best))) {
          take(best);
        } else {
          others.add(best);
        }
      }
    }
    findRows();
    for (ClockResponse line : others) {
      boolean trusted =
          line.host().familiar()
              || (line.host().steady() && line.delay() < line.host().period() / 3);
      if (spare.contains(line.line().channel()) && !hasData(line) && trusted && line.isSlow()) {
        take(line);
      }
    }
    for (ClockResponse line : others) {
      if (spare.contains(line.line().channel())
          && !hasData(line)
          && line.host().familiar()
          && line.onlyLoads()) {
        take(line);
      }
    }
    for (Wiring wiring : wirings) {
      dropUnmapped(wiring);
    }
  }

  /** The user's word for a port's data line is final. */
  private void dropUnmapped(Wiring wiring) {
    for (int channel : probes.named(Role.DATA)) {
      boolean here =
          wirings.size() == 1
              ? probes.port(channel) < 2 || wiring.number() == 2
              : Math.max(probes.port(channel), 1) == wiring.number();
      if (probes.isMapped(channel) && here) {
        wiring.serial().removeIf(line -> !probes.isMapped(line.line().channel()));
      }
    }
  }

  /** The host that a line answers best; where clocks coincide, one that has no data yet. */
  private ClockResponse follow(int channel) {
    int named = namedPort(channel);
    ClockResponse first =
        new ClockResponse(probes, hosts.get(named == 2 ? hosts.size() - 1 : 0), channel);
    if (hosts.size() != 2 || named != 0) {
      return first;
    }
    ClockResponse second = new ClockResponse(probes, hosts.get(1), channel);
    if (second.score() != first.score()) {
      return second.score() > first.score() ? second : first;
    } else if (second.delay() != first.delay()) {
      return second.delay() < first.delay() ? second : first;
    }
    return hasData(first) ? second : first;
  }

  /** Beside a mapped {@code data2} or {@code clock}, plain {@code data} means port 1. */
  private int namedPort(int channel) {
    boolean oneOfTwo =
        probes.isMapped(channel)
            && probes.says(channel, Role.DATA)
            && (probes.named(Role.DATA).size() > 1 || probes.isMapped(hosts.get(0).clock()));
    return Math.max(probes.port(channel), oneOfTwo ? 1 : 0);
  }

  private boolean hasData(ClockResponse line) {
    return !wirings.get(hosts.indexOf(line.host())).serial().isEmpty();
  }

  private void take(ClockResponse line) {
    wirings.get(hosts.indexOf(line.host())).serial().add(line);
    spare.remove(Integer.valueOf(line.line().channel()));
  }

  /** OUT1 and OUT2 go to every port; the ranking decides which device, if any, obeys them. */
  private void findRows() {
    List<RowSelectResponse> unnamed = new ArrayList<>();
    HostHabits host = hosts.get(hosts.size() - 1);
    for (int channel : spare) {
      if (!probes.isMapped(channel)
          && !probes.says(channel, Role.OUT1)
          && !probes.says(channel, Role.OUT2)) {
        unnamed.add(new RowSelectResponse(probes, host, channel));
      }
    }
    unnamed.removeIf(line -> !line.plausible());
    unnamed.sort(Comparator.comparingDouble(line -> -line.score()));
    Map<Role, PortLine> rows = new EnumMap<>(Role.class);
    for (Role role : List.of(Role.OUT1, Role.OUT2)) {
      List<Integer> named = probes.named(role);
      if (!named.isEmpty() || !unnamed.isEmpty()) {
        rows.put(
            role,
            GlitchLimits.data(
                probes,
                named.isEmpty() ? unnamed.remove(0).channel() : named.get(0),
                role,
                host.period()));
      }
    }
    if (rows.size() == 2) {
      wirings.forEach(wiring -> wiring.beside().putAll(rows));
      rows.values().forEach(line -> spare.remove(Integer.valueOf(line.channel())));
    }
  }

  private void findBeside(Role role, List<Role> names, Predicate<Integer> shape) {
    List<Integer> found = new ArrayList<>();
    for (Role name : names) {
      found.addAll(probes.named(name));
    }
    for (Wiring wiring : wirings) {
      wiring.serial().forEach(line -> found.remove(Integer.valueOf(line.line().channel())));
    }
    if (found.isEmpty()) {
      spare.stream()
          .filter(channel -> probes.roles(channel).isEmpty() && !probes.isBusBit(channel))
          .filter(shape)
          .forEach(found::add);
      if (found.size() != 1) {
        return;
      }
    }
    PortLine line =
        role == Role.MIC
            ? GlitchLimits.raw(probes, found.get(0), role)
            : GlitchLimits.contact(probes, found.get(0), role);
    // Only the Famicom's second controller has a microphone.
    wirings
        .subList(role == Role.MIC ? wirings.size() - 1 : 0, wirings.size())
        .forEach(wiring -> wiring.beside().put(role, line));
  }

  private List<Attachment> attach() {
    findBeside(Role.MIC, List.of(Role.MIC), channel -> LineShapes.isAudio(probes, channel));
    findBeside(
        Role.FIRE, List.of(Role.FIRE, Role.D3), channel -> LineShapes.isSwitch(probes, channel));
    List<Attachment> ports = ShiftedPorts.attach(probes, wirings);
    if (hosts.size() == 2
        && hosts.get(0).firstClock() == hosts.get(1).firstClock()
        && !wirings.get(0).sure()
        && !wirings.get(1).sure()
        && !probes.isMapped(hosts.get(0).clock())
        && wirings.stream()
            .flatMap(wiring -> wiring.serial().stream())
            .allMatch(line -> probes.port(line.line().channel()) == 0)) {
      ports
          .get(0)
          .remarks
          .add(
              "both ports are clocked at once, so they are numbered in channel order (--map"
                  + " data=...,data2=... overrides)");
    }
    return ports;
  }
}
