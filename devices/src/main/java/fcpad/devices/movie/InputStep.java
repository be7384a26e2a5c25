package fcpad.devices.movie;

import fcpad.devices.Inputs;
import java.util.Map;

/**
 * The same inputs for a number of video frames.
 *
 * @param ports the inputs on each port that is read, in order of port
 * @param frames 0 for reads that come early in the next step's first frame
 * @param reads in each of the frames; 0 in a lag frame
 * @param clocks in each poll; 0 for as many as the device has bits
 * @param place the line or record of its file at which it starts
 */
public record InputStep(
    Map<Integer, Inputs> ports,
    int frames,
    int reads,
    int clocks,
    long time,
    boolean complete,
    int place) {
  public static final long UNTIMED = Long.MIN_VALUE;

  public InputStep with(Map<Integer, Inputs> other) {
    return new InputStep(other, frames, reads, clocks, time, complete, place);
  }

  /** How many reads it has in all. */
  public long readings() {
    return (long) Math.max(1, frames) * reads;
  }
}
