package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;

import fcpad.devices.Kind;
import fcpad.devices.atari.AtariPaddles;
import fcpad.devices.atari.Joystick;
import fcpad.devices.model.Device;
import fcpad.devices.sega.Genesis;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Time;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a DE-9 port: a Genesis pad, paddles, or bare switches. */
final class De9Finder {
  private static final List<Role> PAD =
      List.of(Role.PIN1, Role.PIN2, Role.PIN3, Role.PIN4, Role.PIN6, Role.PIN9);
  private static final List<Role> PADDLES = List.of(Role.PIN5, Role.PIN9, Role.PIN4, Role.PIN3);
  private static final List<Device> GENESIS = Lists.join(Genesis.THREE, Genesis.SIX);
  private static final List<Device> STICKS = Lists.join(Joystick.ATARI, Joystick.SMS);

  private final Channels probes;
  private final RoleAssignment roster;
  private final boolean told;

  private De9Finder(Channels probes) {
    this.probes = probes;
    roster = new RoleAssignment(probes, Role.DE9);
    boolean forced =
        Lists.join(GENESIS, STICKS, AtariPaddles.VARIANTS).stream()
            .anyMatch(AskedDevices.forced(probes, Device.class)::contains);
    told =
        forced
            || roster.size() >= 3
            || roster.anyMapped()
            || (roster.size() == 2 && roster.spare().isEmpty());
  }

  static @Nullable Attachment findGenesis(Channels probes) {
    De9Finder finder = new De9Finder(probes);
    return finder.allowed(GENESIS) && (finder.told || probes.named(Role.LATCH).isEmpty())
        ? finder.genesis()
        : null;
  }

  static @Nullable Attachment findDirect(Channels probes) {
    De9Finder finder = new De9Finder(probes);
    Attachment found = finder.allowed(AtariPaddles.VARIANTS) ? finder.paddles() : null;
    return found == null && finder.allowed(Lists.join(STICKS, GENESIS)) ? finder.switches() : found;
  }

  private boolean allowed(List<Device> devices) {
    return devices.stream().anyMatch(device -> AskedDevices.allows(probes, device));
  }

  private boolean forced(List<Device> devices) {
    return allowed(devices) && !AskedDevices.forced(probes, Device.class).isEmpty();
  }

  private @Nullable Attachment genesis() {
    int th = roster.has(Role.TH) ? roster.channel(Role.TH) : findSelect();
    List<Integer> followers = th < 0 ? List.of() : SelectResponse.of(probes, th);
    if (th < 0
        || !probes.moves(th)
        || (followers.isEmpty() && !forced(GENESIS))
        || (!told && SelectResponse.grounded(probes, th, followers).size() < 2)) {
      return null;
    }
    roster.give(Role.TH, th);
    String seen =
        "a select line pulses and "
            + (followers.size() == 1 ? "a line follows it" : followers.size() + " lines follow it");
    if (!roster.complete(
        PAD,
        roster.spare().stream()
            .filter(channel -> followers.contains(channel) || LineShapes.isSwitch(probes, channel))
            .toList())) {
      return unmappedGenesis(th, followers, seen);
    }
    PortLine select = GlitchLimits.select(probes, th, Role.TH);
    Port port =
        roster.port(
            (channel, role) ->
                role == Role.TH
                    ? select
                    : GlitchLimits.data(probes, channel, role, 4 * select.shortestLow()));
    Attachment attachment = FrameRanking.rank(probes, port, GENESIS, seen);
    checkTiming(attachment, th, followers);
    return attachment;
  }

  private void checkTiming(Attachment attachment, int th, List<Integer> followers) {
    // A rate inferred from the edges may be just the host's own rhythm.
    boolean sampled =
        probes.recording().header().rate() > 0 || attachment.standing == Attachment.Standing.MISFIT;
    if (sampled
        && probes.sample() > 0
        && probes.census(th).lows().quantile(0.2) <= probes.sample() * 5 / 4) {
      Undersampling.report(
          probes,
          attachment,
          probes.census(th).firstEdge(),
          Role.TH,
          Genesis.SIX.get(0).sheet().leastRate(),
          "Phases are too short to pair with their data");
      attachment.explained.addAll(List.of(Kind.FIXED_BIT, Kind.LATE_DATA, Kind.SHORT_POLL));
      attachment.remarks.add("TH's pulses last only a sample, so the frames cannot be trusted");
    }
    long delay = SelectResponse.delay(probes, th, followers);
    // The official pad takes 83 ns, and clones that mods accept take up to 250.
    if (probes.timed() && delay - probes.sample() > 300 * NS) {
      attachment.remarks.add(
          "data follows TH after "
              + Time.format(delay)
              + ", against about 83 ns from Sega's pad: too slow for some mods and adapters");
    }
  }

  private Attachment unmappedGenesis(int th, List<Integer> followers, String seen) {
    boolean marker = SelectResponse.showMarker(probes, th, followers);
    Attachment attachment =
        roster.unmapped(
            marker ? Genesis.SIX : GENESIS,
            marker ? seen + ", four of them low in each third pulse" : seen,
            Lists.join(List.of(Role.TH), PAD));
    List<String> grounded =
        SelectResponse.grounded(probes, th, followers).stream().map(probes::word).toList();
    if (grounded.size() == 2 && !roster.has(Role.PIN3) && !roster.has(Role.PIN4)) {
      attachment.remarks.add(
          Phrases.list(grounded, "and")
              + " go low with TH, so they are pins 3 and 4 in some order");
    }
    return attachment;
  }

