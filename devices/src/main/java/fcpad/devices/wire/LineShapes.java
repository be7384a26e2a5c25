package fcpad.devices.wire;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;

import fcpad.devices.support.Quantiles;
import fcpad.formats.Edges;
import fcpad.formats.Recording;

/** Tells what a line is from its waveform alone. */
public final class LineShapes {
  private static final long[] BAUDS = {300, 1200, 2400, 4800, 9600, 14_400, 19_200};

  private LineShapes() {}

  /** It rests high, and is low for as long as people press things. */
  public static boolean isSwitch(Channels channels, int channel) {
    if (channels.census(channel).ceaseless()) {
      return false;
    }
    PulseCensus clean =
        PulseCensus.of(
            GlitchLimits.contact(channels, channel, Role.FIRE).open(channels.recording()));
    if (!channels.timed()
        || clean.firstEdge() == Edges.NONE
        || clean.followsVideo()
        || isClock(clean)) {
      return false;
    }
    // Filtering turns a burst of serial data into one slow edge too, but leaves few of its edges.
    PulseCensus raw = channels.census(channel);
    boolean bounceOnly = raw.lows().count() <= 30 * (clean.lows().count() + 1);
    return bounceOnly
        && (clean.lows().count() == 0 || clean.lows().median() >= 12 * MS)
        && (clean.firstLevel() || clean.highs().median() >= 12 * MS || clean.highs().count() == 0);
  }

  private static boolean isClock(PulseCensus census) {
    return census.periods().count() >= 20
        && census.periods().greatest() < census.periods().least() * 102 / 100;
  }

  /** It never pauses, so it frames nothing. */
  public static boolean runsFree(Channels channels, int channel) {
    Quantiles periods = channels.census(channel).periods();
    return periods.count() >= 100
        && periods.quantile(0.995) <= periods.quantile(0.005) * 11 / 10 + 2 * channels.sample();
  }

  /** Bursts at the pitch of a voice, with silence between. */
  public static boolean isAudio(Channels channels, int channel) {
    PulseCensus census = channels.census(channel);
    long half = census.periods().median() / 2;
    Recording recording = channels.recording();
    long silence =
        Math.max(
            census.periods().greatest(),
            Math.max(
                census.firstEdge() - recording.start(),
                recording.end() - recording.lastEdge(channel)));
    boolean bursts =
        census.periods().count() >= 6
            && silence >= Math.max(8 * MS, 10 * half)
            && census.periods().quantile(0.7) < 6 * half;
    return channels.timed()
        && bursts
        && half >= 40 * US
        && half <= 3 * MS
        && !isSerial(census)
        && !isSwitch(channels, channel);
  }

  private static boolean isSerial(PulseCensus census) {
    for (long baud : BAUDS) {
      long bit = SECOND / baud;
      long whole = 0;
      for (int bits = 1; bits <= 9; bits++) {
        whole += census.lows().countBetween(bits * bit - bit / 12, bits * bit + bit / 12);
      }
      long single =
          census.lows().countBetween(bit - bit / 12, bit + bit / 12)
              + census.highs().countBetween(bit - bit / 12, bit + bit / 12);
      if (single > 0
          && 10 * whole >= 9 * census.lows().count()
          && census.lows().greatest() > census.lows().least() * 3 / 2) {
        return true;
      }
    }
    return false;
  }

  /** It rests low, and is high for some twenty scanlines at a time. */
  public static boolean isLightSensor(Channels channels, int channel) {
    if (channels.census(channel).ceaseless()) {
      return false;
    }
    PulseCensus clean =
        PulseCensus.of(GlitchLimits.light(channels, channel).open(channels.recording()));
    long flashes = clean.highs().countBetween(900 * US, 2200 * US);
    return channels.timed()
        && flashes > 0
        && flashes == clean.highs().count()
        && (clean.lows().count() == 0 || clean.lows().least() > 13 * MS);
  }
}
