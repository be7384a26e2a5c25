package fcpad.formats.grid;

import fcpad.formats.Recording;
import fcpad.formats.Time;

/** Chooses the power of ten to which a text format prints times. */
public final class Timescale {
  private Timescale() {}

  /**
   * The coarsest unit in which every time plus {@code shift} is whole. A stated rate allows
   * rounding to a nanosecond or a tenth of a sample, whichever is less, if no two changes merge.
   */
  public static long of(Recording recording, long shift) {
    long unit = SampleRates.powerOfTenIn(recording.start() + shift);
    unit = Math.min(unit, SampleRates.powerOfTenIn(recording.end() + shift));
    long shortest = Time.SECOND;
    ChangeCursor changes = new ChangeCursor(recording);
    for (long last = changes.time(); changes.step(); last = changes.time()) {
      shortest = Math.min(shortest, changes.time() - last);
      if ((changes.time() + shift) % unit != 0) {
        unit = SampleRates.powerOfTenIn(changes.time() + shift);
      }
    }
    long rate = recording.header().rate();
    if (rate == 0) {
      return unit;
    }
    long period = Time.SECOND / rate;
    long fineEnough = atMost(Math.min(Time.NS, Math.min(period / 10, shortest)));
    return Math.max(Math.min(unit, atMost(period)), fineEnough);
  }

  private static long atMost(long time) {
    long power = 1;
    while (power * 10 <= time) {
      power *= 10;
    }
    return power;
  }

  /** A time as a count of units, to the nearest. */
  public static long count(long time, long unit) {
    return Math.floorDiv(time + unit / 2, unit);
  }
}
