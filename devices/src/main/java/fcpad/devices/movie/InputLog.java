package fcpad.devices.movie;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Inputs over time, as a {@link MovieFormat} reads them. */
public final class InputLog {
  /** Where the inputs came from, which decides what their words mean. */
  public enum Origin {
    /** From a person: any device's names, in any case, and values that stay until set again. */
    TYPED,
    /** From a capture: each step is a frame, of the ports that were read just then. */
    DECODED,
    /** From an emulator: each port has a {@link MoviePort}, and each frame its own record. */
    RECORDED
  }

  private final Origin origin;
  private final Pace pace;
  private final String unit;
  private final List<InputStep> steps = new ArrayList<>();
  private final Map<Map<Integer, Inputs>, Map<Integer, Inputs>> states = new HashMap<>();
  private final Set<Integer> ports = new TreeSet<>();
  private final Map<Integer, String> devices = new TreeMap<>();
  private final Map<Integer, MoviePort> recorded = new TreeMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private long latchWindow;
  private boolean pal;
  private boolean changesOnly;

  /** {@code unit} is what the places of its steps count, such as "line". */
  public InputLog(Origin origin, Pace pace, String unit) {
    this.origin = origin;
    this.pace = pace;
    this.unit = unit;
  }

  /** An hour has few different states, so each is kept once. */
  public void add(InputStep step) {
    steps.add(step.with(states.computeIfAbsent(step.ports(), same -> same)));
  }

  public int stateCount() {
    return states.size();
  }

  public void usePort(int port) {
    ports.add(port);
  }

  public void cast(int port, String device) {
    devices.putIfAbsent(port, device);
  }

  /** Says, after its steps, what a port records. The first port is played, and any in use. */
  public void plug(int port, MoviePort holds) {
    if (recorded.isEmpty() || isInUse(port)) {
      usePort(port);
    }
    recorded.put(port, holds);
    cast(port, holds.device());
  }

  /** Notes something in the file that is neither played nor compared, or that had to be assumed. */
  public void remark(String remark) {
    remarks.add(remark);
  }

  public void markPal(boolean fiftyHertz) {
    pal = fiftyHertz;
  }

  public void markChangesOnly() {
    changesOnly = true;
  }

  public void shareLatches(long window) {
    latchWindow = window;
  }

  public Origin origin() {
    return origin;
  }

  public Pace pace() {
    return pace;
  }

  public String unit() {
    return unit;
  }

  /** The line or record that holds one of a step's reads. */
  public long place(InputStep step, long read) {
    return step.place() + (origin == Origin.RECORDED ? read : 0);
  }

  public BadRequest error(InputStep step, String cause) {
    return new BadRequest(unit + " " + step.place() + ": " + cause);
  }

  /** As {@code --device} would spell them; null if the file names none. */
  public @Nullable String devices() {
    String ids =
        devices.values().stream()
            .filter(id -> !id.isEmpty())
            .distinct()
            .collect(Collectors.joining(","));
    return ids.isEmpty() ? null : ids;
  }

  public List<InputStep> steps() {
    return steps;
  }

  /** The ports that the inputs use. */
  public Set<Integer> ports() {
    return ports.isEmpty() ? Set.of(1) : ports;
  }

  /** What each port records, used or not; empty unless the origin is {@code RECORDED}. */
  public Map<Integer, MoviePort> recorded() {
    return recorded;
  }

  /** Whether anything is ever pressed or moved on a port. */
  public boolean isInUse(int port) {
    return !pressedOn(port).isEmpty() || !movedOn(port).isEmpty();
  }

  /** The words for the buttons that a port ever presses. */
  Set<String> pressedOn(int port) {
    return statesOn(port).stream()
        .flatMap(inputs -> inputs.pressed().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The names of the values that ever change on a port. */
  Set<String> movedOn(int port) {
    Map<String, Integer> seen = new HashMap<>();
    Set<String> moved = new TreeSet<>();
    for (Inputs inputs : statesOn(port)) {
      inputs
          .values()
          .forEach(
              (name, value) -> {
                if (!value.equals(seen.computeIfAbsent(name, first -> value))) {
                  moved.add(name);
                }
              });
    }
    return moved;
  }

  private List<Inputs> statesOn(int port) {
    return states.keySet().stream()
        .filter(state -> state.containsKey(port))
        .map(state -> state.get(port))
        .toList();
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

  public Set<String> remarks() {
    return remarks;
  }

  /** Latches within this time of the first share one record; 0 if the file does not say. */
  public long latchWindow() {
    return latchWindow;
  }

  public boolean pal() {
    return pal;
  }

  /** It does not say how long its last state lasts. */
  public boolean changesOnly() {
    return changesOnly;
  }
}
