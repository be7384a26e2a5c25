package fcpad.devices.bus.shift.find;

import static fcpad.formats.Time.US;

import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import java.util.ArrayList;
import java.util.List;

/** How far a line behaves as OUT1 or OUT2, which the routine that strobes also sets. */
final class RowSelectResponse {
  private static final int ENOUGH = 240;

  /** An edge's place between two strobes. */
  private record Place(long after, long before) {}

  private final int channel;
  private final List<Place> places = new ArrayList<>();
  private final double inStep;
  private int polls;
  private int high;
  private int timely;

  RowSelectResponse(Channels channels, HostHabits host, int channel) {
    this.channel = channel;
    PortLine line = GlitchLimits.data(channels, channel, Role.OUT1, host.period());
    PollSegmenter all = new PollSegmenter(host.port().with(Role.OUT1, line), channels.recording());
    for (Poll poll = all.next(); poll != null && polls < ENOUGH; poll = all.next()) {
      add(poll);
      if (places.size() > 2 * ENOUGH + 2) {
        break; // too busy to be plausible, however many polls follow
      }
    }
    if (!isSetForEachPoll()) {
      inStep = 0;
    } else {
      inStep = channels.timed() ? shareInStep(2 * US + channels.sample()) : 1;
    }
  }

  private void add(Poll poll) {
    Waveform trace = poll.trace(Role.OUT1);
    polls++;
    high += trace.at(poll.fall - 1) ? 1 : 0;
    timely += trace.latest(poll.fall + US) >= poll.rise - 300 * US ? 1 : 0;
    // The row may be set with a strobe that is meant for the other port.
    for (Poll strobe : Lists.join(List.of(poll), poll.idle)) {
      Waveform edges = strobe.trace(Role.OUT1);
      for (int edge = 0; edge < edges.size() && places.size() < 4 * ENOUGH; edge++) {
        places.add(new Place(edges.edge(edge) - strobe.rise, strobe.end - edges.edge(edge)));
      }
    }
  }

  /** A program writes at the same few places each time; another signal drifts past the strobes. */
  private double shareInStep(long slack) {
    int inStep = 0;
    for (Place place : places) {
      int after = 0;
      int before = 0;
      for (Place other : places) {
        after += Math.abs(place.after - other.after) <= slack ? 1 : 0;
        before += Math.abs(place.before - other.before) <= slack ? 1 : 0;
      }
      inStep += 5 * Math.max(after, before) > places.size() ? 1 : 0;
    }
    return (double) inStep / Math.max(1, places.size());
  }

  int channel() {
    return channel;
  }

  boolean plausible() {
    return inStep >= 0.4;
  }

  /** And not always to the same level. */
  private boolean isSetForEachPoll() {
    return polls >= 3
        && 8 * high >= polls
        && 8 * (polls - high) >= polls
        && places.size() <= 2 * polls + 2
        && 10 * timely >= 4 * places.size()
        && 4 * timely >= polls;
  }

  /** Higher for the likelier. Most hosts set the row in the write that raises the strobe. */
  double score() {
    long withStrobe =
        places.stream().filter(place -> Math.min(place.after, place.before) < 2 * US).count();
    return inStep + (double) withStrobe / Math.max(1, places.size());
  }
}
