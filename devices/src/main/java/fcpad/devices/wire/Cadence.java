package fcpad.devices.wire;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;

import fcpad.devices.support.Quantiles;

/** The rhythm of readings. Those that come within about half a video frame make one burst. */
public final class Cadence {
  public static final long BURST = 9 * MS;

  private final Quantiles gaps = new Quantiles();
  private final Quantiles sizes = new Quantiles();
  private long first;
  private long latest;
  private long burstStart;
  private long size;
  private long count;

  public void add(long time) {
    if (count++ == 0) {
      first = time;
      burstStart = time;
    } else if (time - burstStart > BURST) {
      gaps.add(time - burstStart);
      sizes.add(size);
      burstStart = time;
      size = 0;
    }
    size++;
    latest = time;
  }

  public long count() {
    return count;
  }

  /** Readings per second, over the whole run; 0 if there is only one. */
  public double rate() {
    return latest == first ? 0 : (double) (count - 1) * SECOND / (double) (latest - first);
  }

  public Quantiles burstSizes() {
    return sizes;
  }

  /** The usual time from burst to burst, or 0. Lag frames make longer gaps, never shorter ones. */
  public long period() {
    long usual = gaps.quantile(0.3);
    return gaps.meanBetween(usual * 2 / 3, usual * 3 / 2);
  }

  /** The length of a video frame, if the bursts come once a frame or every other frame; else 0. */
  public long frame() {
    long frame = period() > 25 * MS ? period() / 2 : period();
    return isNtsc(frame) || isPal(frame) ? frame : 0;
  }

  /** As {@link #frame}, but allowing for a few polls that jitter within their frames. */
  public long looseFrame() {
    return frame() > 0 || period() < 13 * MS || period() > 23 * MS ? frame() : period();
  }

  /** How many video frames a gap between two bursts spans. */
  public static long frames(long gap, long frame) {
    return Math.max(1, (gap + frame / 2) / frame);
  }

  /** Whether some video frames have no reading. */
  public boolean lags() {
    return frame() > 0 && frames(gaps.greatest(), frame()) > 1;
  }

  public static boolean isNtsc(long frame) {
    return Math.abs(frame - 16_660 * US) < 330 * US;
  }

  public static boolean isPal(long frame) {
    return Math.abs(frame - 20_030 * US) < 330 * US;
  }

  /** Whether the bursts come at any steady rate. */
  public boolean steady() {
    return gaps.count() >= 2
        && (double) gaps.countBetween(period() * 9 / 10, period() * 11 / 10)
            >= 0.7 * (double) gaps.count();
  }

  /** Whether the host often reads more than once in a burst. */
  public boolean rereads() {
    return 4 * (count - gaps.count() - 1) >= gaps.count() + 1 && count > gaps.count() + 1;
  }
}
