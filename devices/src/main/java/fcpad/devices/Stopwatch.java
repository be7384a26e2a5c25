package fcpad.devices;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes the times that {@link Timing} reports. */
final class Stopwatch {
  /** Spans of time, which are negative only for a margin that was missed. */
  private static final class Spans {
    final Spread over = new Spread();
    final Spread under = new Spread();

    long ranked(long rank) {
      return rank < under.count()
          ? -under.ranked(under.count() - 1 - rank)
          : over.ranked(rank - under.count());
    }
  }

  private final Port port;
  private final Recording recording;
  private final Cadence cadence = new Cadence();
  private final Map<String, Spans> spans = new LinkedHashMap<>();

  Stopwatch(Port port, Recording recording) {
    this.port = port;
    this.recording = recording;
  }

  private void add(String name, long span) {
    Spans of = spans.computeIfAbsent(name, unused -> new Spans());
    (span < 0 ? of.under : of.over).add(Math.abs(span));
  }

  void timePolls() {
    boolean restsLow = port.clocking().restsLow();
    for (String name :
        List.of(
            "latch width",
            "latch to first clock",
            restsLow ? "clock high" : "clock low",
            "bit period",
            "data delay",
            "data margin")) {
      spans.put(name, new Spans());
    }
    Polls polls = new Polls(port, recording);
    for (Poll poll = polls.next(); poll != null; poll = polls.next()) {
      cadence.add(poll.rise);
      if (poll.rise > recording.start()) {
        add("latch width", poll.fall - poll.rise);
      }
      add("latch to first clock", (restsLow ? poll.clockRise(0) : poll.clockFall(0)) - poll.fall);
      for (int bit = 0; bit < poll.shifts(); bit++) {
        add(restsLow ? "clock high" : "clock low", poll.pulse(bit));
        if (bit > 0) {
          add(
              "bit period",
              restsLow
                  ? poll.clockRise(bit) - poll.clockRise(bit - 1)
                  : poll.clockFall(bit) - poll.clockFall(bit - 1));
        }
      }
      for (Role line : port.serialLines()) {
        timeMoves(poll, Move.of(poll, line));
      }
    }
  }

  private void timeMoves(Poll poll, List<Move> moves) {
    for (Move move : moves) {
      if (move.cause() == Move.Cause.CONVERSION) {
        add("strobe to late load", move.time() - poll.rise);
      } else if (move.cause() != Move.Cause.STRAY) {
        add(move.bit() == 0 ? "load delay" : "data delay", move.delay());
        if (move.bit() < poll.bits()) {
          add(
              "data margin",
              (port.clocking().restsLow()
                      ? poll.sampleTime(move.bit()) + 1
                      : poll.clockFall(move.bit()))
                  - move.time());
        }
      }
    }
  }

  void timeFrames(Device device) {
    Map<String, Long> pressedAt = new HashMap<>();
    Feed<Frame> frames = device.read(port, recording);
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      cadence.add(frame.time());
      frame
          .inputs()
          .values()
          .forEach((name, value) -> add(name.replace("_us", " low"), value * US));
      for (String button : device.reportsChanges() ? device.buttons() : List.<String>of()) {
        if (frame.inputs().pressed().contains(button)) {
          pressedAt.putIfAbsent(button, frame.time());
        } else if (pressedAt.containsKey(button)) {
          add(button + " held", frame.time() - requireNonNull(pressedAt.remove(button)));
        }
      }
    }
    if (device instanceof Paged paged) {
      timePhases(new Phases(port, paged, recording));
    }
  }

  private void timePhases(Phases phases) {
    for (Phase phase = phases.next(); phase != null; phase = phases.next()) {
      // A longer phase is the pause between two scans, in which buttons move the data.
      boolean inScan = !phase.first() && !phase.last() && phase.length() < 3 * MS;
      if (inScan) {
        add("select phase", phase.length());
      }
      for (Trace data : phase.traces().values()) {
        if (data.size() > 0
            && !phase.first()
            && (inScan || data.edge(0) - phase.start() < 50 * US)) {
          add("data delay", data.edge(0) - phase.start());
          if (inScan) {
            add("data margin", phase.end() - data.edge(0));
          }
        }
      }
    }
  }

  Cadence cadence() {
    return cadence;
  }

  List<Timing.Measure> measures() {
    List<Timing.Measure> measures = new ArrayList<>();
    spans.forEach(
        (name, of) -> {
          long count = of.over.count() + of.under.count();
          if (count > 0) {
            measures.add(
                new Timing.Measure(
                    name,
                    count,
                    of.under.count() > 0 ? -of.under.greatest() : of.over.least(),
                    of.ranked(count / 2),
                    of.over.count() > 0 ? of.over.greatest() : -of.under.least()));
          }
        });
    return measures;
  }
}
