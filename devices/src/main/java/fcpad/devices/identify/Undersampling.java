package fcpad.devices.identify;

import static fcpad.formats.Time.SECOND;

import fcpad.devices.Kind;
import fcpad.devices.model.Connectors;
import fcpad.devices.model.Hosts;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;

/** Says that the sample rate is too low, so that the device is not blamed for what was missed. */
final class Undersampling {
  private Undersampling() {}

  /**
   * Whether no pulse of a line spans two samples, at a rate that must miss some of an NES's clock.
   */
  static boolean thins(Channels probes, int channel) {
    Quantiles lows = probes.census(channel).lows();
    return probes.sample() > Hosts.named("nes").low()
        && lows.count() > 0
        && lows.greatest() <= probes.sample() * 5 / 4;
  }

  static void report(
      Channels probes, Attachment attachment, long time, Role role, long leastRate, String harm) {
    long rate = Math.round((double) SECOND / (double) probes.sample());
    long needed = Math.max(leastRate, 2 * rate);
    String famicom =
        role == Role.CLOCK && needed < Connectors.FAMICOM_RATE && needed >= Connectors.NES_RATE
            ? " (" + Time.formatRate(Connectors.FAMICOM_RATE) + " for an RF Famicom)"
            : "";
    attachment.pattern(
        Kind.UNDERSAMPLED,
        time,
        role,
        "two samples in a pulse",
        "one at " + Time.formatRate(rate),
        harm + ": capture at " + Time.formatRate(needed) + " or more" + famicom + ".");
  }

  /** For a shifted port so thinned that no reply can be followed. */
  static Attachment unreadable(Channels probes, Attachment attachment, long time) {
    attachment.remarks.add(
        "a line strobes like a latch, but most of the clock seems lost between samples");
    attachment.advice.add(
        "Capture again at " + Time.formatRate(Connectors.FAMICOM_RATE) + " or more.");
    report(
        probes,
        attachment,
        time,
        Role.CLOCK,
        Connectors.NES_RATE,
        "Too many pulses are lost to read any poll");
    return attachment;
  }
}
