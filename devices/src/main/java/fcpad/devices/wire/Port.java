package fcpad.devices.wire;

import static fcpad.formats.Time.US;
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
  private static final List<Role> SERIAL = List.of(Role.DATA, Role.D1, Role.D2, Role.D3, Role.D4);

  /**
   * What a shifted port's host and device normally do.
   *
   * @param fallDelay from a rising clock or strobe to falling data
   * @param riseDelay the same for rising data, which a weak pull-up makes longer
   * @param losesPulses the sample rate is so low that some clock pulses are missing
   * @param blind for this long after the strobe falls, the device ignores the clock
   * @param slips the device often shifts too seldom or too often, with no glitch to be seen
   * @param obeysGlitches the device shifts on clock pulses that the filter takes out
   */
  public record Clocking(
      long fallDelay,
      long riseDelay,
      boolean losesPulses,
      long blind,
      boolean obeysGlitches,
      boolean slips) {
    public static final Clocking PLAIN = new Clocking(0, 0, false, 0, false, false);

    public long delay(boolean rising) {
      return rising ? riseDelay : fallDelay;
    }

    public Clocking slipping(boolean onGlitches, boolean unseen) {
      return new Clocking(fallDelay, riseDelay, losesPulses, blind, onGlitches, unseen);
    }

    public long slowest() {
      return Math.max(fallDelay, riseDelay);
    }

    /** A 4021 drives both ways within a microsecond. */
    public boolean risesSlowly() {
      return riseDelay > 3 * fallDelay + US;
    }
  }

  public boolean has(Role role) {
    return lines.containsKey(role);
  }

  public boolean hasAll(Collection<Role> roles) {
    return lines.keySet().containsAll(roles);
  }

  public List<Integer> channels() {
    return lines.values().stream().map(PortLine::channel).toList();
  }

  /** Those of its lines that a shift register can drive. */
  public List<Role> serialLines() {
    List<Role> serial = new ArrayList<>(2);
    for (Role role : SERIAL) {
      if (has(role)) {
        serial.add(role);
      }
    }
    return serial;
  }

  /** What {@code --map} calls one of its lines. Two ports with an ATT share all the others. */
  public String label(Role role) {
    return role.label(has(Role.ATT) && role != Role.ATT ? 1 : number);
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

  /** Either role may have no line, and then the other is left with none. */
  public Port swapped(Role one, Role other) {
    Map<Role, PortLine> moved = new EnumMap<>(Role.class);
    lines.forEach(
        (role, line) -> moved.put(role == one ? other : role == other ? one : role, line));
    return new Port(number, moved, sample, timed, clocking);
  }
}
