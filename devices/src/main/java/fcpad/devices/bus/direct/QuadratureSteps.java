package fcpad.devices.bus.direct;

import static fcpad.formats.Time.SECOND;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.wire.Port;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The frames of a quadrature device: the first state, then each step or change of a button. */
final class QuadratureSteps implements Feed<Frame> {
  /** Steps that come within this many samples of each other can also fall in one. */
  private static final int CROWDED = 8;

  private static final class Counter {
    final QuadratureDevice.Axis axis;
    final QuadraturePair pair;
    final Slot leading;
    final Slot trailing;
    long last = Edges.NONE;

    Counter(QuadratureDevice.Axis axis, QuadraturePair pair) {
      this.axis = axis;
      this.pair = pair;
      leading = phase(axis.value() + "-a");
      trailing = phase(axis.value() + "-b");
    }

    private static Slot phase(String label) {
      return new Slot.Free(label, new Slot.Fixed(label, true, ""));
    }
  }

  private final QuadratureDevice device;
  private final Port port;
  private final boolean complete;
  private final SwitchLines switches;
  private final List<Counter> counters = new ArrayList<>();
  private long time;
  private long number;

  QuadratureSteps(QuadratureDevice device, Port port, Recording recording) {
    this.device = device;
    this.port = port;
    switches = new SwitchLines(device, port, recording);
    for (QuadratureDevice.Axis axis : device.axes()) {
      if (port.has(axis.leading()) && port.has(axis.trailing())) {
        counters.add(
            new Counter(
                axis,
                new QuadraturePair(
                    port.line(axis.leading()), port.line(axis.trailing()), recording)));
      }
    }
    complete = port.hasAll(device.needs());
    time = recording.start();
  }

  @Override
  public @Nullable Frame next() {
    if (time == Edges.NONE) {
      return null;
    }
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number, time);
    long next = Edges.NONE;
    for (Counter counter : counters) {
      count(counter, draft);
      next = Math.min(next, counter.pair.next());
    }
    switches.readChange(time, draft);
    time = Math.min(next, switches.nextChange());
    return device.finish(draft, complete, number++);
  }

  private void count(Counter counter, FrameDraft draft) {
    QuadraturePair pair = counter.pair;
    int step = 0;
    // A span starts an instant before the edge that opens it, and that edge is no step.
    if (number == 0 && port.timed() && pair.next() == time + 1) {
      pair.step();
    } else if (pair.next() == time) {
      step = pair.step();
      if (step == 0) {
        lose(counter, draft);
      }
      counter.last = time;
    }
    draft.put(counter.axis.value(), step);
    draft.read(counter.axis.leading(), 0, counter.leading, time, time, pair.leadingHigh());
    draft.read(counter.axis.trailing(), 0, counter.trailing, time, time, pair.trailingHigh());
  }

  private void lose(Counter counter, FrameDraft draft) {
    draft.note("two steps of " + counter.axis.value() + " came at once, and are not counted");
    long since = counter.last == Edges.NONE ? Edges.NONE : time - counter.last;
    long until = counter.pair.next() == Edges.NONE ? Edges.NONE : counter.pair.next() - time;
    boolean crowded = !port.timed() || Math.min(since, until) <= CROWDED * port.sample();
    draft.find(
        crowded ? Kind.UNDERSAMPLED : Kind.BIT_TIMING,
        time,
        counter.axis.leading(),
        null,
        "one line of a pair to change",
        "both at once",
        crowded
            ? "Steps are being lost between samples: capture at "
                + Time.formatRate(
                    Math.max(
                        device.sheet().leastRate(),
                        port.sample() == 0 ? 0 : CROWDED * SECOND / port.sample()))
                + " or more."
            : "No host can tell which way that went: an adapter skips a state, or the two lines"
                + " are shorted.");
  }
}
