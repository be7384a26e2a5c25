package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.SpareChannels;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.Comparator;
import java.util.List;

/** Finds a light gun: a sensor that flashes for some scanlines, and a trigger. */
final class FlashFinder implements LineFinder {
  // In bits.

  /** Set so that one shot that lights the target is just enough. */
  private static final double SLOW_LINES_ARE_COMMON = 12;

  /** Games light the target a frame or a few after the trigger moves. */
  private static final double FLASH_AFTER_SHOT = -5;

  private static final int MOST_SHOTS = 3;

  /** Flashes that come a video frame apart, and then stop. */
  private static final double FLASHES_BY_FRAME = -6;

  /** A servo's signal is just like a sensor that always sees the screen. */
  private static final double NEVER_DARK = 12;

  /** The gun's port has a strobe and a clock too, which would otherwise count as an empty port. */
  private static final double HOST_EXPLAINED = -32;

  private static final int MOST_BESIDE_A_HOST = 8;

  private static final long SOONEST = 3 * MS;
  private static final long LATEST = 200 * MS;

  /** A half pull takes about 100 ms; emulators hold the line for as long as the finger. */
  private static final long SHORTEST_PULL = 15 * MS;

  private static final long LONGEST_PULL = 1000 * MS;

  /** Most of a video frame. */
  private static final long DARK = 13 * MS;

  private static final long LONGEST_FRAME = 21 * MS;

  /** The sensor may flicker with each scanline of a flash, and has no other edges. */
  private static final int MOST_FLICKERS = 40;

  private static final int ENOUGH_FLASHES = 1000;

  private final Channels channels;
  private final FreeChannels free;

  FlashFinder(Channels channels, FreeChannels free) {
    this.channels = channels;
    this.free = free;
  }

  @Override
  public boolean complete(Placement placement) {
    DirectDevice device = placement.device();
    DirectDevice.Flash flash = requireNonNull(device.flash());
    Role sensor = flash.line();
    Role trigger = device.needs().stream().filter(role -> role != sensor).findFirst().orElseThrow();
    boolean vouched = placement.isVouchedFor();
    if (!placement.has(sensor)) {
      List<Integer> shaped =
          free.unnamed(placement).stream().filter(channel -> flashes(channel, flash)).toList();
      SpareChannels.withoutCopies(channels, shaped, List.of()).stream()
          .findFirst()
          .ifPresent(channel -> placement.give(sensor, channel));
    }
    if (!placement.has(trigger) && (vouched || placement.has(sensor))) {
      free.switches(placement).stream()
          .filter(channel -> vouched || isPulled(channel))
          .max(
              Comparator.comparingInt(
                  channel -> placement.has(sensor) ? shots(placement.line(sensor), channel) : 0))
          .ifPresent(channel -> placement.give(trigger, channel));
    }
    if (vouched ? placement.channels().isEmpty() : !isWhole(placement, sensor, trigger)) {
      return false;
    }
    placement.charge(
        SLOW_LINES_ARE_COMMON + (placement.moves(sensor) ? price(placement, sensor, trigger) : 0));
    placement.charge(isSure(placement, flash, trigger) && isPolled(placement) ? HOST_EXPLAINED : 0);
    placement.explain(
        "one line rests low and flashes high for a few scanlines, another is pulled low like a"
            + " trigger");
    if (placement.has(trigger)) {
      remarkOnRest(placement, trigger);
    }
    return true;
  }

  private boolean isSure(Placement placement, DirectDevice.Flash flash, Role trigger) {
    Role sensor = flash.line();
    if (!placement.has(sensor) || !placement.has(trigger)) {
      return false;
    } else if (placement.isNamed()) {
      return !placement.moves(sensor) || flashes(placement.channel(sensor), flash);
    }
    return price(placement, sensor, trigger) <= FLASH_AFTER_SHOT;
  }

  private boolean isPolled(Placement placement) {
    return channels.moving().size() <= MOST_BESIDE_A_HOST
        && channels.moving().stream()
            .anyMatch(
                channel ->
                    !placement.uses(channel)
                        && (channels.says(channel, Role.LATCH)
                            || SpareChannels.burstsEachFrame(channels, channel)));
  }

