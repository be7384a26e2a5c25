package fcpad.formats.grid;

import fcpad.formats.Recording;
import fcpad.formats.Time;

/** Finds the rate at which edges were sampled, and writes rates for other programs. */
public final class SampleRates {
  private static final long FASTEST = 1_000_000_000;
  private static final String[] RATE_UNITS = {"Hz", "kHz", "MHz", "GHz"};

  /** The usual rates from 10 to 100 kHz. Tenfold multiples of these are usual too. */
  private static final long[] USUAL = {
    10_000, 12_000, 12_500, 15_000, 16_000, 20_000, 24_000, 25_000, 30_000, 32_000, 40_000, 48_000,
    50_000, 60_000, 62_500, 64_000, 75_000, 80_000, 96_000
  };

  /** Times are rounded to picoseconds here, and some programs print floating-point noise. */
  private static final long NOISE = 2;

  /** So many times are kept, since with many channels each is slow to find and is tried often. */
  private static final int KEPT = 4096;

  private SampleRates() {}

  /** A rate exactly, as a whole number of the largest unit that allows it. */
  public static String exactText(long rate) {
    long number = rate;
    int unit = 0;
    for (; number % 1000 == 0 && unit < RATE_UNITS.length - 1; unit++) {
      number /= 1000;
    }
    return number + " " + RATE_UNITS[unit];
  }

  /** The stated rate, else the lowest whose grid the first {@code limit} changes lie on, else 0. */
  public static long find(Recording recording, long limit) {
    if (recording.header().rate() > 0 || !recording.header().timed()) {
      return recording.header().rate();
    }
    // Only gaps between edges count: a file's first and last rows can be off the grid.
    ChangeCursor changes = new ChangeCursor(recording);
    long divisor = 0;
    long gaps = 0;
    changes.step();
    long[] first = new long[(int) Math.min(limit, KEPT) + 1];
    first[0] = changes.time();
    for (long last = changes.time(); gaps < limit && changes.step(); gaps++) {
      divisor = gcd(changes.time() - last, divisor);
      if (gaps + 1 < first.length) {
        first[(int) gaps + 1] = changes.time();
      }
      last = changes.time();
    }
    if (gaps == 0) {
      return 0;
    }
    long exact = Time.SECOND / gcd(divisor, Time.SECOND);
    long printed = powerOfTenIn(divisor);
    for (long decade = 1; decade * USUAL[0] <= FASTEST; decade *= 10) {
      for (long usual : USUAL) {
        long rate = usual * decade;
        if (rate < exact && rate <= FASTEST && fits(recording, first, gaps, rate, printed)) {
          return rate;
        }
      }
    }
    return exact <= FASTEST ? exact : 0;
  }

  /** Whether the edges could be samples at {@code rate}, rounded to {@code printed} picoseconds. */
  private static boolean fits(
      Recording recording, long[] first, long gaps, long rate, long printed) {
    double period = (double) Time.SECOND / rate;
    boolean rounded = Time.SECOND / printed % rate != 0;
    long slack = (rounded ? printed : 0) + NOISE;
    // Few or regular edges fit a grid by luck, unless they were printed much finer than it.
    if (period <= 8.0 * slack || gaps * Math.log10(period / (2.0 * slack)) < 4) {
      return false;
    }
    ChangeCursor rest =
        gaps < first.length ? null : new ChangeCursor(recording.from(first[first.length - 1]));
    long earliest = 0;
    long latest = 0;
    for (long gap = 1; gap <= gaps && latest - earliest <= slack; gap++) {
      long since =
          (gap < first.length || rest == null || !rest.step()
                  ? first[(int) Math.min(gap, first.length - 1)]
                  : rest.time())
              - first[0];
      long error = since - Time.ofSample(Time.toSample(since, rate), rate);
      earliest = Math.min(earliest, error);
      latest = Math.max(latest, error);
    }
    return latest - earliest <= slack;
  }

  /** The greatest power of ten, up to a second, that divides a time. */
  static long powerOfTenIn(long time) {
    long power = Time.SECOND;
    while (time % power != 0) {
      power /= 10;
    }
    return power;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
