package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.SpareChannels;
import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.direct.QuadratureDevice;
import fcpad.devices.bus.direct.QuadraturePair;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds pairs of lines that take turns. Which way is right, and which pair is which, stays open.
 */
final class QuadratureFinder implements LineFinder {
  // In bits.

  /** Set so that one pair that travels is enough, if it moves as by hand. */
  private static final double PAIRS_ARE_COMMON = 16;

  private static final double NAMED_AND_TRAVELLING = -10;
  private static final double LIKE_A_MOTOR = 14;

  /** Any two slow signals of about one pace take turns for a while. */
  private static final double SLOW_SIGNALS = 5;

  private static final long SLOW_STEP = 25 * MS;

  /** A stick that is rolled round takes turns too, but never holds opposite directions. */
  private static final double LIKE_A_STICK = 40;

  /** Steps that contacts could give are likelier theirs than a ball's. */
  private static final double SLOW_ENOUGH = -1;

  /** A knob with contacts makes 16 steps a turn, and no hand turns it 20 times in a second. */
  private static final long QUICKEST_CONTACT_STEP = 3 * MS;

  /** A line that rocks this often while its partner never moves has lost that partner. */
  private static final int LONELY_EDGES = 24;

  /** No sensor gives more edges in a second. */
  private static final int MOST_EDGE_RATE = 20_000;

  private record Pair(int one, int other, PairMotion motion) {}

  private final Channels channels;
  private final FreeChannels free;
  private final Map<List<PortLine>, PairMotion> motions = new HashMap<>();

  QuadratureFinder(Channels channels, FreeChannels free) {
    this.channels = channels;
    this.free = free;
  }

  @Override
  public boolean complete(Placement placement) {
    QuadratureDevice device = (QuadratureDevice) placement.device();
    boolean unnamed = device.pairLines().stream().noneMatch(placement::has);
    if (unnamed && !guessPairs(placement, device)) {
      return false;
    }
    List<PairMotion> found = new ArrayList<>();
    for (QuadratureDevice.Axis axis : device.axes()) {
      found.add(motion(placement, axis));
    }
    // A knob that is rocked does not travel, but neither does it go back to rest as a stick does.
    boolean rocked =
        !unnamed
            && found.stream().anyMatch(motion -> !motion.restsHigh())
            && device.stepsByContacts();
    if (found.stream().noneMatch(PairMotion::travels)
        && !rocked
        && !channels.isAskedFor(device.id())) {
      return false;
    }
    placement.guessSwitches(free.switches(placement));
    placement.charge(PAIRS_ARE_COMMON + (unnamed ? 0 : NAMED_AND_TRAVELLING));
    placement.charge(isRolledStick(placement, found) ? LIKE_A_STICK : 0);
    for (int axis = 0; axis < found.size(); axis++) {
      weigh(placement, device.axes().get(axis), found.get(axis));
    }
    if (unnamed && found.stream().allMatch(motion -> motion.steady() || motion.steps() == 0)) {
      placement.charge(LIKE_A_MOTOR);
    }
    if (unnamed && found.stream().allMatch(motion -> motion.quick() > SLOW_STEP)) {
      placement.charge(SLOW_SIGNALS);
    }
    if (device.stepsByContacts()) {
      placement.charge(isTooQuickForContacts(placement, device) ? Suspect.RULED_OUT : SLOW_ENOUGH);
    }
    return true;
  }

  private PairMotion motion(Placement placement, QuadratureDevice.Axis axis) {
    return placement.has(axis.leading()) && placement.has(axis.trailing())
        ? motion(placement.line(axis.leading()), placement.line(axis.trailing()))
        : PairMotion.STILL;
  }

  private PairMotion motion(PortLine one, PortLine other) {
    return mayStep(one.channel()) && mayStep(other.channel())
        ? motions.computeIfAbsent(
            List.of(one, other), pair -> PairMotion.of(one, other, channels.recording()))
        : PairMotion.STILL;
  }

  /** A strobe, a clock or a serial line has mostly short pulses of one level or both. */
  private boolean mayStep(int channel) {
    PulseCensus census = channels.census(channel);
    long shortest = SECOND / MOST_EDGE_RATE;
    return !channels.timed()
        || census.periods().count() < 2
        || Math.min(census.lows().quantile(0.9), census.highs().quantile(0.9)) >= shortest;
  }

  private void weigh(Placement placement, QuadratureDevice.Axis axis, PairMotion motion) {
    String lines = axis.leading().label() + " and " + axis.trailing().label();
    Role still = placement.moves(axis.leading()) ? axis.trailing() : axis.leading();
    if (motion.steps() >= LONELY_EDGES && !placement.moves(still)) {
      placement.charge(motion.cost() / 2);
      placement.tell(
          PortNotes.NONE.find(
              Kind.STUCK_LINE,
              channels.recording().start(),
              still,
              lines + " to take turns",
              "only one of them moving",
              "With one line of its pair dead, "
                  + axis.value()
                  + " only wobbles: a broken wire, or a dirty or dead sensor."));
    } else if (motion.steps() > 0) {
      boolean lone = ((QuadratureDevice) placement.device()).axes().size() == 1;
      placement.charge(lone && placement.isNamed() ? Math.min(0, motion.cost()) : motion.cost());
      placement.explain(lines + (motion.travels() ? " take turns" : " hardly take turns"));
    }
  }

