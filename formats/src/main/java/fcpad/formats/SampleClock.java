package fcpad.formats;

import java.util.List;

/**
 * Gives numbered samples their times.
 *
 * @param rate samples per second, or 0 if nobody knows
 * @param zero the sample that is at time 0
 */
record SampleClock(long rate, long zero) {
  private long ticks() {
    return rate > 0 ? rate : Time.SECOND / Header.UNTIMED_ROW;
  }

  long time(long sample) {
    return Time.ofSample(sample - zero, ticks());
  }

  /** Throws unless every sample up to {@code sample}, which {@code member} reaches, has a time. */
  void check(String member, long sample) throws CaptureException {
    if (sample < 0 || Math.max(sample, zero) / ticks() >= Time.LIMIT / Time.SECOND) {
      throw Zip.problem(
          member, "at " + Time.formatRate(ticks()) + " the capture would last over 46 days");
    }
  }

  void begin(Recorder recorder, String format, List<String> channels, long first) {
    recorder.begin(new Header(format, channels, rate, rate > 0), time(first));
    if (rate == 0) {
      recorder.warn("the file has no sample rate, so times are unknown; give it with --rate");
    }
  }
}
