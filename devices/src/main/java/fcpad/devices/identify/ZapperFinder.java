package fcpad.devices.identify;

import static fcpad.formats.Time.MS;

import fcpad.devices.model.Device;
import fcpad.devices.nintendo.nes.Zapper;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a Zapper, alone or beside a pad. Its two lines look nothing like each other. */
final class ZapperFinder {
  private ZapperFinder() {}

  static @Nullable Attachment find(Channels probes, List<Attachment> beside) {
    List<Integer> taken =
        beside.stream().flatMap(attachment -> attachment.channels().stream()).toList();
    List<Integer> spare =
        probes.moving().stream().filter(channel -> !taken.contains(channel)).toList();
    boolean forced = AskedDevices.forced(probes, Device.class).containsAll(Zapper.VARIANTS);
    int light =
        choose(probes, Role.D3, taken, spare, channel -> LineShapes.isLightSensor(probes, channel));
    int trigger =
        choose(
            probes,
            Role.D4,
            taken,
            spare,
            channel -> channel != light && isTrigger(probes, channel, forced));
    boolean named =
        light >= 0
            && trigger >= 0
            && (probes.says(light, Role.D3) || probes.says(trigger, Role.D4));
    boolean recognised =
        light >= 0
            && trigger >= 0
            && (spare.size() == 2 || flashesAfterShots(probes, light, trigger));
    if (!(named || recognised || (forced && (light >= 0 || trigger >= 0)))) {
      return null;
    }
    Map<Role, PortLine> lines = new EnumMap<>(Role.class);
    if (light >= 0) {
      lines.put(Role.D3, GlitchLimits.light(probes, light));
    }
    if (trigger >= 0) {
      lines.put(Role.D4, GlitchLimits.contact(probes, trigger, Role.D4));
    }
    int number =
        beside.isEmpty()
            ? Math.max(1, probes.port(Math.max(light, trigger)))
            : 3 - beside.get(0).port.number();
    return FrameRanking.rank(
        probes,
        probes.port(number, lines),
        Zapper.VARIANTS,
        named
            ? "its lines are named, and neither follows a clock"
            : "one line rests low and flashes high for a few scanlines, another is pulled low like"
                + " a trigger");
  }

  private static int choose(
      Channels probes,
      Role role,
      List<Integer> taken,
      List<Integer> spare,
      Predicate<Integer> shape) {
    List<Integer> named =
        probes.named(role).stream().filter(channel -> !taken.contains(channel)).toList();
    List<Integer> shaped =
        spare.stream()
            .filter(
                channel ->
                    probes.roles(channel).isEmpty() && named.isEmpty() && shape.test(channel))
            .toList();
    return !named.isEmpty() ? named.get(0) : shaped.size() == 1 ? shaped.get(0) : -1;
  }

  /** A half pull takes about 100 ms. */
  private static boolean isTrigger(Channels probes, int channel, boolean forced) {
    if (!LineShapes.isSwitch(probes, channel)) {
      return false;
    }
    long pull =
        PulseCensus.of(GlitchLimits.contact(probes, channel, Role.D4).open(probes.recording()))
            .lows()
            .median();
    return forced || (pull > 15 * MS && pull < 600 * MS);
  }

  /**
   * Among other traffic the shapes alone are too weak: games light the target a frame or a few
   * after a shot.
   */
  private static boolean flashesAfterShots(Channels probes, int light, int trigger) {
    CleanEdges shots = GlitchLimits.contact(probes, trigger, Role.D4).open(probes.recording());
    long flash = GlitchLimits.light(probes, light).open(probes.recording()).next();
    shots.advanceTo(flash);
    return shots.last() > flash - 200 * MS && shots.last() < flash - 3 * MS;
  }
}
