package fcpad.devices.movie;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.support.TextLines;
import java.util.Map;

/**
 * The same inputs for a number of video frames.
 *
 * @param ports the inputs on each port that is read, in order of port
 * @param reads in each of the frames; 0 in a lag frame
 * @param clocks in each poll; 0 for as many as the device has bits
 * @param place where it stands in its file: a line, or an .r08 record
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

  public static InputStep once(Map<Integer, Inputs> ports, int place) {
    return new InputStep(ports, 1, 1, 0, UNTIMED, true, place);
  }

  public InputStep with(Map<Integer, Inputs> other) {
    return new InputStep(other, frames, reads, clocks, time, complete, place);
  }

  public BadRequest error(String cause) {
    return TextLines.errorAt(place, cause);
  }
}
