package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.direct.PotCharges;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;

/** Tells what a line is from its waveform alone. */
final class LineShapes {
  private static final long[] BAUDS = {300, 1200, 2400, 4800, 9600, 14_400, 19_200};

  private LineShapes() {}

  /** It rests high, and is low for as long as people press things. */
  static boolean isSwitch(Channels probes, int channel) {
    if (probes.census(channel).ceaseless()) {
      return false;
    }
    PulseCensus clean =
        PulseCensus.of(GlitchLimits.contact(probes, channel, Role.FIRE).open(probes.recording()));
    if (!probes.timed()
        || clean.firstEdge() == Edges.NONE
        || clean.followsVideo()
        || isClock(clean)) {
      return false;
    }
    // Filtering turns a burst of serial data into one slow edge too, but leaves few of its edges.
    PulseCensus raw = probes.census(channel);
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
  static boolean runsFree(Channels probes, int channel) {
    Quantiles periods = probes.census(channel).periods();
    return periods.count() >= 100
        && periods.quantile(0.995) <= periods.quantile(0.005) * 11 / 10 + 2 * probes.sample();
  }

  /** Bursts at the pitch of a voice, with silence between. */
  static boolean isAudio(Channels probes, int channel) {
    PulseCensus census = probes.census(channel);
    long half = census.periods().median() / 2;
    Recording recording = probes.recording();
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
    return probes.timed()
        && bursts
        && half >= 40 * US
        && half <= 3 * MS
        && !isSerial(census)
        && !isSwitch(probes, channel);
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
  static boolean isLightSensor(Channels probes, int channel) {
    if (probes.census(channel).ceaseless()) {
      return false;
    }
    PulseCensus clean =
        PulseCensus.of(GlitchLimits.light(probes, channel).open(probes.recording()));
    long flashes = clean.highs().countBetween(900 * US, 2200 * US);
    return probes.timed()
        && flashes > 0
        && flashes == clean.highs().count()
        && (clean.lows().count() == 0 || clean.lows().least() > 13 * MS);
  }

  /** It falls once a video frame, and rises at times of its own. */
  static boolean isPot(Channels probes, int channel) {
    Quantiles cycles = new Quantiles();
    Quantiles lows = new Quantiles();
    PotCharges charges =
        new PotCharges(
            GlitchLimits.pot(probes, channel, Role.PIN5).open(probes.recording()),
            PotCharges.chatter(probes.census(channel)));
    PotCharges.Charge before = charges.next();
    for (PotCharges.Charge charge = charges.next();
        before != null && charge != null && cycles.count() < 600;
        charge = charges.next()) {
      cycles.add(charge.fall() - before.fall());
      lows.add(before.rise() - before.fall());
      before = charge;
    }
    // A burst of clock pulses also starts once a frame, but is never long at both levels.
    PulseCensus raw = probes.census(channel);
    long cycle = cycles.quantile(0.3);
    boolean video = Cadence.isNtsc(cycle) || Cadence.isPal(cycle);
    return probes.timed()
        && video
        && 2 * cycles.countBetween(cycle * 99 / 100, cycle * 101 / 100) > cycles.count()
        && lows.quantile(0.9) > 100 * US
        && 2 * raw.lows().greatest() > lows.median()
        && raw.highs().greatest() > 400 * US;
  }
}
