package fcpad.devices.atari;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.PortFinder;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.Proposal;
import fcpad.devices.bus.RoleAssignment;
import fcpad.devices.bus.Wiring;
import fcpad.devices.bus.direct.PotCharges;
import fcpad.devices.model.Device;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import java.util.List;

/** Finds a pair of paddles: lines that fall once a video frame and rise at times of their own. */
final class PaddleFinder {
  static final PortFinder FINDER =
      (channels, devices) -> new PaddleFinder(channels, devices).find();

  /** In bits. */
  private static final double CHARGING = -16;

  private static final List<Role> PADDLES = List.of(Role.PIN5, Role.PIN9, Role.PIN4, Role.PIN3);

  private final Channels channels;
  private final List<Device> devices;

  private PaddleFinder(Channels channels, List<Device> devices) {
    this.channels = channels;
    this.devices = devices;
  }

  private List<Proposal> find() {
    RoleAssignment roster = new RoleAssignment(channels, Role.DE9);
    boolean asked = channels.isAskedFor(devices.get(0).id());
    boolean told = asked || roster.isTold();
    if (!told && channels.moving().size() > PADDLES.size()) {
      return List.of();
    }
    List<Integer> pots =
        roster.spare().stream().filter(channel -> isPot(channels, channel)).toList();
    boolean named = false;
    for (Role pot : AtariPaddles.POTS) {
      named |=
          roster.moves(pot) && (pot == Role.PIN5 || asked || isPot(channels, roster.channel(pot)));
    }
    List<Integer> buttons =
        roster.spare().stream()
            .filter(channel -> !pots.contains(channel) && LineShapes.isSwitch(channels, channel))
            .toList();
    boolean recognised =
        pots.size() + buttons.size() == channels.moving().size()
            && buttons.size() <= 2
            && (pots.size() == 2 || (pots.size() == 1 && turns(pots.get(0))));
    if (!(named && (told || roster.spare().isEmpty()))
        && !recognised
        && !(told && !pots.isEmpty())) {
      return List.of();
    }
    String seen = "a line falls once a cycle and rises at a time of its own";
    boolean potsPlaced = roster.complete(AtariPaddles.POTS, pots);
    if (!roster.complete(PADDLES, potsPlaced ? buttons : Lists.join(pots, buttons))
        || !potsPlaced) {
      return List.of(roster.unmapped(devices, seen, PADDLES, CHARGING, PortNotes.NONE));
    }
    Port port =
        roster.port(
            (channel, role) ->
                AtariPaddles.POTS.contains(role)
                    ? GlitchLimits.pot(channels, channel, role)
                    : GlitchLimits.contact(channels, channel, role));
    return List.of(
        RoleAssignment.offer(Wiring.of(port, CHARGING, false), devices, seen, PortNotes.NONE));
  }

  /** Any 50 Hz PWM looks like a pot that stands still. */
  private boolean turns(int channel) {
    Quantiles lows = channels.census(channel).lows();
    return lows.greatest() - lows.quantile(0.1) > MS;
  }

  /** It falls once a video frame, and rises at times of its own. */
  private static boolean isPot(Channels channels, int channel) {
    Quantiles cycles = new Quantiles();
    Quantiles lows = new Quantiles();
    PotCharges charges =
        new PotCharges(
            GlitchLimits.pot(channels, channel, Role.PIN5).open(channels.recording()),
            PotCharges.chatter(channels.census(channel)));
    PotCharges.Charge before = charges.next();
    for (PotCharges.Charge charge = charges.next();
        before != null && charge != null && cycles.count() < 600;
        charge = charges.next()) {
      cycles.add(charge.fall() - before.fall());
      lows.add(before.rise() - before.fall());
      before = charge;
    }
    // A burst of clock pulses also starts once a frame, but is never long at both levels.
    PulseCensus raw = channels.census(channel);
    long cycle = cycles.quantile(0.3);
    boolean video = Cadence.isNtsc(cycle) || Cadence.isPal(cycle);
    return channels.timed()
        && video
        && 2 * cycles.countBetween(cycle * 99 / 100, cycle * 101 / 100) > cycles.count()
        && lows.quantile(0.9) > 100 * US
        && 2 * raw.lows().greatest() > lows.median()
        && raw.highs().greatest() > 400 * US;
  }
}
