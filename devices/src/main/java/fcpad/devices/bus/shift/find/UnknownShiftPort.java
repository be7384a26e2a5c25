package fcpad.devices.bus.shift.find;

import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the lines of a shifted port with no device in mind. */
public final class UnknownShiftPort {
  private static final List<Role> SEVERAL = List.of(Role.D1, Role.D2, Role.D3, Role.D4);

  private UnknownShiftPort() {}

  /**
   * The ports that something answers on the likeliest latch, each with every line that follows its
   * clock and with any row selects.
   */
  public static List<Port> find(Channels channels) {
    List<Port> likeliest = List.of();
    double least = 0;
    for (List<HostHabits> hosts : HostFinder.find(channels, -1)) {
      DataLines data = new DataLines(channels, hosts);
      List<Port> ports = new ArrayList<>();
      double cost = hosts.get(0).latchCost();
      for (HostHabits host : hosts) {
        List<ClockResponse> lines = data.of(host);
        if (!lines.isEmpty()) {
          Port port = withSerial(channels, host, lines).numbered(hosts.indexOf(host) + 1);
          ports.add(withRows(channels, port, SideLines.rows(channels, host, data.spare())));
          cost +=
              host.clockCost() + lines.stream().mapToDouble(ClockResponse::cost).min().orElse(0);
        }
      }
      boolean told = channels.isMapped(hosts.get(0).latch());
      if (!ports.isEmpty() && (cost < least || told)) {
        likeliest = ports;
        least = cost;
      }
    }
    return likeliest;
  }

  /** A line keeps the role that its name gives it; the others are numbered in channel order. */
  private static Port withSerial(Channels channels, HostHabits host, List<ClockResponse> lines) {
    Port port = host.port().clocked(lines.get(0).clocking());
    List<ClockResponse> unnamed = new ArrayList<>();
    for (ClockResponse line : lines) {
      Optional<Role> named =
          DataLines.SERIAL.stream().filter(role -> channels.says(line.channel(), role)).findFirst();
      if (named.isPresent() && !port.has(named.get())) {
        port = port.with(named.get(), line.line());
      } else {
        unnamed.add(line);
      }
    }
    for (Role role : lines.size() == 1 ? List.of(Role.DATA) : SEVERAL) {
      port = port.has(role) || unnamed.isEmpty() ? port : port.with(role, unnamed.remove(0).line());
    }
    return port;
  }

  /** Unnamed selects are taken the way round in which a scan counts up, as the chooser does. */
  private static Port withRows(Channels channels, Port serial, Map<Role, PortLine> rows) {
    Port port = serial;
    for (Map.Entry<Role, PortLine> row : rows.entrySet()) {
      port = port.with(row.getKey(), row.getValue());
    }
    boolean open = rows.size() == 2 && rows.values().stream().noneMatch(PortLine::named);
    return open && new RowScanResponse(port, channels).countsSwapped()
        ? port.swapped(Role.OUT1, Role.OUT2)
        : port;
  }
}
