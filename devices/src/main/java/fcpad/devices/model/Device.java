package fcpad.devices.model;

import fcpad.devices.Cell;
import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Host;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Sheet;
import fcpad.devices.wire.ChannelName;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The model of one device, or of one variant of it, such as a clone: variants share a sheet. The
 * same model decodes, identifies, diffs and synthesises.
 */
public abstract class Device {
  private final Sheet sheet;

  public Device(Sheet sheet) {
    this.sheet = sheet;
  }

  public final Sheet sheet() {
    return sheet;
  }

  public final String id() {
    return sheet.id();
  }

  /** The lines without which it cannot be read in full. */
  public abstract List<Role> needs();

  /** Every line that it can use. */
  public List<Role> uses() {
    return needs();
  }

  public abstract Feed<Frame> read(Port port, Recording recording);

  /** The bit layout, in lines of text. */
  public abstract List<String> layout();

  /** What sets this variant apart, for evidence; empty if the device has only one. */
  public String variant() {
    return "";
  }

  /** The port on which this variant is found, or 0 for either. */
  public int side() {
    return 0;
  }

  /** The buttons that this variant reports. */
  public List<String> buttons() {
    return sheet.buttons();
  }

  /** Those of the buttons that no finger presses, such as a light sensor. */
  public List<String> sensors() {
    return List.of();
  }

  /** How many buttons one reading can show as pressed. */
  public int mostAtOnce() {
    return buttons().size();
  }

  /** The prefix of the button names of each direction pad. */
  public List<String> rockers() {
    return sheet.buttons().contains("Up") ? List.of("") : List.of();
  }

  /** In bits, how much rarer it is on a bench than its bus's usual pad. */
  public double rarity() {
    return 0;
  }

  /** False for a variant that only emulators and cores have, which is named only when likely. */
  public boolean isHardware() {
    return true;
  }

  /** Whether a console usually has the same on both ports. */
  public boolean comesInPairs() {
    return side() > 0;
  }

  /** What a capture must show to tell apart lines of this device that look alike. */
  public String wiringProof() {
    return "each button pressed in turn";
  }

  /** The notes of frames that tell of the device or its host, and so are summed up for the user. */
  public List<String> habits() {
    return List.of();
  }

  /** How unlikely a frame is from this device, though possible; in bits. */
  public double oddness(Frame frame) {
    return 0;
  }

  /** Whether the wire carried something that this device cannot send. */
  public boolean contradictedBy(Frame frame) {
    for (Cell cell : frame.cells()) {
      if (cell.high() != cell.expected()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a frame is a change of state, as against a periodic reading. */
  public boolean reportsChanges() {
    return false;
  }

  /** The port whose name a line goes by when the device is on this one. */
  public int ownerOf(Role role, int port) {
    return port;
  }

  /** From one reading to the next, when it has nothing else to go by. */
  public long readingPeriod(Host host) {
    return host.frame();
  }

  /** What to call a synthesised channel, so that its name gives its role back. */
  public String channelName(Role role, int port) {
    boolean analyzerDefault = ChannelName.ofChannel(role.label(port)).stock();
    return analyzerDefault ? "joy" + (port == 2 ? "2_" : "_") + role.label() : role.label(port);
  }

  /** Acts out one reading: the host's side, and this device's answer. */
  public abstract void play(Cue cue);

  /** The faults that {@link #play} can act out on the wire. */
  public Set<Kind> faults() {
    return EnumSet.noneOf(Kind.class);
  }

  /**
   * Four keys that make a rectangle in a matrix with no diodes; empty if there is no such matrix.
   */
  public List<String> rectangle() {
    return List.of();
  }

  /** Inputs that the wire can carry but the hardware cannot give; null if there are none. */
  public @Nullable Inputs outOfRange(Inputs inputs) {
    return null;
  }

  /** An input that lasts only part of a video frame, and what is left after it. */
  public record Blink(long length, Inputs then) {}

  public @Nullable Blink blink(Inputs inputs) {
    return null;
  }

  /** Adds the findings on a frame's values, once all its levels are in. */
  public void checkValues(FrameDraft draft) {}

  public final Frame finish(FrameDraft draft, boolean complete, long strobe) {
    checkValues(draft);
    for (String rocker : rockers()) {
      draft.checkDirections(rocker);
    }
    return draft.finish(complete, strobe);
  }
}
