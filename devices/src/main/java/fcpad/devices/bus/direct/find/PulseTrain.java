package fcpad.devices.bus.direct.find;

import static fcpad.formats.Time.SECOND;
import static fcpad.formats.Time.US;

import fcpad.devices.bus.direct.TimedPulses;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/** The first pulses of one channel, taken as a timed line. */
final class PulseTrain {
  private static final int ENOUGH = 400;

  /** A host's crystal keeps its edges this steady, besides the sampling. */
  private static final long JITTER = 3 * US;

  /** A PWM's timer is set to a round rate; a console's is this far from one, at least. */
  private static final double ROUND = 0.0004;

  private static final int ROUND_STEP = 10;

  private final long slack;
  private final List<TimedPulses.Pulse> pulses = new ArrayList<>();
  private final List<Long> cycles = new ArrayList<>();
  private final List<Long> endCycles = new ArrayList<>();

  PulseTrain(Channels channels, int channel, boolean restsHigh) {
    slack = JITTER + 2 * channels.sample();
    TimedPulses all =
        new TimedPulses(
            GlitchLimits.pot(channels, channel, Role.PIN5),
            restsHigh,
            TimedPulses.chatter(channels.census(channel)),
            channels.recording());
    for (TimedPulses.Pulse pulse = all.next();
        pulse != null && pulse.end() != Edges.NONE && pulses.size() < ENOUGH;
        pulse = all.next()) {
      if (!pulses.isEmpty()) {
        endCycles.add(pulse.end() - pulses.get(pulses.size() - 1).end());
        cycles.add(pulse.start() - pulses.get(pulses.size() - 1).start());
      }
      pulses.add(pulse);
    }
  }

  /** A pot that stands still has the shape of hum too, but keeps exactly to a console's rate. */
  static boolean isMains(Channels channels, int channel) {
    if (!LineShapes.isHum(channels, channel)) {
      return false;
    }
    PulseTrain train = new PulseTrain(channels, channel, true);
    return !train.isSteady() || train.hasRoundRate();
  }

  int count() {
    return pulses.size();
  }

  List<Long> widths() {
    return pulses.stream().map(TimedPulses.Pulse::width).toList();
  }

  /** The width that this share of the pulses stay under. */
  long width(double share) {
    return quantile(widths(), share);
  }

  /** The usual time from pulse to pulse; 0 if there is but one. Gaps only make it longer. */
  long cycle() {
    return quantile(cycles, 0.3);
  }

  private static long quantile(List<Long> times, double share) {
    return times.isEmpty() ? 0 : times.stream().sorted().toList().get((int) (share * times.size()));
  }

  private List<Long> steadyOf(List<Long> times) {
    long usual = quantile(times, 0.3);
    return times.stream().filter(cycle -> Math.abs(cycle - usual) <= slack).toList();
  }

  /** Whether the pulses are clean once their slow start is over, as a burst of data is not. */
  boolean endsCleanly(PortLine line, Recording recording) {
    CleanEdges edges = line.open(recording);
    int clean = 0;
    for (TimedPulses.Pulse pulse : pulses) {
      edges.advanceTo(pulse.end() - 1);
      clean += edges.last() <= pulse.start() + pulse.width() / 3 ? 1 : 0;
    }
    return 10 * clean >= 9 * count();
  }

  /** Whether a crystal times the starts. */
  boolean isSteady() {
    return cycles.size() >= 2 && 2 * steadyOf(cycles).size() > cycles.size();
  }

  /** In an even fade both edges are steady, and a PWM's rate shows in either. */
  boolean hasRoundRate() {
    return isRound(cycles) || (turns() && isRound(endCycles));
  }

  private boolean isRound(List<Long> times) {
    double cycle = steadyOf(times).stream().mapToLong(Long::longValue).average().orElse(SECOND);
    double rate = SECOND / cycle;
    return Math.abs(rate - Math.rint(rate / ROUND_STEP) * ROUND_STEP) < ROUND * rate;
  }

  /** Whether the width changes by more than noise, as when a hand turns a knob. */
  boolean turns() {
    return width(0.95) - width(0.05) > Math.max(2 * slack, width(0.5) / 25);
  }

  /** Whether most pulses start with one of the other's, and some end apart from it. */
  boolean startsWith(PulseTrain other) {
    return share(other, (start, end) -> Math.abs(start) <= slack) > 0.5
        && share(other, (start, end) -> Math.abs(end) > slack) > 0.1;
  }

  /** Whether of two pulses in one cycle the longer starts later, as on two ramps. */
  boolean rampsWith(PulseTrain other, long spread) {
    Offsets ramp =
        (start, end) ->
            Math.abs(start) <= spread && Math.abs(2 * start - end) <= Math.abs(end) * 2 / 3 + slack;
    // Pulses that are alike fit any ramp, so those that differ must speak for it.
    double apart = share(other, (start, end) -> Math.abs(end) > 4 * slack);
    double onRamp = share(other, (start, end) -> Math.abs(end) > 4 * slack && ramp.fit(start, end));
    return share(other, ramp) > 0.8
        && onRamp > 0.1
        && onRamp > 0.9 * apart
        && Math.round(onRamp * count()) >= 2;
  }

  /** How far the other's nearest pulse starts, and ends, after one of these. */
  private interface Offsets {
    boolean fit(long start, long end);
  }

  private double share(PulseTrain other, Offsets offsets) {
    int fitting = 0;
    int at = 0;
    for (TimedPulses.Pulse pulse : other.pulses.isEmpty() ? other.pulses : pulses) {
      while (at + 1 < other.count()
          && Math.abs(other.pulses.get(at + 1).start() - pulse.start())
              <= Math.abs(other.pulses.get(at).start() - pulse.start())) {
        at++;
      }
      TimedPulses.Pulse near = other.pulses.get(at);
      fitting += offsets.fit(near.start() - pulse.start(), near.end() - pulse.end()) ? 1 : 0;
    }
    return (double) fitting / Math.max(1, count());
  }
}
