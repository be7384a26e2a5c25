package fcpad.formats.analog;

import fcpad.formats.CaptureException;
import fcpad.formats.Time;
import fcpad.formats.io.Complaints;
import fcpad.formats.store.EdgeStore;

/**
 * A Schmitt trigger. An edge counts once the volts have cleared the hysteresis, and is timed at the
 * first sample past the threshold.
 */
public final class SchmittTrigger {
  private static final long NEVER = Long.MIN_VALUE;

  private final Threshold threshold;
  private final EdgeStore store;
  private final int channel;
  private final String name;
  private final long start;
  private boolean begun;
  private boolean high;
  private long crossed = NEVER;
  private long lastEdge = NEVER;

  public SchmittTrigger(
      Threshold threshold, EdgeStore store, int channel, String name, long start) {
    this.threshold = threshold;
    this.store = store;
    this.channel = channel;
    this.name = name;
    this.start = start;
  }

  public void put(long time, double volts) throws CaptureException {
    boolean above = volts > threshold.volts();
    if (!begun) {
      begun = true;
      high = above;
      store.set(channel, start, high);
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
          Complaints.quote(name)
              + " changes twice at "
              + Time.seconds(crossed)
              + " s"
              + Complaints.ROUNDED);
    }
    high = !high;
    store.set(channel, crossed, high);
    lastEdge = crossed;
    crossed = NEVER;
  }
}
