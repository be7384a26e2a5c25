package fcpad.devices.wire;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The lines of one controller port, and how far their timing can be trusted.
 *
 * @param sample the capture's sample period, or 0 if it has none
 */
public record Port(
    int number, Map<Role, PortLine> lines, long sample, boolean timed, Clocking clocking) {
  /**
   * What a shifted port's host and device normally do.
   *
   * @param restsLow the clock pulses high, as from many microcontroller sketches
   * @param delay from a rising clock to the data
   * @param losesPulses the sample rate is so low that some clock pulses are missing
   * @param snesAutoRead the timing is that of the SNES's own reader
   */
  public record Clocking(boolean restsLow, long delay, boolean losesPulses, boolean snesAutoRead) {
    public static final Clocking PLAIN = new Clocking(false, 0, false, false);
  }

  public boolean has(Role role) {
    return lines.containsKey(role);
  }

  public boolean hasAll(Collection<Role> roles) {
    return lines.keySet().containsAll(roles);
  }

  /** Those of its lines that a shift register can drive. */
  public List<Role> serialLines() {
    List<Role> serial = new ArrayList<>(List.of(Role.DATA, Role.D3, Role.D4));
    serial.retainAll(lines.keySet());
    return serial;
  }

  public PortLine line(Role role) {
    return requireNonNull(lines.get(role));
  }

  public Port with(Role role, PortLine line) {
    Map<Role, PortLine> more = new EnumMap<>(Role.class);
    more.putAll(lines);
    more.put(role, line);
    return new Port(number, more, sample, timed, clocking);
  }

  public Port only(Collection<Role> roles) {
    Map<Role, PortLine> fewer = new EnumMap<>(Role.class);
    fewer.putAll(lines);
    fewer.keySet().retainAll(roles);
    return new Port(number, fewer, sample, timed, clocking);
  }

  public Port numbered(int other) {
    return new Port(other, lines, sample, timed, clocking);
  }

  public Port clocked(Clocking other) {
    return new Port(number, lines, sample, timed, other);
  }

  public Port swapped(Role one, Role other) {
    return with(one, line(other)).with(other, line(one));
  }
}
