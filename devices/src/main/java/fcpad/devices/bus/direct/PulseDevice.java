package fcpad.devices.bus.direct;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;

import fcpad.devices.Cell;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Host;
import fcpad.devices.Sheet;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.model.Cue;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Hosts;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/** A direct device with lines whose pulses are as wide as a position. Each cycle is a frame. */
public abstract class PulseDevice extends DirectDevice {
  /** Takes the width of each pulse on one line, in order, into the frame of its cycle. */
  public interface Gauge {
    void take(TimedPulses.Pulse pulse, FrameDraft draft);
  }

  /** A host reads its buttons at another time than its pots; this is how synth spaces them. */
  private static final long BUTTON_LEAD = MS;

  private static final long AFTER_PULSE = 100 * US;

  /** A spike from a neighbouring wire is shorter than this. */
  private static final long SPIKE = 2 * US;

  private final ChargeTimer timer;
  private final List<Role> timed;

  /** {@code timed} has a line for each of the sheet's values, in order. */
  public PulseDevice(Sheet sheet, ChargeTimer timer, List<Role> timed, List<Role> buttons) {
    super(sheet, buttons, Slot.buttons(String.join(" ", sheet.buttons())));
    this.timer = timer;
    this.timed = timed;
  }

  public final ChargeTimer timer() {
    return timer;
  }

  public final List<Role> timedLines() {
    return timed;
  }

  protected final Sheet.Quantity valueOn(Role line) {
    return sheet().values().get(timed.indexOf(line));
  }

  /** By default a value is the width itself, in microseconds. */
  protected Gauge gauge(Role line) {
    String name = valueOn(line).name();
    return (pulse, draft) ->
        draft.measure(
            line,
            name,
            (int) Math.min(Integer.MAX_VALUE, (pulse.width() + US / 2) / US),
            pulse.start(),
            pulse.end());
  }

  /** Whether its values are differences, so that the first cycle only says where it starts. */
  final boolean countsMotion() {
    return sheet().values().get(0).motion();
  }

  /** In bits, what the widths of a line's first pulses say against this device, or for it. */
  public double price(List<Long> widths) {
    return 0;
  }

  /** The width that synth gives a pulse; {@code cue} has the inputs. */
  protected long width(Role line, Cue cue) {
    return InputEdits.valueOf(cue.inputs(), valueOn(line).name()) * US;
  }

  @Override
  public final List<Role> uses() {
    return Lists.join(timed, super.uses());
  }

  @Override
  public final boolean reportsChanges() {
    return false;
  }

  @Override
  public final long readingPeriod(Host host) {
    return timer.period(host);
  }

  /** An adapter may press a button for one short cycle, where no contact could. */
  @Override
  public final PortLine line(Channels channels, int channel, Role role) {
    if (timed.contains(role)) {
      return GlitchLimits.pot(channels, channel, role);
    }
    if (!timer.isSwitchedOver()) {
      return super.line(channels, channel, role);
    }
    long brief = timer.period(Hosts.named(sheet().host())) / 4;
    PulseCensus census =
        PulseCensus.of(
            channels
                .line(channel, role, SPIKE, SPIKE, PortLine.Noise.BOUNCE)
                .open(channels.recording()));
    boolean bounces =
        census.lows().countBetween(SPIKE, 3 * brief) + census.highs().countBetween(SPIKE, 3 * brief)
            > 0;
    return bounces
        ? super.line(channels, channel, role)
        : channels.line(channel, role, brief, brief, PortLine.Noise.BOUNCE);
  }

  @Override
  public final Feed<Frame> read(Port port, Recording recording) {
    return new PulseCycles(this, port, recording);
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>(super.layout());
    for (Role line : timed) {
      lines.add(
          line.label()
              + ": "
              + valueOn(line).name()
              + (timer.restsHigh()
                  ? ", from the fall to the first rise"
                  : ", from the first rise to the fall"));
    }
    return lines;
  }

  @Override
  public void play(Cue cue) {
    playSwitches(cue, cue.time() - Math.min(BUTTON_LEAD, readingPeriod(cue.host()) / 8));
    for (Role line : timed) {
      playPulse(cue, line, cue.time(), width(line, cue));
    }
  }

  protected final void playPulse(Cue cue, Role line, long trigger, long width) {
    long start = trigger + timer.lead(width);
    cue.board().begin(line, 1, timer.restsHigh());
    cue.board().set(line, start, !timer.restsHigh());
    cue.board().set(line, start + width, timer.restsHigh());
    cue.board().busyUntil(start + width + (timer.isSwitchedOver() ? 0 : AFTER_PULSE));
  }

  /** Measures the cycle, and each line's pulses. */
  @Override
  public final void time(Port port, Recording recording, Stopwatch watch) {
    Feed<Frame> frames = read(port, recording);
    long before = Edges.NONE;
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      watch.cadence().add(frame.time());
      for (Cell cell : frame.cells()) {
        if (frame.inputs().values().containsKey(cell.label())) {
          String name = cell.label().replace("_us", "") + (timer.restsHigh() ? " low" : " high");
          watch.add(name, cell.time() - cell.from());
        }
      }
      if (before != Edges.NONE) {
        watch.add("cycle", frame.time() - before);
      }
      before = frame.time();
    }
  }
}
