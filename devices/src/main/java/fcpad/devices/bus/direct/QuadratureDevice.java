package fcpad.devices.bus.direct;

import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.model.Cue;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A direct device that sends its motion as steps on pairs of lines. Each step is a frame. */
public abstract class QuadratureDevice extends DirectDevice {
  /** A value counts up when {@code leading} changes first. */
  public record Axis(String value, Role leading, Role trailing) {}

  /** Optical sensors have been seen to step 77 us apart, so a pulse is longer by far than this. */
  private static final long SPIKE = 2 * US;

  private final List<Axis> axes;

  public QuadratureDevice(Sheet sheet, List<Axis> axes, List<Role> buttons) {
    super(sheet, buttons, Slot.buttons(String.join(" ", sheet.buttons())));
    this.axes = axes;
  }

  /** Steps since the frame before; {@code most} is how many a script may ask of a video frame. */
  protected static Sheet.Quantity motion(String name, int most) {
    return new Sheet.Quantity(name, -most, most, 0, true, 0);
  }

  public final List<Axis> axes() {
    return axes;
  }

  /** The lines of its axes, in the order of their pins. */
  public final List<Role> pairLines() {
    return axes.stream()
        .flatMap(axis -> Stream.of(axis.leading(), axis.trailing()))
        .sorted()
        .toList();
  }

  /** Whether switch contacts make its steps, so that they are slow and bounce. */
  public boolean stepsByContacts() {
    return false;
  }

  @Override
  public final PortLine line(Channels channels, int channel, Role role) {
    return switches().containsKey(role) || stepsByContacts()
        ? super.line(channels, channel, role)
        : channels.line(channel, role, SPIKE, SPIKE, PortLine.Noise.CHATTER);
  }

  @Override
  public final List<Role> uses() {
    return Lists.join(pairLines(), super.uses());
  }

  @Override
  public final List<String> rockers() {
    return List.of();
  }

  @Override
  public final Feed<Frame> read(Port port, Recording recording) {
    return new QuadratureSteps(this, port, recording);
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    for (Axis axis : axes) {
      lines.add(
          "%s, %s: %s goes up by 1 at each change in LL HL HH LH, and down the other way"
              .formatted(axis.leading().label(), axis.trailing().label(), axis.value()));
    }
    return Lists.join(lines, super.layout());
  }

  @Override
  public final Set<Kind> faults() {
    return stepsByContacts() ? super.faults() : EnumSet.of(Kind.GLITCH, Kind.BIT_TIMING);
  }

  @Override
  public final void play(Cue cue) {
    super.play(cue);
    long frame = cue.host().frame();
    for (Axis axis : axes) {
      cue.board().begin(axis.leading(), 1, true);
      cue.board().begin(axis.trailing(), 1, true);
      int steps = InputEdits.valueOf(cue.inputs(), axis.value());
      int count = Math.abs(steps);
      // A change at the very start of a capture would be no edge.
      long first = cue.time() > 0 ? cue.time() : cue.time() + frame / (2L * count + 2);
      for (int step = 0; step < count; step++) {
        boolean alike =
            cue.board().isHigh(axis.leading(), 1) == cue.board().isHigh(axis.trailing(), 1);
        toggle(
            cue,
            alike == (steps > 0) ? axis.leading() : axis.trailing(),
            first + frame * step / count);
      }
    }
    if (cue.fault() == Kind.BIT_TIMING) {
      int count = Math.abs(InputEdits.valueOf(cue.inputs(), axes.get(0).value()));
      long time = cue.time() + frame - frame / (2L * Math.max(1, count));
      toggle(cue, axes.get(0).leading(), time);
      toggle(cue, axes.get(0).trailing(), time);
    }
  }

  private static void toggle(Cue cue, Role line, long time) {
    cue.board().set(line, time, !cue.board().isHigh(line, 1));
  }

  /** Also measures the time from step to step. */
  @Override
  public final void time(Port port, Recording recording, Stopwatch watch) {
    for (Axis axis : axes) {
      if (port.hasAll(List.of(axis.leading(), axis.trailing()))) {
        QuadraturePair pair =
            new QuadraturePair(port.line(axis.leading()), port.line(axis.trailing()), recording);
        String name = axis.value() + " step";
        for (long before = Edges.NONE; pair.next() != Edges.NONE; pair.step()) {
          if (before != Edges.NONE) {
            watch.add(name, pair.next() - before);
          }
          before = pair.next();
        }
      }
    }
    super.time(port, recording, watch);
  }
}