  /** The filter for bounce would hide quick steps, so this looks at the lines without it. */
  private boolean isTooQuickForContacts(Placement placement, QuadratureDevice device) {
    List<PortLine> lines =
        device.pairLines().stream()
            .filter(placement::has)
            .map(role -> GlitchLimits.pot(channels, placement.channel(role), role))
            .toList();
    PairMotion motion = lines.size() < 2 ? PairMotion.STILL : motion(lines.get(0), lines.get(1));
    return channels.timed() && motion.travels() && motion.quick() < QUICKEST_CONTACT_STEP;
  }

  /**
   * Whether the lines are switches that go back to rest between moves, or two pairs of which each
   * line is never closed with one of the others.
   */
  private boolean isRolledStick(Placement placement, List<PairMotion> found) {
    List<Integer> lines =
        ((QuadratureDevice) placement.device())
            .pairLines().stream().filter(placement::moves).map(placement::channel).toList();
    if (!lines.stream().allMatch(free::isSwitch)) {
      return false;
    }
    return found.stream()
            .allMatch(motion -> motion.restsHigh() || (found.size() > 1 && !motion.travels()))
        || lines.stream()
            .allMatch(
                one ->
                    lines.stream()
                        .anyMatch(other -> !other.equals(one) && areNeverBothLow(one, other)));
  }

  private boolean areNeverBothLow(int one, int other) {
    QuadraturePair pair =
        new QuadraturePair(
            GlitchLimits.contact(channels, one, Role.FIRE),
            GlitchLimits.contact(channels, other, Role.FIRE),
            channels.recording());
    while ((pair.leadingHigh() || pair.trailingHigh()) && pair.next() != Edges.NONE) {
      pair.step();
    }
    return pair.leadingHigh() || pair.trailingHigh();
  }

  /**
   * Takes the pairs that travel best, and puts their lines on the pins in the order of the probes.
   */
  private boolean guessPairs(Placement placement, QuadratureDevice device) {
    List<Integer> probes = free.probes(placement).stream().filter(this::mayStep).toList();
    probes = probes.size() < 2 ? probes : SpareChannels.withoutCopies(channels, probes, List.of());
    List<Pair> pairs = new ArrayList<>();
    Role role = device.pairLines().get(0);
    for (int one : probes) {
      for (int other : probes.subList(probes.indexOf(one) + 1, probes.size())) {
        pairs.add(
            new Pair(
                one,
                other,
                motion(device.line(channels, one, role), device.line(channels, other, role))));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> pair.motion().cost()));
    List<Pair> chosen = new ArrayList<>();
    Set<Integer> taken = new TreeSet<>();
    for (Pair pair : pairs) {
      boolean moves = chosen.isEmpty() ? pair.motion().travels() : isSecondPair(pair);
      if (moves
          && chosen.size() < device.axes().size()
          && Collections.disjoint(taken, List.of(pair.one(), pair.other()))) {
        chosen.add(pair);
        taken.addAll(List.of(pair.one(), pair.other()));
      }
    }
    chosen.sort(Comparator.comparingInt(Pair::one));
    place(placement, device, chosen);
    return !chosen.isEmpty();
  }

  /** The hand may hardly move one way; but two buttons, pressed in turn, only wobble. */
  private boolean isSecondPair(Pair pair) {
    return pair.motion().travels()
        || (pair.motion().steps() > 0
            && pair.motion().cost() < pair.motion().steps() / 4.0
            && !(free.isSwitch(pair.one()) && free.isSwitch(pair.other()))
            && !LineShapes.isHum(channels, pair.one())
            && !LineShapes.isHum(channels, pair.other()));
  }

  private void place(Placement placement, QuadratureDevice device, List<Pair> chosen) {
    List<Role> pins = device.pairLines();
    List<QuadratureDevice.Axis> axes = new ArrayList<>(device.axes());
    // A lone pair goes on the axis whose pins have the numbers of its channels, if one has.
    axes.sort(
        Comparator.<QuadratureDevice.Axis, Boolean>comparing(
                axis -> chosen.size() != 1 || pins.indexOf(first(axis)) != chosen.get(0).one())
            .thenComparing(QuadratureFinder::first));
    for (int i = 0; i < chosen.size(); i++) {
      QuadratureDevice.Axis axis = axes.get(i);
      Role first = first(axis);
      Role second = first == axis.leading() ? axis.trailing() : axis.leading();
      placement.give(first, chosen.get(i).one());
      placement.give(second, chosen.get(i).other());
      if (chosen.get(i).other() - chosen.get(i).one()
          != pins.indexOf(second) - pins.indexOf(first)) {
        placement.charge(Placement.OUT_OF_ORDER);
      }
    }
    placeStillPairs(placement, pins);
    placement.tell(PortNotes.NONE.guessPins(pins));
  }

  /** An axis that was not moved is on the still channels where probe order puts it. */
  private void placeStillPairs(Placement placement, List<Role> pins) {
    Role known = pins.stream().filter(placement::has).findFirst().orElse(null);
    for (Role pin : known == null ? List.<Role>of() : placement.missing(pins)) {
      int channel =
          placement.channel(requireNonNull(known)) + pins.indexOf(pin) - pins.indexOf(known);
      if (channels.flat().contains(channel) && channels.isStock(channel)) {
        placement.give(pin, channel);
      }
    }
  }

  private static Role first(QuadratureDevice.Axis axis) {
    return Collections.min(List.of(axis.leading(), axis.trailing()));
  }
}
