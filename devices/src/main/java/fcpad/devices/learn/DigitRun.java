package fcpad.devices.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some places read as the digits of one number, and how well that explains them. A hand moves a
 * value by small steps, so as a number its changes are cheap to write down, and as buttons dear.
 */
final class DigitRun {
  /** With fewer, counting cannot be told from pressing. */
  static final int FEWEST_DIGITS = 3;

  private static final int FEWEST_VALUES = 6;

  // In bits.

  /** To say which button or value changed. */
  private static final double CHANGE = 5;

  private static final double EACH_DIGIT = 4;

  /** A button hardly ever changes just as the digits beside it wrap round. */
  private static final double CARRY_SEEN = 16;

  /** For each doubling of a step. */
  private static final double OCTAVE = 1.5;

  /** A small step is at most one part in this many of the travel. */
  private static final int STEPS = 6;

  private static final double SMALL_SHARE = 0.75;

  /** The rest of a high digit's changes may be jumps, as when a sprung dial is let go. */
  private static final double CARRY_SHARE = 0.25;

  /** A value that changes in this share of readings does so beside any press. */
  private static final double RESTLESS = 0.9;

  private final Transcript transcript;
  private final List<Integer> digits;
  private final boolean signed;
  private final int[] values;

  /** The size of each change, the smallest first. */
  private final int[] steps;

  private final double saving;

  /**
   * {@code digits} start with the lowest, and are high for 1; {@code signed} is two's complement.
   */
  DigitRun(Transcript transcript, List<Integer> digits, boolean signed) {
    this.transcript = transcript;
    this.digits = digits;
    this.signed = signed;
    values = new int[transcript.size()];
    for (int bit = 0; bit < digits.size(); bit++) {
      int weight = signed && bit == digits.size() - 1 ? -(1 << bit) : 1 << bit;
      int place = digits.get(bit);
      for (int state = 0; state < values.length; state++) {
        values[state] += transcript.isHigh(state, place) ? weight : 0;
      }
    }
    steps =
        IntStream.range(1, values.length)
            .map(this::step)
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    saving = isSmooth() ? price() : 0;
  }

  private int step(int state) {
    return Math.abs(values[state] - values[state - 1]);
  }

  private boolean isSmooth() {
    if (steps.length < FEWEST_VALUES) {
      return false;
    }
    int small = Math.max(1, (greatest() - least()) / STEPS);
    // Buttons pressed one by one give a value for each, and one for none.
    return steps[(int) (SMALL_SHARE * (steps.length - 1))] <= small
        && distinct() >= Math.max(FEWEST_VALUES, digits.size() + 3)
        && IntStream.range(0, digits.size()).allMatch(this::carries)
        && IntStream.rangeClosed(FEWEST_DIGITS, digits.size() - FEWEST_DIGITS)
            .noneMatch(this::splits);
  }

  /**
   * Whether the {@code lowest} digits are a value of their own: they creep on while those above
   * change their pace, with no carry between the two.
   */
  private boolean splits(int lowest) {
    int range = 1 << lowest;
    int creeping = 0;
    int unprompted = 0;
    int wraps = 0;
    for (int state = 2; state < values.length; state++) {
      int low =
          Math.abs(Math.floorMod(values[state], range) - Math.floorMod(values[state - 1], range));
      int pace = (values[state] >> lowest) - (values[state - 1] >> lowest);
      int before = (values[state - 1] >> lowest) - (values[state - 2] >> lowest);
      boolean creeps = low > 0 && STEPS * low <= range;
      creeping += creeps ? 1 : 0;
      unprompted += creeps && pace != before ? 1 : 0;
      wraps += 2 * low > range ? 1 : 0;
    }
    // The step after each carry is back at the old pace.
    return 2 * creeping > steps.length && unprompted > 2 * wraps + FEWEST_VALUES;
  }

  private int usualStep() {
    return steps[steps.length / 2];
  }

  private boolean isBeyondAStep(int bit) {
    return 1 << bit > 2 * usualStep();
  }

  /** Whether a digit too high for one step to move is moved by a carry from those below. */
  private boolean carries(int bit) {
    if (!isBeyondAStep(bit) && bit < digits.size() - 1) {
      return true;
    }
    int place = digits.get(bit);
    int reach = Math.min(2 * usualStep() + 1, (1 << bit) / 2);
    long carried =
        IntStream.range(1, values.length)
            .filter(state -> transcript.flips(state, place) && step(state) <= reach)
            .count();
    return (double) carried >= CARRY_SHARE * transcript.flips(place);
  }

  /** A step is told half from nothing and half from the one before, since a hand keeps its pace. */
  private double price() {
    double saved = -EACH_DIGIT * digits.size();
    saved +=
        CARRY_SEEN * (double) IntStream.range(0, digits.size()).filter(this::isBeyondAStep).count();
    int pace = 0;
    int mask = (1 << digits.size()) - 1;
    for (int state = 1; state < values.length; state++) {
      int step = values[state] - values[state - 1];
      if (step != 0) {
        saved += CHANGE * (Integer.bitCount((values[state] ^ values[state - 1]) & mask) - 1);
        saved -= OCTAVE * (octaves(step) + octaves(step - pace)) / 2;
        pace = step;
      }
    }
    return saved;
  }

  private static double octaves(int step) {
    return Math.log(1 + Math.abs(step)) / Math.log(2);
  }

  /** In bits, how much better a number explains these places than buttons do; 0 or less if not. */
  double saving() {
    return saving;
  }

  List<Integer> digits() {
    return digits;
  }

  boolean isSigned() {
    return signed;
  }

  int value(int state) {
    return values[state];
  }

  int least() {
    return Arrays.stream(values).min().orElseThrow();
  }

  int greatest() {
    return Arrays.stream(values).max().orElseThrow();
  }

  long distinct() {
    return Arrays.stream(values).distinct().count();
  }

  /** The value held longest without a break; of equals, the first. */
  int rest() {
    int rest = values[0];
    long longest = 0;
    long held = 0;
    for (int state = 0; state < values.length; state++) {
      held = (moves(state) ? 0 : held) + transcript.readings(state);
      if (held > longest) {
        longest = held;
        rest = values[state];
      }
    }
    return rest;
  }

  /**
   * Whether a place changed only when this value did, which says nothing if the value is never
   * still.
   */
  boolean accompanies(int place) {
    return (double) steps.length < RESTLESS * (double) transcript.readings()
        && IntStream.range(0, values.length)
            .allMatch(state -> isUnderWay(state) || !transcript.flips(state, place));
  }

  /** Whether it changed as this state began, or one reading before or after. */
  private boolean isUnderWay(int state) {
    return moves(state)
        || (state + 1 < values.length && moves(state + 1) && transcript.readings(state) == 1)
        || (moves(state - 1) && transcript.readings(state - 1) == 1);
  }

  /** Whether it mostly moves at an even pace, and keeps that as its {@code lowest} digits wrap. */
  boolean wrapsEvenly(int lowest) {
    int range = 1 << lowest;
    int[] even =
        IntStream.range(1, values.length)
            .filter(state -> moves(state) && Math.abs(step(state) - usualStep()) <= 1)
            .toArray();
    return even.length >= SMALL_SHARE * steps.length
        && Arrays.stream(even)
            .anyMatch(
                state ->
                    2
                            * Math.abs(
                                Math.floorMod(values[state], range)
                                    - Math.floorMod(values[state - 1], range))
                        >= range);
  }

  private boolean moves(int state) {
    return state > 0 && step(state) > 0;
  }

  int firstMove() {
    return IntStream.range(0, values.length).filter(this::moves).findFirst().orElseThrow();
  }
}
