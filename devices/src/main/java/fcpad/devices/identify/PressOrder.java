package fcpad.devices.identify;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.model.Device;
import fcpad.devices.support.PressList;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far a placing of the pins is from giving the user's presses. It goes by the order in which
 * the buttons first go down, which no bounce, repeat or roll of the fingers changes.
 */
final class PressOrder {
  /** A button out of order outweighs any number that are pressed too often or too seldom. */
  static final long MISPLACED = 1 << 16;

  private final Device device;
  private final Recording recording;

  /** For each button, in order, the first press that has it. */
  private final Map<String, Integer> firstPress = new LinkedHashMap<>();

  private final Map<String, Integer> listedTimes = new HashMap<>();

  private PressOrder(Device device, Recording recording) {
    this.device = device;
    this.recording = recording;
  }

  /** Null if the list names a button that the device has not. */
  static @Nullable PressOrder of(PressList list, Device device, Recording recording) {
    PressOrder order = new PressOrder(device, recording);
    for (int press = 0; press < list.presses().size(); press++) {
      for (String name : list.presses().get(press)) {
        String button = PressList.button(name, device.buttons());
        if (button == null) {
          return null;
        }
        order.firstPress.putIfAbsent(button, press);
        order.listedTimes.merge(button, 1, Integer::sum);
      }
    }
    return order;
  }

  /** Below {@link #MISPLACED} if the buttons listed, and no others, go down in their order. */
  long distance(Port port) {
    Map<String, Integer> seenTimes = seenTimes(port);
    List<String> seen = List.copyOf(seenTimes.keySet());
    List<Integer> due = List.copyOf(firstPress.values());
    long distance = MISPLACED * Math.abs(seen.size() - due.size());
    for (int i = 0; i < Math.min(seen.size(), due.size()); i++) {
      String button = seen.get(i);
      if (!due.get(i).equals(firstPress.get(button))) {
        distance += MISPLACED;
      } else if (!seenTimes.getOrDefault(button, 0).equals(listedTimes.get(button))) {
        distance++;
      }
    }
    return distance;
  }

  /** How often each button goes down, in the order in which they first do. */
  private Map<String, Integer> seenTimes(Port port) {
    Map<String, Integer> times = new LinkedHashMap<>();
    List<String> held = List.of();
    Feed<Frame> frames = device.read(port, recording);
    for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
      for (String button : frame.inputs().pressed()) {
        boolean unlistedSensor =
            device.sensors().contains(button) && !firstPress.containsKey(button);
        if (!held.contains(button) && !unlistedSensor) {
          times.merge(button, 1, Integer::sum);
        }
      }
      held = frame.blank() ? held : frame.inputs().pressed();
    }
    return times;
  }
}
