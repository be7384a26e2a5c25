package fcpad.devices.learn;

import fcpad.devices.Sheet;
import fcpad.devices.model.Slot;
import fcpad.devices.modelfile.ModelReader;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the runs of bits that are a number, with their order and their sign. */
final class ValueDetector {
  /** Wider values are found from their high digits down, as far as this, and then upwards. */
  private static final int WIDEST_RUN = 16;

  /** A value that rests in the top sixteenth of its range is taken to be sent inverted. */
  private static final int NEAR_THE_TOP = 16;

  /** More changes than one press and release. */
  private static final int OFTEN = 3;

  private static final int FEWEST_ON_EACH_SIDE = 3;
  private static final int NO_SIGN = -1;

  /** {@code sign} is the place that is low when the value is negative. */
  private record Value(DigitRun run, boolean oneHigh, int sign) {
    /** What the value is when its digits, read with high for 1, come to {@code raw}. */
    int upright(int raw) {
      return oneHigh ? raw : (run.isSigned() ? 0 : 1 << run.digits().size()) - 1 - raw;
    }
  }

  private final Worksheet sheet;
  private final Transcript transcript;
  private final List<Value> found = new ArrayList<>();

  /** Claims the places; {@link #name} fills them in. The user has named so many {@code buttons}. */
  ValueDetector(Worksheet sheet, int buttons) {
    this.sheet = sheet;
    transcript = sheet.transcript();
    List<DigitRun> runs = new ArrayList<>();
    for (DigitRun seed : seeds()) {
      if (sheet.open().containsAll(seed.digits())) {
        runs.add(claimed(grown(deepened(seed, WIDEST_RUN, OFTEN))));
      }
    }
    for (DigitRun each : runs) {
      // A digit that changed once or twice looks like a press, unless no name is left for it.
      DigitRun run = claimed(deepened(each, buttons == 0 ? 0 : sheet.open().size() - buttons, 1));
      found.add(withSign(new Value(run, !restsAtTheTop(run), NO_SIGN)));
    }
    found.sort(Comparator.comparingInt(value -> value.run().firstMove()));
  }

  private DigitRun claimed(DigitRun run) {
    run.digits().forEach(sheet::defer);
    return run;
  }

  /** Every run of moving neighbours that could be a number, the best first. */
  private List<DigitRun> seeds() {
    Set<List<Integer>> windows = new LinkedHashSet<>();
    for (List<Integer> strip : sheet.device().strips()) {
      List<Integer> moving = new ArrayList<>(strip);
      moving.retainAll(sheet.open());
      for (int turn = 0; turn < 2; turn++) {
        Collections.reverse(moving);
        for (int from = 0; from < moving.size(); from++) {
          int end = Math.min(moving.size(), from + WIDEST_RUN);
          for (int to = from + DigitRun.FEWEST_DIGITS; to <= end; to++) {
            windows.add(List.copyOf(moving.subList(from, to)));
          }
        }
      }
    }
    return windows.stream()
        .flatMap(this::readings)
        .filter(run -> run.saving() > 0)
        .sorted(Comparator.comparingDouble(run -> -run.saving()))
        .toList();
  }

  private Stream<DigitRun> readings(List<Integer> digits) {
    return Stream.of(false, true).map(signed -> new DigitRun(transcript, digits, signed));
  }

  /**
   * An even sweep can leave the lowest digits nearly still. They show by changing only when the
   * value does, and by wrapping round with no break in its pace. {@code most} more are tried, of
   * which the lowest must have changed {@code flips} times.
   */
  private DigitRun deepened(DigitRun run, int most, int flips) {
    List<Integer> digits = run.digits();
    int downwards = Integer.signum(digits.get(0) - digits.get(1));
    DigitRun deepest = run;
    for (int more = 1; more <= most && digits.size() < ModelReader.MOST_DIGITS; more++) {
      int next = digits.get(0) + downwards;
      if (!sheet.open().contains(next) || digits.contains(next) || !run.accompanies(next)) {
        break;
      }
      digits = Lists.join(List.of(next), digits);
      DigitRun deeper = new DigitRun(transcript, digits, run.isSigned());
      deepest = transcript.flips(next) >= flips && deeper.wrapsEvenly(more) ? deeper : deepest;
    }
    return deepest;
  }

  /** A carry shows a higher digit wherever it is sent, as on another line or in another row. */
  private DigitRun grown(DigitRun run) {
    if (run.digits().size() == ModelReader.MOST_DIGITS) {
      return run;
    }
    return sheet.open().stream()
        .filter(place -> !run.digits().contains(place))
        .flatMap(place -> readings(Lists.join(run.digits(), List.of(place))))
        .max(Comparator.comparingDouble(DigitRun::saving))
        .filter(wider -> wider.saving() > run.saving())
        .map(this::grown)
        .orElse(run);
  }

