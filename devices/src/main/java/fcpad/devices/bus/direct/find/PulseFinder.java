package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.SpareChannels;
import fcpad.devices.bus.Undersampling;
import fcpad.devices.bus.direct.ChargeTimer;
import fcpad.devices.bus.direct.PulseDevice;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds timed lines: pulses that the host starts together, and that end at times of their own. */
final class PulseFinder implements LineFinder {
  // In bits.

  /** Any PWM is a pulse whose width is a value. */
  private static final double PWM_IS_COMMON = 14;

  private static final double NAMED_AND_SHAPED = -8;

  /** The channels of a PWM start their high pulses together, not their low ones. */
  private static final double IN_STEP = -6;

  /** Hardly anything else starts a pulse later in proportion to its width. */
  private static final double ON_ONE_RAMP = -20;

  private static final double ALONE = 4;
  private static final double TURNS = -6;
  private static final double CONSOLE_RATE = -7;
  private static final double BUTTON = -2;

  /** No dump is shorter than a scanline or two, while a select or clock pulse is. */
  private static final long SHORTEST_DUMP = 100 * US;

  /** A pot reaches the threshold this long before the next dump; an inverted select does not. */
  private static final long SHORTEST_REST = 400 * US;

  private static final long SHORTEST_SID_PULSE = 230 * US;
  private static final long SHORTEST_RAMP = 15 * US;
  private static final long LONGEST_RAMP = 3 * MS;

  /** With samples this many times further apart than the sheet asks, values lose whole counts. */
  private static final int COARSEST = 3;

  /** Fewer pulses than this say nothing of a line with no name. */
  private static final int FEWEST = 4;

  private final Channels channels;
  private final FreeChannels free;
  private final Map<List<Object>, PulseTrain> trains = new HashMap<>();

  PulseFinder(Channels channels, FreeChannels free) {
    this.channels = channels;
    this.free = free;
  }

  private PulseTrain train(int channel, ChargeTimer timer) {
    return trains.computeIfAbsent(
        List.of(channel, timer.restsHigh()),
        key -> new PulseTrain(channels, channel, timer.restsHigh()));
  }

  @Override
  public boolean complete(Placement placement) {
    PulseDevice device = (PulseDevice) placement.device();
    ChargeTimer timer = device.timer();
    List<Role> named = device.timedLines().stream().filter(placement::moves).toList();
    boolean shaped = named.stream().anyMatch(role -> isShaped(placement.channel(role), timer));
    boolean insisted = channels.isAskedFor(device.id());
    if (!named.isEmpty() && !shaped && !insisted) {
      return false;
    }
    if (shaped && !insisted && isOnlyHum(placement, named)) {
      return false;
    }
    List<Integer> unnamed = unnamed(placement, device);
    if (named.isEmpty() && unnamed.isEmpty()) {
      return false;
    }
    // By pin, a button comes first. If a timed line does, the probes are as fcpad devices lists
    // them.
    boolean asListed =
        !unnamed.isEmpty()
            && unnamed.get(0) == 0
            && channels.recording().channels().size() > unnamed.size();
    placement.guess(inProbeOrder(device.timedLines(), asListed), unnamed);
    placement.guessSwitches(
        inProbeOrder(device.switches().keySet(), asListed), free.switches(placement));
    List<PulseTrain> found =
        device.timedLines().stream()
            .filter(placement::moves)
            .map(role -> train(placement.channel(role), timer))
            .toList();
    placement.charge(PWM_IS_COMMON + (shaped ? NAMED_AND_SHAPED : 0) + price(found, timer, shaped));
    placement.charge(
        BUTTON * (double) device.switches().keySet().stream().filter(placement::moves).count());
    found.forEach(train -> placement.charge(device.price(train.widths())));
    long leastRate = device.sheet().leastRate();
    // A rate inferred from the edges may be just the device's own steps.
    if (channels.recording().header().rate() > 0
        && channels.sample() > COARSEST * SECOND / leastRate) {
      placement.tell(
          Undersampling.notes(
              channels,
              channels.recording().start(),
              device.timedLines().get(0),
              leastRate,
              "Widths are measured too coarsely for what the host resolves"));
    }
    placement.explain((shaped || named.isEmpty() ? "a line " : "no line ") + timer.shape());
    return true;
  }

  private static List<Role> inProbeOrder(Collection<Role> roles, boolean asListed) {
    return asListed ? List.copyOf(roles) : roles.stream().sorted().toList();
  }

