package fcpad.formats.store;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.io.Inline;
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

  // Where the second begins in which the last sample lay.
  private long secondSample;
  private long secondTime;

  /**
   * @param rate samples per second, or 0 if nobody knows
   * @param zero the sample that is at time 0
   */
  public SampleRecorder(EdgeStore store, long rate, long zero) {
    this.store = store;
    this.rate = rate;
    this.zero = zero;
    secondSample = zero;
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
    store.set(channel, timeOfEdge(sample), high);
  }

  /** Gives a channel its other level. Each is low to begin with. */
  @Inline
  public void flip(int channel, long sample) throws CaptureException {
    store.flip(channel, timeOfEdge(sample));
  }

  @Inline
  private long timeOfEdge(long sample) throws CaptureException {
    if (--room < 0) {
      throw new CaptureException(
          "sample " + sample + ": over 500 million edges; capture without free-running clocks");
    }
    return time(sample);
  }

  public void reach(long sample) {
    store.reach(time(sample));
  }

  @Inline
  public long time(long sample) {
    long since = sample - secondSample;
    if (since < 0 || since >= ticks) {
      return timeInAnotherSecond(sample);
    }
    // As Time.ofSample rounds, without its divisions of whole numbers.
    return secondTime + (long) ((double) since * Time.SECOND / (double) ticks + 0.5);
  }

  private long timeInAnotherSecond(long sample) {
    if (sample >= zero) {
      secondSample = sample - (sample - zero) % ticks;
      secondTime = Time.ofSample(secondSample - zero, ticks);
    }
    return Time.ofSample(sample - zero, ticks);
  }
}