  /** The same pins carry the serial lines of other devices, under the same names. */
  private boolean isWhole(Placement placement, Role sensor, Role trigger) {
    return placement.has(sensor)
        && placement.has(trigger)
        && (placement.moves(sensor) || placement.moves(trigger))
        && (!placement.moves(trigger)
            || !channels.timed()
            || free.isSwitch(placement.channel(trigger)));
  }

  private boolean flashes(int channel, DirectDevice.Flash flash) {
    PulseCensus raw = channels.census(channel);
    long pauses = raw.lows().countBetween(DARK, Long.MAX_VALUE);
    if (raw.highs().count() > MOST_FLICKERS * (pauses + 1)
        || raw.highs().median() > flash.longest()) {
      return false;
    }
    PulseCensus clean =
        PulseCensus.of(GlitchLimits.light(channels, channel).open(channels.recording()));
    long flashes = clean.highs().countBetween(flash.shortest(), flash.longest());
    // A supply that comes or goes can leave a pulse or two of any length.
    return flashes > 0
        && 5 * flashes >= 4 * clean.highs().count()
        && clean.lows().countBetween(0, DARK) <= flashes / 4
        && (flashes > 1 || !clean.firstLevel());
  }

  private boolean isPulled(int channel) {
    long pull = PulseCensus.of(contact(channel)).lows().median();
    return pull > SHORTEST_PULL && pull < LONGEST_PULL;
  }

  private CleanEdges contact(int channel) {
    return GlitchLimits.contact(channels, channel, Role.FIRE).open(channels.recording());
  }

  private double price(Placement placement, Role sensor, Role trigger) {
    Recording recording = channels.recording();
    PulseCensus clean = PulseCensus.of(placement.line(sensor).open(recording));
    long longestDark =
        Math.max(
            clean.lows().greatest(),
            Math.max(
                clean.firstEdge() - recording.start(),
                recording.end() - recording.lastEdge(placement.channel(sensor))));
    if (longestDark < LONGEST_FRAME) {
      return placement.isNamed() ? 0 : NEVER_DARK;
    }
    long period = clean.periods().quantile(0.3);
    int shots =
        placement.has(trigger) ? shots(placement.line(sensor), placement.channel(trigger)) : 0;
    return FLASH_AFTER_SHOT * shots
        + (Cadence.isNtsc(period) || Cadence.isPal(period) ? FLASHES_BY_FRAME : 0);
  }

  /** How many moves of the trigger are followed by a flash. */
  private int shots(PortLine sensor, int trigger) {
    CleanEdges light = sensor.open(channels.recording());
    CleanEdges pulls = contact(trigger);
    long answered = Long.MIN_VALUE;
    int shots = 0;
    for (int edge = 0;
        edge < 2 * ENOUGH_FLASHES && shots < MOST_SHOTS && light.next() != Edges.NONE;
        edge++) {
      pulls.advanceTo(light.next() - SOONEST);
      if (!light.high() && pulls.last() > answered && pulls.last() > light.next() - LATEST) {
        answered = pulls.last();
        shots++;
      }
      light.step();
    }
    return shots;
  }

  private void remarkOnRest(Placement placement, Role trigger) {
    Recording recording = channels.recording();
    int channel = placement.channel(trigger);
    long first = Math.min(recording.end(), contact(channel).next());
    boolean endsLow = channels.startsHigh(channel) == (recording.edgeCount(channel) % 2 == 1);
    boolean rests =
        (!channels.startsHigh(channel) && first - recording.start() > LONGEST_PULL)
            || (endsLow
                && channels.moves(channel)
                && recording.end() - recording.lastEdge(channel) > LONGEST_PULL);
    if (channels.timed() && rests) {
      placement.tell(
          PortNotes.NONE.remark(
              "the trigger's line is low for longer than any pull: the console is off then, or the"
                  + " gun is a clone whose line rests low (--invert "
                  + trigger.label()
                  + ")"));
    }
  }
}
