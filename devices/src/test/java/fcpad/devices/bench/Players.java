package fcpad.devices.bench;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.model.Device;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded inputs that a person could give a device. */
public final class Players {
  private Players() {}

  /**
   * One pad's worth of buttons at a time, with no opposite directions, ghosts or dial beyond its
   * stop.
   */
  public static Inputs next(Device device, Random random) {
    int most = device.mostAtOnce() == 1 ? 1 : device.rectangle().isEmpty() ? 4 : 2;
    List<String> wanted =
        IntStream.range(0, random.nextInt(most + 1))
            .mapToObj(i -> device.buttons().get(random.nextInt(device.buttons().size())))
            .toList();
    List<String> pressed =
        device.buttons().stream()
            .filter(wanted::contains)
            .filter(button -> !button.equals("Light") && !opposes(device, wanted, button))
            .toList();
    Map<String, Integer> values = new LinkedHashMap<>();
    for (Sheet.Quantity value : device.sheet().values()) {
      int greatest = value.name().equals("dial") ? 0x72 : Math.min(value.greatest(), 15_000);
      values.put(
          value.name(),
          random.nextInt(
              value.name().endsWith("_us") && greatest == 15_000 ? 500 : value.least(),
              greatest + 1));
    }
    return new Inputs(pressed, values);
  }

  private static boolean opposes(Device device, List<String> wanted, String button) {
    return device.rockers().stream()
        .anyMatch(
            pad ->
                (button.equals(pad + "Down") && wanted.contains(pad + "Up"))
                    || (button.equals(pad + "Right") && wanted.contains(pad + "Left")));
  }

  /** Some random frames, then every button once, so that no look-alike is left. */
  public static List<Inputs> play(Device device, Random random, int frames) {
    List<Inputs> play = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      play.add(next(device, random));
    }
    for (String button : device.buttons()) {
      play.add(
          new Inputs(
              button.equals("Light") ? List.of() : List.of(button), next(device, random).values()));
    }
    return play;
  }

  public static String script(List<Inputs> play) {
    return play.stream()
        .map(inputs -> "hold " + inputs.describe())
        .collect(Collectors.joining("\n"));
  }
}
