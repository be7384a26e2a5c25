package fcpad.devices.movie;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.model.Device;
import fcpad.devices.model.InputEdits;
import fcpad.devices.model.PlayerPrefix;
import fcpad.devices.movie.InputLog.Origin;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the words of a movie into the buttons and values of the devices on the ports. */
public final class InputBinding {
  private final InputLog movie;
  private final Map<Integer, Device> cast;

  private final Map<Integer, PadBinding> pads = new HashMap<>();

  /** Dials and knobs stay where a script left them. */
  private final Map<Integer, Map<String, Integer>> left = new HashMap<>();

  private final Map<Map<Integer, Inputs>, Map<Integer, Inputs>> bound = new HashMap<>();

  private InputBinding(InputLog movie, Map<Integer, Device> cast) {
    this.movie = movie;
    this.cast = cast;
    cast.forEach(
        (port, device) -> {
          MoviePort holds = movie.recorded().get(port);
          if (holds != null) {
            pads.put(port, new PadBinding(holds, device));
          }
        });
  }

  /** Ports that are not in the cast are left out. */
  public static List<InputStep> bind(InputLog movie, Map<Integer, Device> cast) {
    InputBinding binding = new InputBinding(movie, cast);
    cast.forEach(
        (port, device) -> {
          Optional<String> misfit = misfit(movie, port, device);
          if (misfit.isPresent()) {
            throw new BadRequest(misfit.get());
          }
        });
    List<InputStep> steps = new ArrayList<>();
    for (InputStep step : movie.steps()) {
      steps.add(step.with(binding.shared(step)));
    }
    return steps;
  }

  /** Why a device cannot play what a movie has on a port; empty if it can. */
  public static Optional<String> misfit(InputLog movie, int port, Device device) {
    return Optional.ofNullable(movie.recorded().get(port))
        .filter(holds -> !new PadBinding(holds, device).fits())
        .map(
            holds ->
                "the movie has a %s on port %d, but the device is %s"
                    .formatted(holds.device(), port, device.id()));
  }

  /** A remark on what a movie uses on a port that the device does not have; empty if nothing. */
  public static Optional<String> leftOut(InputLog movie, int port, Device device) {
    MoviePort holds = movie.recorded().get(port);
    if (holds == null) {
      return Optional.empty();
    }
    PadBinding binding = new PadBinding(holds, device);
    List<String> words =
        Stream.concat(movie.pressedOn(port).stream(), movie.movedOn(port).stream())
            .filter(word -> !binding.carries(word))
            .map(MoviePort::owner)
            .distinct()
            .toList();
    return Optional.of(
            "the movie uses %s on port %d, which %s does not have; that is left out"
                .formatted(Phrases.list(words, "and"), port, device.id()))
        .filter(remark -> !words.isEmpty());
  }

  /** Equal states share one object. A script's words alone do not fix its state: values stay. */
  private Map<Integer, Inputs> shared(InputStep step) {
    return movie.origin() == Origin.TYPED
        ? bound.computeIfAbsent(ports(step), same -> same)
        : bound.computeIfAbsent(step.ports(), words -> ports(step));
  }

  private Map<Integer, Inputs> ports(InputStep step) {
    Map<Integer, Inputs> ports = new TreeMap<>();
    cast.forEach(
        (port, device) -> {
          if (movie.origin() == Origin.RECORDED) {
            PadBinding pad = pads.get(port);
            Inputs recorded = step.ports().getOrDefault(port, InputEdits.IDLE);
            ports.put(port, pad == null ? InputEdits.IDLE : pad.toDevice(recorded));
          } else if (movie.origin() == Origin.TYPED || step.ports().containsKey(port)) {
            ports.put(port, new Inputs(buttons(step, port, device), values(step, port, device)));
          }
        });
    return ports;
  }

  private List<String> buttons(InputStep step, int port, Device device) {
    Set<String> held = new HashSet<>();
    step.ports()
        .forEach(
            (column, inputs) -> {
              for (String word : inputs.pressed()) {
                // A four-player adapter's P2.A finds its port from either column.
                String button =
                    find(
                        device.sheet().buttons(),
                        device.side() > 0 && !word.contains(".")
                            ? PlayerPrefix.of(column) + word
                            : word);
                if (button != null && (column == port || device.side() > 0)) {
                  held.add(button);
                } else if (column == port) {
                  throw movie.error(
                      step,
                      device.id()
                          + " has no button "
                          + Phrases.quote(word)
                          + "; it has "
                          + String.join(" ", device.sheet().buttons()));
                }
              }
            });
    return device.buttons().stream().filter(held::contains).toList();
  }

  private Map<String, Integer> values(InputStep step, int port, Device device) {
    List<String> names = device.sheet().values().stream().map(Sheet.Quantity::name).toList();
    Map<String, Integer> given = new HashMap<>(left.getOrDefault(port, Map.of()));
    step.ports()
        .getOrDefault(port, InputEdits.IDLE)
        .values()
        .forEach(
            (word, value) -> {
              String name = find(names, word);
              if (name == null) {
                throw movie.error(
                    step,
                    device.id()
                        + " has no value "
                        + Phrases.quote(word)
                        + (names.isEmpty() ? "" : "; it has " + Phrases.list(names, "and")));
              }
              given.put(name, value);
            });
    boolean script = movie.origin() == Origin.TYPED;
    Map<String, Integer> values = new LinkedHashMap<>();
    for (Sheet.Quantity quantity : device.sheet().values()) {
      Integer value =
          quantity.motion() && script
              ? Objects.requireNonNullElse(given.remove(quantity.name()), 0)
              : given.get(quantity.name());
      // Decode also reports values that the hardware should not give.
      if (value != null && (value < quantity.least() || (script && value > quantity.greatest()))) {
        throw movie.error(
            step,
            quantity.name()
                + " goes from "
                + quantity.least()
                + " to "
                + quantity.greatest()
                + ", not "
                + value);
      } else if (value != null) {
        values.put(quantity.name(), value);
      }
    }
    if (script) {
      left.put(port, given);
    }
    return values;
  }

  private static @Nullable String find(List<String> names, String word) {
    for (String name : names) {
      if (name.equalsIgnoreCase(word)) {
        return name;
      }
    }
    return null;
  }
}
