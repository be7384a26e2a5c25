package fcpad.formats;

import java.util.List;

/** Records levels by sample number. */
final class SampleRecorder {
  /** A megabyte of archive can hold eight billion, which would fill the temporary folder. */
  private static final long MAX_EDGES = 500_000_000;

  private final Recorder recorder;
  private final long rate;
  private final long ticks;
  private final long zero;
  private long room = MAX_EDGES;

  /**
   * @param rate samples per second, or 0 if nobody knows
   * @param zero the sample that is at time 0
   */
  SampleRecorder(Recorder recorder, long rate, long zero) {
    this.recorder = recorder;
    this.rate = rate;
    this.zero = zero;
    ticks = rate > 0 ? rate : Time.SECOND / Header.UNTIMED_ROW;
  }

  /** Throws unless every sample up to {@code sample}, which {@code member} reaches, has a time. */
  void check(String member, long sample) throws CaptureException {
    if (sample < 0 || Math.max(sample, zero) / ticks >= Time.LIMIT / Time.SECOND) {
      throw Zip.problem(
          member, "at " + Time.formatRate(ticks) + " the capture would last over 46 days");
    }
  }

  void begin(String format, List<String> channels, long first) {
    recorder.begin(new Header(format, channels, rate, rate > 0), time(first));
    if (rate == 0) {
      recorder.warn("the file has no sample rate, so times are unknown; give it with --rate");
    }
  }

  void set(int channel, long sample, boolean high) throws CaptureException {
    if (--room < 0) {
      throw new CaptureException(
          "sample " + sample + ": over 500 million edges; capture without free-running clocks");
    }
    recorder.set(channel, time(sample), high);
  }

  void reach(long sample) {
    recorder.reach(time(sample));
  }

  long time(long sample) {
    return Time.ofSample(sample - zero, ticks);
  }
}
