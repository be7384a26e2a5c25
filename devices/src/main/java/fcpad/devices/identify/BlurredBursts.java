package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;

import fcpad.devices.bus.PortNotes;
import fcpad.devices.catalog.DeviceCatalog;
import fcpad.devices.model.Device;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.PulseCensus;
import fcpad.formats.Time;
import java.util.List;

/** Says so when no port is found, but a line has what a port sampled far too slowly would leave. */
final class BlurredBursts {
  /** Polls are further apart than this, and their pulses closer. */
  private static final long QUIET = MS;

  private static final int FEWEST_BURSTS = 3;
  private static final int FEWEST_PULSES = 6;

  private BlurredBursts() {}

  /** The rate advised is that of the devices asked for, else one that suits every device. */
  static PortNotes notes(Channels channels, DeviceCatalog catalog) {
    long needed = 0;
    for (List<Device> variants : catalog.devices()) {
      Device device = variants.get(0);
      if (channels.askedFor().isEmpty() || channels.askedFor().contains(device.id())) {
        needed = Math.max(needed, device.sheet().leastRate());
      }
    }
    if (needed > 0 && channels.timed() && channels.sample() - 1 > SECOND / needed) {
      for (int channel : channels.moving()) {
        if (isBlurred(channels.census(channel), channels.sample())) {
          return PortNotes.NONE.remark(
              channels.name(channel)
                  + " has bursts of pulses only a sample or two wide: if that is a controller port,"
                  + " the sample rate is too low; capture at "
                  + Time.formatRate(needed)
                  + " or more");
        }
      }
    }
    return PortNotes.NONE;
  }

  private static boolean isBlurred(PulseCensus census, long sample) {
    long bursts = census.highs().countBetween(QUIET, Long.MAX_VALUE);
    long lows = census.lows().count();
    return bursts >= FEWEST_BURSTS
        && lows >= FEWEST_PULSES * bursts
        && 2 * census.lows().countBetween(0, 2 * sample) >= lows
        && 2 * census.highs().countBetween(0, 2 * sample) >= lows;
  }
}
