package fcpad.formats.store;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import java.util.List;

/** Records levels by sample number. */
public final class SampleRecorder {
  /** A megabyte of archive can hold eight billion, which would fill the temporary folder. */
  private static final long MAX_EDGES = 500_000_000;

  private final EdgeStore store;
  private final long rate;
  private final long ticks;
  private final long zero;
  private long room = MAX_EDGES;

  /**
   * @param rate samples per second, or 0 if nobody knows
   * @param zero the sample that is at time 0
   */
  public SampleRecorder(EdgeStore store, long rate, long zero) {
    this.store = store;
    this.rate = rate;
    this.zero = zero;
    ticks = rate > 0 ? rate : Time.SECOND / Header.UNTIMED_ROW;
  }

  /** Throws unless every sample up to {@code sample}, which {@code member} reaches, has a time. */
  public void check(String member, long sample) throws CaptureException {
    if (!hasTime(sample)) {
      throw Complaints.inMember(
          member, "at " + Time.formatRate(ticks) + " the capture would last over 46 days");
    }
  }

  public boolean hasTime(long sample) {
    return sample >= 0 && Math.max(sample, zero) / ticks < Time.LIMIT / Time.SECOND;
  }

  public void begin(String format, List<String> channels, long first) {
    store.begin(new Header(format, channels, rate, rate > 0), time(first));
    if (rate == 0) {
      store.warn("the file has no sample rate, so times are unknown; give it with --rate");
    }
  }

  public void set(int channel, long sample, boolean high) throws CaptureException {
    if (--room < 0) {
      throw new CaptureException(
          "sample " + sample + ": over 500 million edges; capture without free-running clocks");
    }
    store.set(channel, time(sample), high);
  }

  public void reach(long sample) {
    store.reach(time(sample));
  }

  public long time(long sample) {
    return Time.ofSample(sample - zero, ticks);
  }
}
