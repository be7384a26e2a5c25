package fcpad.devices.bus.direct;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A frame for each cycle of a device's timed lines, which the host starts together. */
final class PulseCycles implements Feed<Frame> {
  private static final class TimedLine {
    final Role role;
    final PulseDevice.Gauge gauge;
    final Lookahead<TimedPulses.Pulse> pulses;

    /** The latest that has started. */
    TimedPulses.@Nullable Pulse pulse;

    TimedLine(Role role, PulseDevice.Gauge gauge, TimedPulses pulses) {
      this.role = role;
      this.gauge = gauge;
      this.pulses = new Lookahead<>(pulses);
    }

    long nextStart() {
      TimedPulses.Pulse next = pulses.peek(0);
      return next == null ? Edges.NONE : next.start();
    }
  }

  private final PulseDevice device;
  private final ChargeTimer timer;
  private final Port port;
  private final List<TimedLine> lines = new ArrayList<>();
  private final SwitchLines switches;
  private long chatter;
  private long before = Edges.NONE;
  private long number;

  PulseCycles(PulseDevice device, Port port, Recording recording) {
    this.device = device;
    this.port = port;
    timer = device.timer();
    switches = new SwitchLines(device, port, recording);
    for (Role role : device.timedLines()) {
      if (port.has(role) && recording.edgeCount(port.line(role).channel()) > 0) {
        PortLine line = port.line(role);
        long own = TimedPulses.chatter(PulseCensus.of(line.open(recording)));
        chatter = Math.max(chatter, own);
        lines.add(
            new TimedLine(
                role,
                device.gauge(role),
                new TimedPulses(line, timer.restsHigh(), own, recording)));
      }
    }
    if (device.countsMotion()) {
      cycle();
    }
  }

  @Override
  public @Nullable Frame next() {
    Frame frame = cycle();
    number++;
    return frame;
  }

  private @Nullable Frame cycle() {
    long start = startCycle();
    while (start != Edges.NONE && isCutShort(start)) {
      before = start;
      start = startCycle();
    }
    if (start == Edges.NONE) {
      return null;
    }
    before = start;
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number, start);
    boolean complete = true;
    for (TimedLine line : lines) {
      complete &= measure(line, start, draft);
    }
    switches.readAt(start, start + chatter, draft);
    return device.finish(draft, complete, number);
  }

  private long startCycle() {
    long start = nextStart();
    for (TimedLine line : start == Edges.NONE ? List.<TimedLine>of() : lines) {
      if (line.nextStart() <= start + Math.max(chatter, timer.spread())) {
        line.pulse = line.pulses.next();
      }
    }
    return start;
  }

  /** A cycle next to a gap, or off the beat, had the host for only part of its time. */
  private boolean isCutShort(long start) {
    if (!timer.isSwitchedOver() || !port.timed()) {
      return false;
    }
    long next = nextStart();
    boolean onBeat =
        (before == Edges.NONE || timer.allows(start - before))
            && (next == Edges.NONE || timer.allows(next - start));
    return !onBeat;
  }

  private boolean measure(TimedLine line, long start, FrameDraft draft) {
    TimedPulses.Pulse pulse = line.pulse;
    String label = line.role.label();
    if (pulse == null || pulse.end() < start) {
      draft.note(label + timer.whyNoPulse());
    } else if (pulse.end() == Edges.NONE && nextStart() == Edges.NONE) {
      draft.note("the capture ends before " + label + (timer.restsHigh() ? " rises" : " falls"));
    } else if (pulse.end() > nextStart() || pulse.start() < start) {
      draft.note(label + timer.whyNoEnd());
    } else if (!port.timed()) {
      draft.note("a charge time needs a timed capture: give --rate");
    } else {
      line.gauge.take(pulse, draft);
      return true;
    }
    return false;
  }

  private long nextStart() {
    long start = Edges.NONE;
    for (TimedLine line : lines) {
      start = Math.min(start, line.nextStart());
    }
    return start;
  }
}