  /** Pins 3 and 4 copy TH, so of the lines that others follow it is the one that moves first. */
  private int findSelect() {
    int best = -1;
    for (int channel : probes.moving().size() >= 3 || told ? roster.spare() : List.<Integer>of()) {
      if (SelectResponse.isScanned(probes, channel)
          && SelectResponse.of(probes, channel).size() >= (told ? 1 : 2)
          && (best < 0 || leads(channel, best))) {
        best = channel;
      }
    }
    return best;
  }

  private boolean leads(int channel, int other) {
    long more = probes.recording().edgeCount(channel) - probes.recording().edgeCount(other);
    return more > 0
        || (more == 0 && probes.census(channel).firstEdge() < probes.census(other).firstEdge());
  }

  private @Nullable Attachment paddles() {
    List<Integer> pots =
        roster.spare().stream().filter(channel -> LineShapes.isPot(probes, channel)).toList();
    boolean named = false;
    for (Role pot : AtariPaddles.POTS) {
      named |=
          roster.moves(pot)
              && (pot == Role.PIN5
                  || forced(AtariPaddles.VARIANTS)
                  || LineShapes.isPot(probes, roster.channel(pot)));
    }
    List<Integer> buttons =
        roster.spare().stream()
            .filter(channel -> !pots.contains(channel) && LineShapes.isSwitch(probes, channel))
            .toList();
    boolean recognised =
        pots.size() + buttons.size() == probes.moving().size()
            && buttons.size() <= 2
            && (pots.size() == 2 || (pots.size() == 1 && turns(pots.get(0))));
    if (!(named && (told || roster.spare().isEmpty()))
        && !recognised
        && !(told && !pots.isEmpty())) {
      return null;
    }
    String seen = "a line falls once a cycle and rises at a time of its own";
    boolean potsPlaced = roster.complete(AtariPaddles.POTS, pots);
    if (!roster.complete(PADDLES, potsPlaced ? buttons : Lists.join(pots, buttons))
        || !potsPlaced) {
      return roster.unmapped(AtariPaddles.VARIANTS, seen, PADDLES);
    }
    Port port =
        roster.port(
            (channel, role) ->
                AtariPaddles.POTS.contains(role)
                    ? GlitchLimits.pot(probes, channel, role)
                    : GlitchLimits.contact(probes, channel, role));
    return FrameRanking.rank(probes, port, AtariPaddles.VARIANTS, seen);
  }

  /** Any 50 Hz PWM looks like a pot that stands still. */
  private boolean turns(int channel) {
    Quantiles lows = probes.census(channel).lows();
    return lows.greatest() - lows.quantile(0.1) > MS;
  }

  private @Nullable Attachment switches() {
    List<Integer> unnamed =
        roster.spare().stream().filter(channel -> LineShapes.isSwitch(probes, channel)).toList();
    boolean recognised =
        unnamed.size() == probes.moving().size()
            && unnamed.size() >= 2
            && unnamed.size() <= PAD.size()
            && unnamed.stream().allMatch(this::isPressed);
    if (!told && !recognised) {
      return null;
    }
    List<Role> pins =
        forced(Joystick.ATARI)
                || (!roster.has(Role.PIN9) && roster.missing(PAD).size() > 1 && roster.size() >= 4)
            ? PAD.subList(0, 5)
            : PAD;
    boolean fiveNamed = roster.missing(PAD).equals(List.of(Role.PIN9)) && !forced(Joystick.SMS);
    if (!fiveNamed && !roster.complete(pins, unnamed)) {
      return roster.unmapped(
          unnamed.size() == PAD.size() ? Joystick.SMS : STICKS,
          unnamed.size() + " lines move like bare switches, which any push buttons would",
          pins);
    } else if (forced(GENESIS)) {
      Attachment still =
          new Attachment(roster.port((channel, role) -> GlitchLimits.raw(probes, channel, role)));
      still.remarks.add(
          "TH never moves, or no channel is named for it, so the pad is never scanned; --device"
              + " sms-pad reads its first page");
      still.pattern(
          Kind.STUCK_LINE,
          probes.recording().start(),
          Role.TH,
          "pulses",
          "none",
          "With TH still, a Genesis pad shows only Up, Down, Left, Right, B and C.");
      return still;
    }
    Port port = roster.port((channel, role) -> GlitchLimits.contact(probes, channel, role));
    boolean second =
        port.has(Role.PIN9)
            && (probes.moves(roster.channel(Role.PIN9))
                && port.line(Role.PIN9).open(probes.recording()).next() != Edges.NONE);
    String seen =
        second
            ? "the lines are bare switches, and pin 9 is pressed too"
            : "the lines are bare switches, and pin 9 is not seen pressed";
    Attachment attachment =
        FrameRanking.rank(
            probes, port, forced(Joystick.ATARI) || !second ? STICKS : Joystick.SMS, seen);
    if (roster.has(Role.TH)
        && !roster.moves(Role.TH)
        && probes.startsHigh(roster.channel(Role.TH))) {
      GENESIS.forEach(
          device ->
              attachment.offer(
                  device,
                  List.of("TH never moves, and while it is high this pad is just six switches")));
      attachment.advice.clear();
      attachment.adviseOnRivals();
    }
    return attachment;
  }

  private boolean isPressed(int channel) {
    return probes.census(channel).lows().count() > 0 && probes.census(channel).firstLevel();
  }
}
