package fcpad.devices.wire;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;

import fcpad.devices.support.Quantiles;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.Arrays;

/** Tells what a line is from its waveform alone. */
public final class LineShapes {
  private static final long[] BAUDS = {300, 1200, 2400, 4800, 9600, 14_400, 19_200};

  private static final long SHORTEST_HUM = MS;
  private static final long LONGEST_HUM = 19 * MS;

  /** Longer than a video frame: a line that a host polls never rests for so long. */
  private static final long LET_GO = 21 * MS;

  /** Pulses of bounce, for each time that a button is let go. */
  private static final int MOST_BOUNCES = 80;

  private LineShapes() {}

  /** It rests high, and is low for as long as people press things. */
  public static boolean isSwitch(Channels channels, int channel) {
    PulseCensus raw = withoutCrosstalk(channels, channel);
    Quantiles highs = raw.highs();
    if (highs.count() > MOST_BOUNCES * (1 + highs.countBetween(LET_GO, Long.MAX_VALUE))) {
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
    boolean bounceOnly = raw.lows().count() <= 30 * (clean.lows().count() + 1);
    return bounceOnly
        && (clean.lows().count() == 0 || clean.lows().median() >= 12 * MS)
        && (clean.firstLevel() || clean.highs().median() >= 12 * MS || clean.highs().count() == 0);
  }

  /** Crosstalk leaves spikes that stand alone, while fast serial data has them side by side. */
  private static PulseCensus withoutCrosstalk(Channels channels, int channel) {
    PulseCensus raw = channels.census(channel);
    long spikes =
        raw.lows().countBetween(0, GlitchLimits.SPIKE)
            + raw.highs().countBetween(0, GlitchLimits.SPIKE);
    return spikes > 0 && raw.periods().quantile(0.1) > 3 * GlitchLimits.SPIKE
        ? PulseCensus.of(GlitchLimits.audio(channels, channel).open(channels.recording()))
        : raw;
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
    PulseCensus census = withoutCrosstalk(channels, channel);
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
    return Arrays.stream(BAUDS).anyMatch(baud -> isSerial(census, SECOND / baud));
  }

  private static boolean isSerial(PulseCensus census, long bit) {
    long whole = 0;
    for (int bits = 1; bits <= 9; bits++) {
      whole += census.lows().countBetween(bits * bit - bit / 12, bits * bit + bit / 12);
    }
    long single =
        census.lows().countBetween(bit - bit / 12, bit + bit / 12)
            + census.highs().countBetween(bit - bit / 12, bit + bit / 12);
    return single > 0
        && 10 * whole >= 9 * census.lows().count()
        && census.lows().greatest() > census.lows().least() * 3 / 2;
  }

  /** The mains, as a floating probe picks it up: 50 or 60 Hz, with both levels long and steady. */
  public static boolean isHum(Channels channels, int channel) {
    PulseCensus census = channels.census(channel);
    Quantiles highs = census.highs();
    // The slow crossing may chatter, so only the long pulses count.
    long cycles = highs.countBetween(SHORTEST_HUM, LONGEST_HUM);
    long high = highs.meanBetween(SHORTEST_HUM, LONGEST_HUM);
    long cycle = high + census.lows().meanBetween(SHORTEST_HUM, LONGEST_HUM);
    return channels.timed()
        && cycles >= 3
        && census.lows().countBetween(SHORTEST_HUM, LONGEST_HUM) >= cycles * 2 / 3
        && (Cadence.isNtsc(cycle) || Cadence.isPal(cycle))
        && highs.countBetween(high * 4 / 5, high * 6 / 5) >= cycles * 9 / 10
        && highs.countBetween(SHORTEST_HUM / 2, SHORTEST_HUM) <= cycles / 10
        && highs.countBetween(LONGEST_HUM, Long.MAX_VALUE) <= cycles / 10;
  }

  /** It rests high, and is low for whole numbers of bits, at any baud rate. */
  public static boolean isUart(Channels channels, int channel) {
    PulseCensus census = channels.census(channel);
    return census.lows().count() > 0
        && census.highs().greatest() >= census.lows().greatest()
        && isSerial(census, Math.min(census.lows().quantile(0.05), census.highs().quantile(0.05)));
  }
}
