package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Kind;
import fcpad.devices.bus.PortNotes;
import fcpad.devices.bus.direct.DirectDevice;
import fcpad.devices.support.Phrases;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.LineShapes;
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
    placement.guessSwitches(unnamed);
    placement.untangle();
    placement.charge(SLOW_LINES_ARE_COMMON + price(placement));
    placement.explain("the lines are bare switches");
    if (!placement.isNamed() && !placement.isVouchedFor()) {
      placement.tell(anyButtons(device));
    }
    DirectDevice.Impostors impostors = device.impostors();
    if (impostors != null) {
      placement.tell(IgnoredSelect.notes(channels, placement, impostors));
    }
    return true;
  }

  private PortNotes anyButtons(DirectDevice device) {
    String doubt = "any push buttons would look the same as this " + device.id();
    PortNotes notes = PortNotes.NONE.remark(doubt);
    return device.rarity() == 0
        ? notes
        : notes.find(
            Kind.UNREAD,
            channels.recording().start(),
            null,
            "names for the lines",
            "none",
            "The capture cannot tell: " + doubt + ". Give --device if it is one.");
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
      if (LineShapes.isHum(channels, channel) && !channels.isMapped(channel)) {
        placement.drop(role);
        placement.tell(
            PortNotes.NONE.remark(
                channels.name(channel)
                    + " has only a 50 or 60 Hz wave, as from a floating probe, and is left out"));
      } else if (raw.ceaseless() && !placement.isVouchedFor()) {
        return false;
      } else if (raw.lows().countBetween(RINGING / 5, BRIEF)
          > SCANNED * (1 + raw.lows().countBetween(BRIEF, Long.MAX_VALUE))) {
        scanned.add(role.label());
      }
    }
    if (!scanned.isEmpty()) {
      String seen = "many brief pulses that no switch makes, on " + Phrases.list(scanned, "and");
      String cause =
          "the host scans these pins too, as a C64 does, or the device answers a select or clock"
              + " line that was not recognised";
      placement.tell(
          PortNotes.NONE
              .remark("there are " + seen + ": " + cause)
              .find(
                  Kind.UNREAD,
                  channels.recording().start(),
                  null,
                  "bare switches",
                  seen,
                  "The pulses are filtered out: " + cause + "."));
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
