package fcpad.formats.analog;

import fcpad.formats.CaptureException;
import fcpad.formats.Swing;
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
  private final MeanVolts lows = new MeanVolts();
  private final MeanVolts highs = new MeanVolts();
  private long lastTime;
  private double lastVolts;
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

  /** Puts a whole trace, which {@code scale} turns into volts. */
  public void replay(VoltTrace trace, double scale) throws CaptureException {
    for (VoltTrace.VoltCursor cursor = trace.cursor(start); cursor.step(); ) {
      put(cursor.time(), cursor.value() * scale);
    }
  }

  public void put(long time, double volts) throws CaptureException {
    if (begun && Double.isFinite(lastVolts)) {
      (lastVolts > threshold.volts() ? highs : lows).add(lastVolts, time - lastTime);
    }
    lastTime = time;
    lastVolts = volts;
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

  /** Records the mean volts on each side of the threshold, for want of a survey of the trace. */
  public void finish(long end) throws CaptureException {
    put(Math.max(end, lastTime + 1), lastVolts);
    if (lows.time + highs.time > 0) {
      double low = (lows.time > 0 ? lows : highs).mean();
      store.setSwing(channel, new Swing(low, highs.time > 0 ? highs.mean() : low));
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

  private static final class MeanVolts {
    private double sum;
    private double time;

    void add(double volts, long duration) {
      sum += volts * (double) duration;
      time += (double) duration;
    }

    double mean() {
      return sum / time;
    }
  }
}
