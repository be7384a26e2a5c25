package fcpad.devices.identify;

import fcpad.devices.bus.shift.ShiftDevice;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which answering line belongs to which port, and has each port ranked. */
final class ShiftedPorts {
  private final Channels probes;
  private final List<Ranking> rankings = new ArrayList<>();
  private final List<Attachment> silent = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private ShiftedPorts(Channels probes) {
    this.probes = probes;
  }

  static List<Attachment> attach(Channels probes, List<ShiftedFinder.Wiring> wirings) {
    ShiftedPorts ports = new ShiftedPorts(probes);
    for (ShiftedFinder.Wiring wiring : wirings) {
      ports.add(wiring, wirings.size() == 1);
    }
    List<Attachment> attached = new ArrayList<>(ports.silent);
    for (Ranking ranking : ports.rankings) {
      attached.add(
          ranking.attach(
              ports.forcedOn(ranking), wirings.size() == 1 && ports.rankings.size() == 1));
    }
    attached.sort(Comparator.comparingInt(attachment -> attachment.port.number()));
    attached.get(0).remarks.addAll(ports.remarks);
    return attached;
  }

  private void add(ShiftedFinder.Wiring wiring, boolean alone) {
    List<ClockResponse> serial = new ArrayList<>(wiring.serial());
    if (serial.isEmpty()) {
      addFlat(wiring, alone);
      return;
    }
    Ranking both = serial.size() > 1 ? twoRegisters(wiring) : null;
    if (both != null) {
      rankings.add(both);
      return;
    }
    serial.sort(
        Comparator.comparingInt(
            line -> probes.port(line.line().channel()) + (line.line().named() ? 0 : 3)));
    Ranking first =
        ranking(
            wiring,
            wiring.number(),
            Map.of(Role.DATA, serial.get(0).line()),
            serial.get(0).delay());
    Attachment dead = serial.size() == 1 ? halfDead(wiring, serial.get(0), first) : null;
    if (dead != null) {
      silent.add(dead);
      return;
    }
    if (serial.size() == 2
        && alone
        && wiring.number() == 1
        && (wiring.host().familiar() || wiring.host().steady())) {
      rankings.add(first);
      rankings.add(
          ranking(wiring, 2, Map.of(Role.DATA, serial.get(1).line()), serial.get(1).delay()));
      if (probes.port(serial.get(1).line().channel()) == 0) {
        remarks.add(
            "two data lines follow one clock; they are taken as ports 1 and 2 in channel order"
                + " (--map data=...,data2=... overrides)");
      }
      return;
    }
    for (ClockResponse other : serial.subList(1, serial.size())) {
      Ranking rival =
          ranking(wiring, wiring.number(), Map.of(Role.DATA, other.line()), other.delay());
      first = rival.cost() < first.cost() && !serial.get(0).line().named() ? rival : first;
    }
    if (serial.size() > 1) {
      remarks.add(
          serial.size()
              + " lines follow the clock; only the likeliest is decoded (--map data=..."
              + " overrides)");
    }
    rankings.add(first);
  }

  /** The Power Pad, if two of the lines fit it one way round or the user says so. */
  private @Nullable Ranking twoRegisters(ShiftedFinder.Wiring wiring) {
    Ranking best = null;
    List<ClockResponse> serial = wiring.serial().subList(0, Math.min(4, wiring.serial().size()));
    for (ClockResponse d3 : serial) {
      for (ClockResponse d4 : serial) {
        int three = d3.line().channel();
        int four = d4.line().channel();
        boolean against =
            probes.says(three, Role.D4)
                || probes.says(four, Role.D3)
                || !probes.mayBe(three, Role.D3)
                || !probes.mayBe(four, Role.D4);
        if (d3 != d4 && !against) {
          Ranking ranking =
              ranking(
                  wiring,
                  wiring.number(),
                  Map.of(Role.D3, d3.line(), Role.D4, d4.line()),
                  d3.delay());
          boolean told =
              probes.says(three, Role.D3)
                  || probes.says(four, Role.D4)
                  || ranking.canBe(AskedDevices.forced(probes, ShiftDevice.class));
          if ((told || ranking.fits()) && (best == null || ranking.cost() < best.cost())) {
            best = ranking;
          }
        }
      }
    }
    return best;
  }

