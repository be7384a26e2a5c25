package fcpad.devices;

import java.util.Map;

/**
 * The same inputs for a number of video frames.
 *
 * @param ports the inputs on each port that is read, in order of port
 * @param reads in each of the frames; 0 in a lag frame
 * @param clocks in each poll; 0 for as many as the device has bits
 * @param place where it stands in its file: a line, or an .r08 record
 */
record Step(
    Map<Integer, Inputs> ports,
    int frames,
    int reads,
    int clocks,
    long time,
    boolean complete,
    int place) {
  static final long UNTIMED = Long.MIN_VALUE;

  static Step once(Map<Integer, Inputs> ports, int place) {
    return new Step(ports, 1, 1, 0, UNTIMED, true, place);
  }

  Step with(Map<Integer, Inputs> other) {
    return new Step(other, frames, reads, clocks, time, complete, place);
  }

  BadRequest error(String cause) {
    return BadRequest.atLine(place, cause);
  }
}
