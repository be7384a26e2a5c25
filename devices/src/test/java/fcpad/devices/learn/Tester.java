package fcpad.devices.learn;

import fcpad.devices.Inputs;
import fcpad.devices.Lesson;
import fcpad.devices.Sheet;
import fcpad.devices.bench.Players;
import fcpad.devices.model.Device;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A person who tries a device out for learn, and afterwards plays with it. */
final class Tester {
  private final Device device;
  private final Random random;

  Tester(Device device, Random random) {
    this.device = device;
    this.random = random;
  }

  /** Each button in the sheet's order, then each value from end to end and back to rest. */
  String tryOut() {
    StringBuilder script = new StringBuilder("wait 4\n");
    for (String button : device.buttons()) {
      script.append(
          "hold %s for %d\nwait %d\n".formatted(button, 2 + random.nextInt(4), random.nextInt(3)));
    }
    for (Sheet.Quantity value : device.sheet().values()) {
      int top = greatest(value);
      int frames = Math.min(2 * (top - value.least()), 45 + random.nextInt(30));
      script.append("hold %s=%d..%d for %d\n".formatted(value.name(), value.least(), top, frames));
      script.append("hold %s=%d\n".formatted(value.name(), value.rest()));
    }
    return script.append("wait 6\n").toString();
  }

  /** The Pachinko's dial stops short of what its digits can carry. */
  private int greatest(Sheet.Quantity value) {
    return device.id().equals("pachinko") ? 0x72 : value.greatest();
  }

  Lesson.Names names() {
    return new Lesson.Names(
        "learned",
        device.buttons().isEmpty() ? null : String.join(",", device.buttons()),
        device.sheet().values().stream().map(Sheet.Quantity::name).toList());
  }

  /** A state for each frame: chords of buttons, and values that wander and sometimes jump. */
  List<Inputs> play() {
    List<Inputs> play = new ArrayList<>();
    Map<String, Integer> values = new LinkedHashMap<>();
    device.sheet().values().forEach(value -> values.put(value.name(), value.rest()));
    for (int state = 0; state < 16; state++) {
      for (Sheet.Quantity value : device.sheet().values()) {
        int stride = 1 + (value.greatest() - value.least()) / (state % 5 == 4 ? 2 : 12);
        int moved = values.get(value.name()) + random.nextInt(-stride, stride + 1);
        values.put(value.name(), Math.max(value.least(), Math.min(greatest(value), moved)));
      }
      List<String> pressed =
          device.buttons().isEmpty() ? List.of() : Players.next(device, random).pressed();
      play.addAll(Collections.nCopies(2, new Inputs(pressed, new LinkedHashMap<>(values))));
    }
    return play;
  }
}
