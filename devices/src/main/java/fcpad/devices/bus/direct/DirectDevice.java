package fcpad.devices.bus.direct;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.model.Cue;
import fcpad.devices.model.Device;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A device with a line for each switch, and no framing: nothing shows when the host reads it.
 * {@link PulseDevice} and {@link QuadratureDevice} add lines that carry a position.
 */
public abstract class DirectDevice extends Device {
  /** A sensor whose line is high for a time within these limits, at most once in a video frame. */
  public record Flash(Role line, long shortest, long longest) {}

  /**
   * Devices of another bus that show as this one when their select line does not reach them.
   *
   * @param called such a device, in words
   */
  public record Impostors(Role select, List<String> ids, String called) {}

  private final Map<Role, Slot> switches = new LinkedHashMap<>();

  public DirectDevice(Sheet sheet, List<Role> lines, List<Slot> slots) {
    super(sheet);
    for (int i = 0; i < lines.size(); i++) {
      switches.put(lines.get(i), slots.get(i));
    }
  }

  public final Map<Role, Slot> switches() {
    return switches;
  }

  public @Nullable Flash flash() {
    return null;
  }

  public @Nullable Impostors impostors() {
    return null;
  }

  /** A channel, filtered as suits its role on this device. */
  public PortLine line(Channels channels, int channel, Role role) {
    Flash flash = flash();
    return flash != null && flash.line() == role
        ? GlitchLimits.light(channels, channel)
        : GlitchLimits.contact(channels, channel, role);
  }

  /** Lines that many such devices do not have, and that nobody need probe. */
  public List<Role> optionalLines() {
    return List.of();
  }

  @Override
  public List<Role> uses() {
    return List.copyOf(switches.keySet());
  }

  @Override
  public final List<Role> needs() {
    return uses().stream().filter(role -> !optionalLines().contains(role)).toList();
  }

  @Override
  public boolean reportsChanges() {
    return true;
  }

  @Override
  public Feed<Frame> read(Port port, Recording recording) {
    return new SwitchChanges(this, port, recording);
  }

  /** Role 7 is TH only on Sega's ports. */
  @Override
  public String channelName(Role role, int port) {
    return role == Role.TH ? "pin7" : super.channelName(role, port);
  }

  @Override
  public List<String> layout() {
    List<String> lines = new ArrayList<>();
    switches.forEach(
        (role, slot) ->
            lines.add(
                role.label()
                    + ": "
                    + slot.label()
                    + " when "
                    + Phrases.level(!slot.level(InputEdits.IDLE))));
    return lines;
  }

  @Override
  public Set<Kind> faults() {
    return EnumSet.of(Kind.GLITCH);
  }

  @Override
  public void play(Cue cue) {
    playSwitches(cue, cue.time());
  }

  /** A glitch goes on the last of them, clear of any bounce. */
  protected final void playSwitches(Cue cue, long time) {
    switches.forEach((role, slot) -> cue.board().set(role, time, slot.level(cue.inputs())));
    if (cue.fault() == Kind.GLITCH) {
      Role last = List.copyOf(switches.keySet()).get(switches.size() - 1);
      cue.board().glitch(last, time + readingPeriod(cue.host()) / 2);
    }
  }

  /** Measures how long each switch is held. */
  public void time(Port port, Recording recording, Stopwatch watch) {
    Map<String, Long> pressedAt = new HashMap<>();
    Feed<Frame> frames = read(port, recording);
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      watch.cadence().add(frame.time());
      for (String button : buttons()) {
        if (frame.inputs().pressed().contains(button)) {
          pressedAt.putIfAbsent(button, frame.time());
        } else if (pressedAt.containsKey(button)) {
          watch.add(button + " held", frame.time() - requireNonNull(pressedAt.remove(button)));
        }
      }
    }
  }
}
