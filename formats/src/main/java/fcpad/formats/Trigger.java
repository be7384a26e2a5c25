package fcpad.formats;

/**
 * A Schmitt trigger. An edge counts once the volts have cleared the hysteresis, and is timed at the
 * first sample past the threshold.
 */
final class Trigger {
  private static final long NEVER = Long.MIN_VALUE;

  private final Threshold threshold;
  private final Recorder recorder;
  private final int channel;
  private final String name;
  private final long start;
  private boolean begun;
  private boolean high;
  private long crossed = NEVER;
  private long lastEdge = NEVER;

  Trigger(Threshold threshold, Recorder recorder, int channel, String name, long start) {
    this.threshold = threshold;
    this.recorder = recorder;
    this.channel = channel;
    this.name = name;
    this.start = start;
  }

  void put(long time, double volts) throws CaptureException {
    boolean above = volts > threshold.volts();
    if (!begun) {
      begun = true;
      high = above;
      recorder.set(channel, start, high);
    } else if (above == high) {
      crossed = NEVER;
    } else {
      crossed = crossed == NEVER ? time : crossed;
      if (Math.abs(volts - threshold.volts()) >= threshold.hysteresis()) {
        flip();
      }
    }
  }

  private void flip() throws CaptureException {
    if (crossed == lastEdge) {
      throw new CaptureException(
          Text.quote(name) + " changes twice at " + Time.seconds(crossed) + " s" + Probes.ROUNDED);
    }
    high = !high;
    recorder.set(channel, crossed, high);
    lastEdge = crossed;
    crossed = NEVER;
  }
}
