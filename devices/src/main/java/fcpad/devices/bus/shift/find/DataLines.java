package fcpad.devices.bus.shift.find;

import static fcpad.formats.Time.NS;

import fcpad.devices.bus.PortNotes;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CopiedChannels;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Which of the other channels answer each of the one or two clocks of a latch. */
final class DataLines {
  static final Set<Role> SERIAL = EnumSet.of(Role.DATA, Role.D1, Role.D2, Role.D3, Role.D4);

  private final Channels channels;
  private final List<HostHabits> hosts;
  private final List<ClockResponse> answering = new ArrayList<>();
  private final List<Integer> spare;
  private final List<Integer> unrelated = new ArrayList<>();
  private PortNotes notes = PortNotes.NONE;

  DataLines(Channels channels, List<HostHabits> hosts) {
    this.channels = channels;
    this.hosts = hosts;
    spare = new ArrayList<>(channels.moving());
    hosts.forEach(host -> spare.removeAll(List.of(host.latch(), host.clock())));
    List<ClockResponse> slow = new ArrayList<>();
    for (int channel : List.copyOf(spare)) {
      boolean named = !Collections.disjoint(channels.roles(channel), SERIAL);
      boolean aside =
          !Collections.disjoint(
              channels.roles(channel), List.of(Role.OUT1, Role.OUT2, Role.MIC, Role.FIRE));
      if (named || (!channels.isMapped(channel) && !aside)) {
        sort(follow(channel), slow);
      }
    }
    // Row selects and the like keep step with the host too, so a prompt line has the better claim.
    List<HostHabits> answered = answering.stream().map(ClockResponse::host).toList();
    slow.removeIf(
        line ->
            answered.stream()
                .anyMatch(
                    host ->
                        host.equals(line.host())
                            || (line.onlyLoads() && line.host().copies(host))));
    List<ClockResponse> rows =
        slow.stream()
            .filter(
                line ->
                    !line.line().named()
                        && new RowSelectResponse(channels, line.host(), line.channel()).plausible())
            .toList();
    slow.stream().filter(line -> rows.size() < 2 || !rows.contains(line)).forEach(this::take);
    hosts.forEach(this::honourMap);
  }

  private void sort(ClockResponse line, List<ClockResponse> slow) {
    int channel = line.channel();
    boolean told =
        channels.isMapped(channel) || (channels.says(channel, Role.DATA) && line.host().named());
    if (line.isPrompt() || (channels.isMapped(channel) && channels.says(channel, Role.DATA))) {
      take(line);
    } else if (line.cost() < 0 || (told && channels.says(channel, Role.DATA))) {
      slow.add(line);
    } else if (line.isUnrelated()) {
      unrelated.add(channel);
    }
  }

  /** The host that a line answers best; where clocks coincide, one that has no data yet. */
  private ClockResponse follow(int channel) {
    int named = namedPort(channel);
    ClockResponse first =
        new ClockResponse(channels, hosts.get(named == 2 ? hosts.size() - 1 : 0), channel);
    if (hosts.size() != 2 || named != 0) {
      return first;
    }
    ClockResponse second = new ClockResponse(channels, hosts.get(1), channel);
    if (Math.abs(second.share() - first.share()) > 0.05) {
      return second.share() > first.share() ? second : first;
    } else if (Math.abs(second.delay() - first.delay()) > 2 * channels.sample() + 100 * NS) {
      return second.delay() < first.delay() ? second : first;
    }
    return of(hosts.get(0)).isEmpty() ? first : second;
  }

  /** Beside a mapped {@code data2} or {@code clock}, plain {@code data} means port 1. */
  int namedPort(int channel) {
    boolean oneOfTwo =
        channels.isMapped(channel)
            && channels.says(channel, Role.DATA)
            && (channels.named(Role.DATA).size() > 1 || channels.isMapped(hosts.get(0).clock()));
    return Math.max(channels.port(channel), oneOfTwo ? 1 : 0);
  }

  private void take(ClockResponse line) {
    spare.remove(Integer.valueOf(line.channel()));
    for (int i = 0; i < answering.size(); i++) {
      ClockResponse other = answering.get(i);
      boolean bothNamed =
          !channels.roles(line.channel()).isEmpty() && !channels.roles(other.channel()).isEmpty();
      if (!bothNamed && CopiedChannels.areTwins(channels, line.line(), other.line())) {
        boolean original =
            !channels.roles(line.channel()).isEmpty()
                || (channels.roles(other.channel()).isEmpty() && line.delay() < other.delay());
        ClockResponse kept = original ? follow(line.channel(), other.host()) : other;
        answering.set(i, kept);
        notes =
            notes.remark(
                copy(original ? other.channel() : line.channel(), kept.channel())
                    + ", or a second pad that did just the same");
        return;
      }
    }
    answering.add(line);
  }

  private ClockResponse follow(int channel, HostHabits host) {
    return new ClockResponse(channels, host, channel);
  }

  String copy(int copy, int original) {
    return channels.name(copy)
        + " copies "
        + channels.name(original)
        + " edge for edge, and is left out: a floating probe that picks up its neighbour";
  }

  /** The user's word for a port's data line is final. */
  private void honourMap(HostHabits host) {
    int number = hosts.indexOf(host) + 1;
    for (int channel : channels.named(Role.DATA)) {
      if (channels.isMapped(channel)
          && (hosts.size() == 1 || Math.max(channels.port(channel), 1) == number)) {
        boolean leavesFirst =
            hosts.size() == 1 && channels.port(channel) == 2 && channels.port(host.clock()) != 2;
        answering.removeIf(
            line -> line.host().equals(host) && !channels.isMapped(line.channel()) && !leavesFirst);
      }
    }
  }

  /** Those that are named first, then in order of channel. */
  List<ClockResponse> of(HostHabits host) {
    return answering.stream()
        .filter(line -> line.host().equals(host))
        .sorted(
            Comparator.comparingInt(
                line -> channels.port(line.channel()) + (line.line().named() ? 0 : 3)))
        .toList();
  }

  List<Integer> serial() {
    return answering.stream().map(ClockResponse::channel).toList();
  }

  List<Integer> spare() {
    return spare;
  }

  /** Those that move with no regard to the host. */
  List<Integer> unrelated() {
    return unrelated;
  }

  PortNotes notes() {
    return notes;
  }
}
