package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.model.Frames;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds bare switches. Any push buttons look alike, so it takes names, or several worked by hand.
 */
final class SwitchFinder implements LineFinder {
  // In bits.

  /** Set so that three lines pressed by hand are just enough, and two are not. */
  private static final double SLOW_LINES_ARE_COMMON = 17;

  private static final double PRESSED_BY_HAND = -3;

  /** Logic does not bounce. */
  private static final double BOUNCES = -4;

  /** Fingers leave a button alone most of the time; other slow signals are low for half of it. */
  private static final double SELDOM_AT_REST = 8;

  private static final double MOST_HELD_SHARE = 0.36;

  /** With this many periods alike, a timer is at work. */
  private static final int REGULAR = 8;

  /** Ringing is over within this, and a contact's bounce is not. */
  private static final long RINGING = 5 * US;

  private static final long BRIEF = 2 * MS;

  /** Far more brief pulses for each press than a worn contact gives. */
  private static final int SCANNED = 30;

  /** A worn rocker closes opposite directions less often than at one change in this many. */
  private static final int ONE_IN = 12;

  private static final int FEWEST_OPPOSED = 5;
  private static final int ENOUGH_CHANGES = 400;

  private final Channels channels;
  private final FreeChannels free;

  SwitchFinder(Channels channels, FreeChannels free) {
    this.channels = channels;
    this.free = free;
  }

  @Override
  public boolean complete(Placement placement) {
    DirectDevice device = placement.device();
    if (!checkNamed(placement)) {
      return false;
    }
    List<Integer> unnamed = free.switches(placement);
    if (!placement.isNamed() && unnamed.size() < (placement.isVouchedFor() ? 1 : 2)) {
      return false;
    }
    if (!placement.isNamed()
        && !placement.isVouchedFor()
        && ParallelBursts.areOn(unnamed, channels.recording())) {
      return false;
    }
    placement.guessSwitches(unnamed);
    placement.untangle();
    placement.charge(SLOW_LINES_ARE_COMMON + price(placement));
    placement.explain("the lines are bare switches");
    if (!placement.isNamed() && !placement.isVouchedFor()) {
      placement.tell(anyButtons(device));
    }
    if (!channels.isAskedFor(device.id()) && oftenOpposes(placement)) {
      String doubt =
          "opposite directions are often down together, so this may be a mouse, a trackball or"
              + " another device, unless it is a TAS";
      placement.tell(
          PortNotes.NONE.doubt(
              channels.recording().start(), doubt, "Give --device if it is " + device.id() + "."));
    }
    DirectDevice.Impostors impostors = device.impostors();
    if (impostors != null) {
      placement.tell(IgnoredSelect.notes(channels, placement, impostors));
    }
    return true;
  }

  private boolean oftenOpposes(Placement placement) {
    Feed<Frame> frames = placement.device().read(placement.port(), channels.recording());
    int count = 0;
    int opposed = 0;
    Frame before = null;
    for (Frame frame = frames.next();
        frame != null && count < ENOUGH_CHANGES;
        frame = frames.next()) {
      // A ramp of the supply passes through such states too, but only once at each end.
      boolean opposes = Frames.has(frame, Kind.OPPOSITE_DIRECTIONS);
      opposed +=
          opposes && (before == null || !Frames.has(before, Kind.OPPOSITE_DIRECTIONS)) ? 1 : 0;
      before = frame;
      count++;
    }
    return opposed >= FEWEST_OPPOSED && opposed * ONE_IN >= count;
  }

  private PortNotes anyButtons(DirectDevice device) {
    String doubt = "any push buttons would look the same as this " + device.id();
    return device.rarity() == 0
        ? PortNotes.NONE.remark(doubt)
        : PortNotes.NONE.doubt(channels.recording().start(), doubt, "Give --device if it is one.");
  }

  /** False if a line that is named for a switch is driven by a circuit. */
  private boolean checkNamed(Placement placement) {
    List<String> scanned = new ArrayList<>();
    for (Role role : channels.timed() ? placement.device().needs() : List.<Role>of()) {
      if (!placement.moves(role) || free.isSwitch(placement.channel(role))) {
        continue;
      }
      int channel = placement.channel(role);
      PulseCensus raw = channels.census(channel);
      if (PulseTrain.isMains(channels, channel) && !channels.isMapped(channel)) {
        placement.drop(role);
        placement.tell(
            PortNotes.NONE.remark(
                channels.name(channel)
                    + " has only a 50 or 60 Hz wave, as from a floating probe, and is left out"));
      } else if (raw.ceaseless() && !placement.isVouchedFor()) {
        return false;
      } else if ((raw.followsVideo() && raw.periods().count() >= REGULAR)
          || raw.lows().countBetween(RINGING / 5, BRIEF)
              > SCANNED * (1 + raw.lows().countBetween(BRIEF, Long.MAX_VALUE))) {
        scanned.add(role.label());
      }
    }
    if (!scanned.isEmpty()) {
      String doubt =
          "there are many pulses that no switch makes, on "
              + Phrases.list(scanned, "and")
              + ": the host scans these pins too, as a C64 does, or this is another device";
      placement.tell(
          PortNotes.NONE.doubt(
              channels.recording().start(), doubt, "Probe every pin, if you have not."));
    }
    return true;
  }

  private double price(Placement placement) {
    Recording recording = channels.recording();
    double cost = 0;
    double held = 0;
    int pressed = 0;
    boolean bounces = false;
    for (Role role : placement.device().needs()) {
      if (placement.moves(role) && free.isSwitch(placement.channel(role))) {
        PulseCensus clean = PulseCensus.of(placement.line(role).open(recording));
        PulseCensus raw = channels.census(placement.channel(role));
        Quantiles lows = clean.lows();
        if (lows.count() > 0 && (placement.isNamed() || !isRegular(clean.periods()))) {
          cost += PRESSED_BY_HAND;
          held += (double) lows.count() * (double) lows.meanBetween(0, Long.MAX_VALUE);
          pressed++;
          bounces |= raw.lows().countBetween(RINGING, BRIEF) > 0;
        }
      }
    }
    double share = held / Math.max(1, pressed) / (double) (recording.end() - recording.start() + 1);
    boolean restless = share > MOST_HELD_SHARE && !placement.isNamed();
    return cost + (bounces ? BOUNCES : 0) + (restless ? SELDOM_AT_REST : 0);
  }

  private static boolean isRegular(Quantiles periods) {
    return periods.count() >= REGULAR
        && periods.greatest() - periods.least() < periods.least() / 50;
  }
}