  private static boolean restsAtTheTop(DigitRun run) {
    int range = 1 << run.digits().size();
    return run.isSigned()
        ? run.rest() == -1
        : run.rest() >= range - Math.max(1, range / NEAR_THE_TOP);
  }

  /** A sign is sent next to the highest digit, and is high whenever the magnitude is 0. */
  private Value withSign(Value value) {
    DigitRun run = value.run();
    List<Integer> digits = run.digits();
    int top = digits.get(digits.size() - 1);
    int next = top + Integer.signum(top - digits.get(digits.size() - 2));
    if (run.isSigned() || value.upright(run.rest()) != 0 || !sheet.open().contains(next)) {
      return value;
    }
    Set<Integer> plus = new HashSet<>();
    Set<Integer> minus = new HashSet<>();
    for (int state = 0; state < transcript.size(); state++) {
      (transcript.isHigh(state, next) ? plus : minus).add(value.upright(run.value(state)));
    }
    if (minus.contains(0) || Math.min(plus.size(), minus.size()) < FEWEST_ON_EACH_SIDE) {
      return value;
    }
    sheet.defer(next);
    return new Value(run, value.oneHigh(), next);
  }

  /** Names the values in the order in which they first moved, and none as one of {@code taken}. */
  List<Sheet.Quantity> name(List<String> names, List<String> taken) {
    List<Sheet.Quantity> quantities = new ArrayList<>();
    for (Value value : found) {
      int index = quantities.size();
      quantities.add(
          answer(
              value,
              index < names.size()
                  ? names.get(index)
                  : Learner.placeholder("value" + (char) ('A' + index), taken)));
    }
    if (names.size() > found.size()) {
      sheet.doubt(
          "--values names "
              + Phrases.count(names.size(), "value")
              + ", but the capture shows "
              + found.size()
              + ". Turn each knob slowly from end to end, one at a time.");
    }
    if (!found.isEmpty()) {
      sheet.doubt(
          "The wire cannot show which way "
              + Phrases.list(quantities.stream().map(Sheet.Quantity::name).toList(), "or")
              + " counts. If it runs backwards, add or take away =L after its digits in the"
              + " model.");
    }
    return quantities;
  }

  private static String order(List<Integer> digits) {
    int span = digits.get(digits.size() - 1) - digits.get(0);
    boolean inTurn =
        IntStream.range(1, digits.size())
            .allMatch(bit -> digits.get(bit) - digits.get(bit - 1) == Integer.signum(span));
    return inTurn ? (span > 0 ? "low" : "high") + " bit first" : "in several parts";
  }

  private Sheet.Quantity answer(Value value, String name) {
    DigitRun run = value.run();
    int width = run.digits().size();
    int[] seen =
        IntStream.range(0, transcript.size())
            .map(
                state ->
                    value.upright(run.value(state))
                        * (value.sign() == NO_SIGN || transcript.isHigh(state, value.sign())
                            ? 1
                            : -1))
            .distinct()
            .sorted()
            .toArray();
    String evidence =
        order(run.digits())
            + (run.isSigned() ? ", two's complement" : "")
            + ": counts through "
            + seen.length
            + " values from "
            + seen[0]
            + " to "
            + seen[seen.length - 1];
    for (int bit = 0; bit < width; bit++) {
      Slot digit =
          run.isSigned()
              ? new Slot.SignedDigit(name, bit, width, value.oneHigh())
              : new Slot.Digit(name, bit, value.oneHigh());
      sheet.answer(run.digits().get(bit), digit, evidence);
    }
    if (value.sign() != NO_SIGN) {
      sheet.answer(value.sign(), new Slot.Sign(name), "low only while " + name + " is not 0");
    }
    int greatest = (1 << (width - (run.isSigned() ? 1 : 0))) - 1;
    int least = run.isSigned() ? -greatest - 1 : value.sign() == NO_SIGN ? 0 : -greatest;
    return new Sheet.Quantity(name, least, greatest, value.upright(run.rest()), false, 0);
  }

  /** Whether a place is beside a value's digits, and changed only when that value did. */
  boolean mayBeDigit(int place) {
    return found.stream()
        .map(Value::run)
        .filter(run -> run.digits().contains(place - 1) || run.digits().contains(place + 1))
        .anyMatch(run -> run.accompanies(place));
  }
}