  /** A stick leaves pins 5 and 9 floating. */
  private boolean isOnlyHum(Placement placement, List<Role> named) {
    return named.stream()
        .allMatch(
            role ->
                LineShapes.isHum(channels, placement.channel(role))
                    && !train(placement.channel(role), ChargeTimer.SOFTWARE_DUMP).isSteady());
  }

  /** Of the free channels, the most that keep step with each other; in the order of the probes. */
  private List<Integer> unnamed(Placement placement, PulseDevice device) {
    ChargeTimer timer = device.timer();
    int wanted = placement.missing(device.timedLines()).size();
    List<Integer> shaped = new ArrayList<>();
    for (int channel : wanted == 0 ? List.<Integer>of() : free.unnamed(placement)) {
      if (isShaped(channel, timer)
          && (placement.isVouchedFor() || isUnmistakable(channel, timer))) {
        shaped.add(channel);
      }
    }
    shaped = SpareChannels.withoutCopies(channels, shaped, placement.channels());
    List<Integer> best = List.of();
    for (int first : shaped) {
      List<Integer> group =
          shaped.stream()
              .filter(
                  other ->
                      other == first
                          || isInStep(train(first, timer), train(other, timer), timer)
                          || SpareChannels.isCopy(channels, other, first))
              .limit(wanted)
              .toList();
      best = group.size() > best.size() ? group : best;
    }
    // One high pulse alone could be anything.
    return best.size() < 2 && !timer.restsHigh() && !placement.isVouchedFor() ? List.of() : best;
  }

  private boolean isUnmistakable(int channel, ChargeTimer timer) {
    PulseTrain train = train(channel, timer);
    boolean video = Cadence.isNtsc(train.cycle()) || Cadence.isPal(train.cycle());
    return train.count() >= FEWEST
        && (timer.restsHigh()
            ? train.isSteady()
            : train.width(0.9) <= LONGEST_RAMP
                && 2 * train.width(0.5) < train.cycle()
                && !channels.census(channel).rests(true)
                && train.endsCleanly(
                    GlitchLimits.pot(channels, channel, Role.PIN5), channels.recording()))
        && (timer != ChargeTimer.SOFTWARE_DUMP || video);
  }

  private static boolean isInStep(PulseTrain one, PulseTrain other, ChargeTimer timer) {
    return timer.restsHigh() ? one.startsWith(other) : one.rampsWith(other, timer.spread());
  }

  /** The census rules out most lines before any pulse is looked at. */
  private boolean isShaped(int channel, ChargeTimer timer) {
    PulseCensus raw = channels.census(channel);
    if (!channels.timed()) {
      return false;
    }
    Quantiles pulses = timer.restsHigh() ? raw.lows() : raw.highs();
    long shortest =
        switch (timer) {
          case SOFTWARE_DUMP -> SHORTEST_DUMP;
          case SID_LOOP -> SHORTEST_SID_PULSE;
          case ONE_SHOT -> SHORTEST_RAMP;
        };
    boolean rests =
        timer != ChargeTimer.SOFTWARE_DUMP
            || raw.highs().count() == 0
            || raw.highs().quantile(0.95) > SHORTEST_REST;
    if (pulses.quantile(0.95) < shortest || !rests) {
      return false;
    }
    PulseTrain train = train(channel, timer);
    // A burst of clock or data pulses also starts once a frame, but is not one long pulse.
    boolean whole = 2 * pulses.greatest() > train.width(0.5) && train.width(0.9) >= shortest;
    return whole
        && switch (timer) {
          case SOFTWARE_DUMP ->
              (train.count() == 1 || timer.allows(train.cycle()))
                  && (train.isSteady() || !free.isSwitch(channel));
          case SID_LOOP -> timer.allows(train.cycle()) && train.width(0.3) >= shortest;
          case ONE_SHOT ->
              train.width(0.5) <= LONGEST_RAMP
                  && (train.count() == 1 || train.width(0.5) < train.cycle() * 9 / 10);
        };
  }

  private static double price(List<PulseTrain> found, ChargeTimer timer, boolean named) {
    PulseTrain first = found.get(0);
    boolean inStep =
        found.stream().anyMatch(other -> other != first && isInStep(first, other, timer));
    return (inStep
            ? (timer.restsHigh() ? IN_STEP : ON_ONE_RAMP)
            : found.size() == 1 && !named ? ALONE : 0)
        + (found.stream().anyMatch(PulseTrain::turns) ? TURNS : 0)
        + (timer.isOwnRate(first.cycle()) && first.isSteady() && !first.hasRoundRate()
            ? CONSOLE_RATE
            : 0);
  }
}
