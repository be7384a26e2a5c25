package fcpad.devices.scoreboard;

import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.bench.Players;
import fcpad.devices.model.Device;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded play, held for some frames as by hand, in which every button is pressed at least once. */
record HandPlay(String script, List<Set<String>> states, int frames) {
  /** Frames with nothing pressed at each end, in which a plug or the power may come and go. */
  static final int REST = 30;

  static HandPlay of(Device device, Random random) {
    List<List<String>> held = new ArrayList<>();
    for (int state = random.nextInt(4, 14); state > 0; state--) {
      held.add(Players.next(device, random).pressed());
    }
    device.buttons().stream()
        .filter(button -> !device.sensors().contains(button))
        .forEach(button -> held.add(List.of(button)));
    Collections.shuffle(held, random);
    // A light gun is seen to be one by a flash just after a shot.
    device
        .sensors()
        .forEach(
            sensor ->
                held.addAll(List.of(List.of(device.buttons().get(0)), List.of(), List.of(sensor))));
    Map<String, Integer> values = new LinkedHashMap<>(Players.next(device, random).values());
    StringBuilder script = new StringBuilder();
    int frames = hold(script, List.of(), turn(device, values, random), REST);
    for (List<String> buttons : held) {
      frames +=
          hold(
              script,
              buttons,
              turn(device, values, random),
              random.nextInt(2, held.size() > 40 ? 4 : 9));
      frames +=
          random.nextBoolean()
              ? hold(script, List.of(), turn(device, values, random), random.nextInt(2, 5))
              : 0;
    }
    frames += hold(script, List.of(), values, REST);
    return new HandPlay(script.toString(), states(device, held.stream()), frames);
  }

  private static int hold(
      StringBuilder script, List<String> buttons, Map<String, Integer> values, int frames) {
    script
        .append("hold ")
        .append(new Inputs(buttons, values).describe())
        .append(" for ")
        .append(frames)
        .append('\n');
    return frames;
  }

  /** Moves each value a little way towards some other that it could have. */
  private static Map<String, Integer> turn(
      Device device, Map<String, Integer> values, Random random) {
    Map<String, Integer> aim = Players.next(device, random).values();
    for (Sheet.Quantity quantity : device.sheet().values()) {
      values.computeIfPresent(
          quantity.name(),
          (name, value) ->
              quantity.motion()
                  ? aim.get(name) / Math.min(6, 1 + quantity.greatest() / 6)
                  : value + (aim.get(name) - value) / 5);
    }
    return values;
  }

  /** The sets of buttons in turn, without sensors, empty sets or repeats. */
  static List<Set<String>> states(Device device, Stream<List<String>> pressed) {
    List<Set<String>> states = new ArrayList<>();
    pressed
        .map(
            buttons ->
                buttons.stream()
                    .filter(button -> !device.sensors().contains(button))
                    .collect(Collectors.toSet()))
        .filter(
            state ->
                !state.isEmpty()
                    && (states.isEmpty() || !states.get(states.size() - 1).equals(state)))
        .forEach(states::add);
    return states;
  }
}
