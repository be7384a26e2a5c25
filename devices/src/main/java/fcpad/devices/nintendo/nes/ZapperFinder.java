package fcpad.devices.nintendo.nes;

import static fcpad.formats.Time.MS;

import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.RoleAssignment;
import fcpad.devices.bus.Wiring;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Finds a Zapper, alone or beside a pad. Its two lines look nothing like each other. */
final class ZapperFinder {
  private ZapperFinder() {}

  static final PortFinder FINDER = ZapperFinder::find;

  /** In bits: flashes of the right length that come just after a trigger is pulled. */
  private static final double SHOTS = -14;

  /** In bits: a flash and a pull, or their names, with nothing to tie them together. */
  private static final double SHAPES = -2;

  private static List<Proposal> find(Channels channels, List<Device> devices) {
    boolean asked = channels.isAskedFor(devices.get(0).id());
    int light = choose(channels, Role.D3, channel -> LineShapes.isLightSensor(channels, channel));
    int trigger =
        light < 0 && !asked
            ? -1
            : choose(
                channels,
                Role.D4,
                channel -> channel != light && isTrigger(channels, channel, asked));
    if (asked ? light < 0 && trigger < 0 : light < 0 || trigger < 0) {
      return List.of();
    }
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    if (light >= 0) {
      lines.put(Role.D3, GlitchLimits.light(channels, light));
    }
    if (trigger >= 0) {
      lines.put(Role.D4, GlitchLimits.contact(channels, trigger, Role.D4));
    }
    int named = channels.port(Math.max(light, trigger));
    double cost = lines.size() == 2 && flashesAfterShots(channels, light, trigger) ? SHOTS : SHAPES;
    Wiring wiring =
        new Wiring(channels.port(Math.max(1, named), lines), cost, Map.of(), named > 0, false);
    return List.of(
        RoleAssignment.offer(
            wiring,
            devices,
            "one line rests low and flashes high for a few scanlines, another is pulled low like a"
                + " trigger",
            PortNotes.NONE));
  }

  private static int choose(Channels channels, Role role, IntPredicate shape) {
    List<Integer> named = channels.named(role);
    if (!named.isEmpty()) {
      return named.get(0);
    }
    List<Integer> shaped =
        channels.moving().stream()
            .filter(channel -> channels.roles(channel).isEmpty() && shape.test(channel))
            .toList();
    return shaped.size() == 1 ? shaped.get(0) : -1;
  }

  /** A half pull takes about 100 ms. */
  private static boolean isTrigger(Channels channels, int channel, boolean forced) {
    if (!LineShapes.isSwitch(channels, channel)) {
      return false;
    }
    long pull =
        PulseCensus.of(GlitchLimits.contact(channels, channel, Role.D4).open(channels.recording()))
            .lows()
            .median();
    return forced || (pull > 15 * MS && pull < 600 * MS);
  }

  /**
   * Among other traffic the shapes alone are too weak: games light the target a frame or a few
   * after a shot.
   */
  private static boolean flashesAfterShots(Channels channels, int light, int trigger) {
    CleanEdges shots = GlitchLimits.contact(channels, trigger, Role.D4).open(channels.recording());
    long flash = GlitchLimits.light(channels, light).open(channels.recording()).next();
    shots.advanceTo(flash);
    return shots.last() > flash - 200 * MS && shots.last() < flash - 3 * MS;
  }
}
