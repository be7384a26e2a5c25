package fcpad.devices.model;

import static java.util.Objects.requireNonNull;

import fcpad.devices.BadRequest;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Faults that are planted in the inputs, before any model sees them. */
public final class PlantedFaults {
  private PlantedFaults() {}

  public static Set<Kind> of(Device device) {
    Set<Kind> faults = EnumSet.of(Kind.INPUT_MISMATCH);
    faults.addAll(device.faults());
    if (!device.rockers().isEmpty()) {
      faults.add(Kind.OPPOSITE_DIRECTIONS);
    }
    if (!device.rectangle().isEmpty()) {
      faults.add(Kind.GHOST_KEY);
    }
    if (device.outOfRange(InputEdits.IDLE) != null) {
      faults.add(Kind.RANGE);
    }
    return faults;
  }

  public static void check(Device device, Kind fault) {
    if (fault == Kind.UNDERSAMPLED) {
      throw new BadRequest("undersampled belongs to the whole capture: give a low --rate instead");
    }
    if (!of(device).contains(fault)) {
      throw new BadRequest(
          device.id()
              + " cannot have the fault "
              + fault.id()
              + "; it can have "
              + Phrases.list(of(device).stream().map(Kind::id).toList(), "and"));
    }
  }

  public static Inputs spoil(Device device, Inputs inputs, @Nullable Kind fault) {
    if (fault == Kind.OPPOSITE_DIRECTIONS) {
      String rocker = device.rockers().get(0);
      return InputEdits.withButtons(inputs, List.of(rocker + "Left", rocker + "Right"));
    } else if (fault == Kind.GHOST_KEY) {
      return InputEdits.withButtons(inputs, device.rectangle());
    } else if (fault == Kind.RANGE) {
      return requireNonNull(device.outOfRange(inputs));
    } else if (fault == Kind.INPUT_MISMATCH) {
      List<String> pressed = new ArrayList<>(inputs.pressed());
      if (!pressed.remove(device.buttons().get(0))) {
        pressed.add(device.buttons().get(0));
      }
      return new Inputs(pressed, inputs.values());
    }
    return inputs;
  }
}
