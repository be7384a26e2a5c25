package fcpad.devices.movie.format;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.movie.InputLog;
import fcpad.devices.movie.InputStep;
import fcpad.devices.movie.MoviePort;
import fcpad.devices.movie.Pace;
import java.util.Map;
import java.util.TreeMap;

/** Gathers a movie's records into a log. Equal neighbours become one step, and size is bounded. */
final class MovieRecords {
  /** 46 hours of video frames. */
  static final int MOST_RECORDS = 10_000_000;

  private static final int MOST_CHANGES = 2_000_000;
  private static final int MOST_STATES = 300_000;

  private final InputLog log;
  private Map<Integer, Inputs> state = Map.of();
  private int start;
  private int run;
  private int count;

  /** {@code unit} is what the places of the records count, such as "line". */
  MovieRecords(Pace pace, String unit) {
    log = new InputLog(InputLog.Origin.RECORDED, pace, unit);
  }

  /** How many have been added. */
  int count() {
    return count;
  }

  /** Adds a record whose place is its number, from 0. */
  void add(Map<Integer, Inputs> ports) {
    add(ports, count);
  }

  void add(Map<Integer, Inputs> ports, int place) {
    if (++count > MOST_RECORDS) {
      throw tooLong(log.unit() + " " + place);
    } else if (log.steps().size() > MOST_CHANGES || log.stateCount() > MOST_STATES) {
      throw new BadRequest(
          "%s %d: the inputs change too often to hold: over %d changes or %d different states"
              .formatted(log.unit(), place, MOST_CHANGES, MOST_STATES));
    } else if (run == 0 || place != start + run || !ports.equals(state)) {
      flush(run);
      state = Map.copyOf(ports);
      start = place;
      run = 0;
    }
    run++;
  }

  /** Adds a further poll in the video frame of the record before. */
  void addToFrame(Map<Integer, Inputs> ports, int place) {
    if (run > 0) {
      flush(run - 1);
      log.add(new InputStep(state, 0, 1, 0, InputStep.UNTIMED, true, start + run - 1));
      run = 0;
    }
    add(ports, place);
  }

  private void flush(int frames) {
    if (frames > 0) {
      log.add(new InputStep(state, frames, 1, 0, InputStep.UNTIMED, true, start));
    }
  }

  /** Ends the movie. {@code ports} says what each port records. */
  InputLog finish(Map<Integer, MoviePort> ports) {
    if (count == 0) {
      throw new BadRequest("it has no frames");
    } else if (ports.isEmpty()) {
      throw new BadRequest("it has no controller that fcpad models");
    }
    flush(run);
    new TreeMap<>(ports).forEach(log::plug);
    return log;
  }

  static BadRequest tooLong(String place) {
    return new BadRequest(place + ": more than " + MOST_RECORDS + " records are too many to hold");
  }
}
