package fcpad.devices.bus;

import static fcpad.formats.Time.SECOND;

import fcpad.devices.Kind;
import fcpad.devices.model.Connectors;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Role;
import fcpad.formats.Time;

/** Says that the sample rate is too low, so that the device is not blamed for what was missed. */
public final class Undersampling {
  private Undersampling() {}

  /** {@code harm} is what may have gone wrong, as a sentence with no full stop. */
  public static PortNotes notes(
      Channels channels, long time, Role role, long leastRate, String harm) {
    long rate = Math.round((double) SECOND / (double) channels.sample());
    long needed = Math.max(leastRate, 2 * rate);
    String famicom =
        role == Role.CLOCK && needed < Connectors.FAMICOM_RATE && leastRate == Connectors.NES_RATE
            ? " (" + Time.formatRate(Connectors.FAMICOM_RATE) + " for an RF Famicom)"
            : "";
    return PortNotes.NONE.find(
        Kind.UNDERSAMPLED,
        time,
        role,
        "two samples in a pulse",
        "one at " + Time.formatRate(rate),
        harm + ": capture at " + Time.formatRate(needed) + " or more" + famicom + ".");
  }
}
