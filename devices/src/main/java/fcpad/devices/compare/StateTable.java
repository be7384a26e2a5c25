package fcpad.devices.compare;

import fcpad.devices.Cell;
import fcpad.devices.Frame;
import fcpad.devices.Inputs;
import fcpad.devices.Sheet;
import fcpad.devices.model.InputEdits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The different states of one device's inputs, each with a number, so that long runs compare
 * quickly.
 */
final class StateTable {
  /** What a lag frame, or a strobe with no clocks, could have been: anything. */
  static final int UNSEEN = 0;

  private static final int UNKNOWN = Integer.MIN_VALUE;

  private record Key(Inputs inputs, Collection<String> known) {}

  /** Two words of bits are enough for the keyboard's 72 keys. */
  private static final class State {
    final Inputs inputs;
    final long[] pressed;
    final long[] known;
    final int[] values;

    State(Inputs inputs, long[] pressed, long[] known, int[] values) {
      this.inputs = inputs;
      this.pressed = pressed;
      this.known = known;
      this.values = values;
    }
  }

  private final Sheet sheet;
  private final List<String> compared;
  private final Map<Key, Integer> given = new HashMap<>();
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final List<State> states = new ArrayList<>();

  /** Buttons that are not {@code compared} are left out of every state. */
  StateTable(Sheet sheet, List<String> compared) {
    this.compared = compared;
    this.sheet = sheet;
    number(InputEdits.IDLE, List.of());
  }

  /** Buttons outside {@code known}, and values that are left out, match anything. */
  int number(Inputs inputs, Collection<String> known) {
    return given.computeIfAbsent(
        new Key(inputs, known),
        key -> {
          Inputs kept =
              new Inputs(
                  inputs.pressed().stream().filter(compared::contains).toList(), inputs.values());
          return numbers.computeIfAbsent(
              new Key(kept, compared.stream().filter(known::contains).toList()), this::add);
        });
  }

  private int add(Key key) {
    int[] values =
        sheet.values().stream()
            .mapToInt(quantity -> key.inputs().values().getOrDefault(quantity.name(), UNKNOWN))
            .toArray();
    states.add(new State(key.inputs(), bits(key.inputs().pressed()), bits(key.known()), values));
    return states.size() - 1;
  }

  int number(Frame frame) {
    return number(
        frame.inputs(),
        frame.complete()
            ? sheet.buttons()
            : frame.cells().stream().filter(Cell::read).map(Cell::label).toList());
  }

  /** The same buttons as a state, with other values. */
  int withValues(int number, Map<String, Integer> values) {
    State state = states.get(number);
    List<String> known =
        IntStream.range(0, sheet.buttons().size())
            .filter(i -> (state.known[i / Long.SIZE] >> (i % Long.SIZE) & 1) == 1)
            .mapToObj(sheet.buttons()::get)
            .toList();
    return number(new Inputs(state.inputs.pressed(), values), known);
  }

  private long[] bits(Collection<String> buttons) {
    long[] bits = new long[2];
    for (int i = 0; i < sheet.buttons().size(); i++) {
      bits[i / Long.SIZE] |= buttons.contains(sheet.buttons().get(i)) ? 1L << i % Long.SIZE : 0;
    }
    return bits;
  }

  Inputs inputs(int number) {
    return states.get(number).inputs;
  }

  boolean isIdle(int number) {
    return inputs(number).pressed().isEmpty();
  }

  long hash(int number) {
    return 31 * states.get(number).pressed[1] + states.get(number).pressed[0];
  }

  boolean match(int one, int other) {
    if (one == other) {
      return true;
    }
    State a = states.get(one);
    State b = states.get(other);
    boolean same =
        ((a.pressed[0] ^ b.pressed[0]) & a.known[0] & b.known[0]) == 0
            && ((a.pressed[1] ^ b.pressed[1]) & a.known[1] & b.known[1]) == 0;
    for (int i = 0; i < a.values.length && same; i++) {
      same =
          a.values[i] == UNKNOWN
              || b.values[i] == UNKNOWN
              || Math.abs(a.values[i] - b.values[i]) <= sheet.values().get(i).slack();
    }
    return same;
  }
}
