package fcpad.devices.movie;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Inputs over time, read from a synth script, decode's jsonl, an FCEUX .fm2 or an .r08. */
public final class InputLog {
  public enum Format {
    SCRIPT,
    JSONL,
    FM2,
    R08
  }

  private final Format format;
  private final List<InputStep> steps = new ArrayList<>();
  private final Map<Map<Integer, Inputs>, Map<Integer, Inputs>> states = new HashMap<>();
  private final Set<Integer> ports = new TreeSet<>();
  private final Map<Integer, String> devices = new HashMap<>();
  private boolean pal;
  private boolean changesOnly;

  public InputLog(Format format) {
    this.format = format;
  }

  /** An hour has few different states, so each is kept once. */
  public void add(InputStep step) {
    steps.add(step.with(states.computeIfAbsent(step.ports(), same -> same)));
  }

  void usePort(int port) {
    ports.add(port);
  }

  public void cast(int port, String device) {
    devices.putIfAbsent(port, device);
  }

  void markPal() {
    pal = true;
  }

  void markChangesOnly() {
    changesOnly = true;
  }

  public Format format() {
    return format;
  }

  /** Whether it holds only the bytes of NES pads, whatever else the device has. */
  public boolean ofPads() {
    return format == Format.FM2 || format == Format.R08;
  }

  /** As {@code --device} would spell them; null if the file names none. */
  public @Nullable String devices() {
    String ids =
        new TreeMap<>(devices)
            .values().stream()
                .filter(id -> !id.isEmpty())
                .distinct()
                .collect(Collectors.joining(","));
    return ids.isEmpty() ? null : ids;
  }

  public List<InputStep> steps() {
    return steps;
  }

  public Set<Integer> ports() {
    return ports.isEmpty() ? Set.of(1) : ports;
  }

  public String device(int port) {
    String device = devices.getOrDefault(port, devices.getOrDefault(3 - port, ""));
    if (device.isEmpty()) {
      throw new BadRequest(
          steps.isEmpty()
              ? "it has no frames to play"
              : "say which device plays it, with --device; fcpad devices lists them");
    }
    return device;
  }

  public boolean pal() {
    return pal;
  }

  /** It does not say how long its last state lasts. */
  public boolean changesOnly() {
    return changesOnly;
  }
}