  /** Lines named D3 and D4, of which only one answers, and not as an Arkanoid's does. */
  private @Nullable Attachment halfDead(
      ShiftedFinder.Wiring wiring, ClockResponse live, Ranking alone) {
    Role role = probes.says(live.line().channel(), Role.D3) ? Role.D3 : Role.D4;
    Role other = role == Role.D3 ? Role.D4 : Role.D3;
    List<Integer> named = probes.named(other);
    if (!probes.says(live.line().channel(), role)
        || named.isEmpty()
        || probes.moves(named.get(0))
        || !alone.answersStrobe()) {
      return null;
    }
    Port port =
        wiring
            .host()
            .port()
            .numbered(wiring.number())
            .with(role, live.line())
            .with(other, GlitchLimits.raw(probes, named.get(0), other));
    return Silence.deadRegister(
        new Attachment(port), wiring.host(), other, probes.startsHigh(named.get(0)));
  }

  private Ranking ranking(
      ShiftedFinder.Wiring wiring, int number, Map<Role, PortLine> serial, long delay) {
    Port port = wiring.host().port();
    Port.Clocking clocking = port.clocking();
    boolean sure = wiring.sure() && number == wiring.number();
    port =
        port.numbered(number)
            .clocked(
                new Port.Clocking(
                    clocking.restsLow(), delay, clocking.losesPulses(), clocking.snesAutoRead()));
    for (Map.Entry<Role, PortLine> line :
        Lists.join(List.copyOf(serial.entrySet()), List.copyOf(wiring.beside().entrySet()))) {
      port = port.with(line.getKey(), line.getValue());
    }
    for (PortLine line : serial.values()) {
      int named = probes.port(line.channel());
      sure |= named > 0;
      port = named > 0 ? port.numbered(named) : port;
    }
    return new Ranking(probes, wiring.host(), port, sure);
  }

  private void addFlat(ShiftedFinder.Wiring wiring, boolean alone) {
    List<Integer> named = new ArrayList<>();
    for (int channel : probes.named(Role.DATA)) {
      if (!probes.moves(channel)
          && (alone || Math.max(probes.port(channel), 1) == wiring.number())) {
        named.add(channel);
      }
    }
    HostHabits host = wiring.host();
    if (named.isEmpty()
        && alone
        && probes.moving().size() > 2
        && (host.port().clocking().losesPulses() || Undersampling.thins(probes, host.clock()))) {
      silent.add(Undersampling.unreadable(probes, new Attachment(host.port()), host.firstClock()));
      return;
    }
    List<Integer> flat = named.isEmpty() ? probes.flat() : named.subList(0, 1);
    boolean known =
        !named.isEmpty() || (alone && flat.size() == 1 && probes.roles(flat.get(0)).isEmpty());
    List<Integer> high = flat.stream().filter(probes::startsHigh).toList();
    if (high.isEmpty()) {
      Attachment attachment = new Attachment(wiring.host().port().numbered(wiring.number()));
      if (known) {
        attachment.port =
            attachment.port.with(Role.DATA, GlitchLimits.raw(probes, flat.get(0), Role.DATA));
      }
      silent.add(Silence.noReply(attachment, wiring.host(), known, known || alone));
      return;
    }
    Ranking ranking =
        ranking(
            wiring,
            wiring.number(),
            Map.of(Role.DATA, GlitchLimits.raw(probes, high.get(0), Role.DATA)),
            0);
    if (known) {
      rankings.add(ranking);
    } else {
      Attachment attachment = ranking.attach(List.of(), false);
      attachment.port = attachment.port.only(List.of(Role.LATCH, Role.CLOCK));
      attachment.standing = Attachment.Standing.SILENT;
      attachment.device = null;
      silent.add(attachment);
    }
  }

  /**
   * One {@code --device} goes on both ports if it is a pad or an adapter for both; else on the
   * likelier.
   */
  private List<ShiftDevice> forcedOn(Ranking ranking) {
    List<ShiftDevice> forced = AskedDevices.forced(probes, ShiftDevice.class);
    if (forced.isEmpty() || rankings.size() == 1) {
      return forced;
    }
    int index = rankings.indexOf(ranking);
    ShiftDevice first = forced.get(0);
    ShiftDevice last = forced.get(forced.size() - 1);
    if (!first.id().equals(last.id())) {
      return forced.stream()
          .filter(device -> device.id().equals((index == 0 ? first : last).id()))
          .toList();
    }
    int likelier = rankings.get(0).cost(forced) < rankings.get(1).cost(forced) ? 0 : 1;
    return first.comesInPairs() || index == likelier ? forced : List.of();
  }
}
