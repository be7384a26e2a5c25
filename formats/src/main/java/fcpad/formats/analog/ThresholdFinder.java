package fcpad.formats.analog;

import static java.util.Objects.requireNonNull;

import fcpad.formats.Swing;
import fcpad.formats.analog.VoltHistogram.RestingVolts;
import fcpad.formats.store.EdgeStore;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a threshold for each analog channel of a capture, and says what it found. */
public final class ThresholdFinder {
  /** Less is taken for noise, unless it is logic at a tenth of its size. */
  private static final double LEAST_SWING = 0.95;

  /** TTL's threshold, which tells whether a line that never moves is high. */
  private static final double TTL = 1.4;

  /** A 10x probe on a channel that is set to 1x shows this much of every voltage. */
  private static final double TENTH = 0.1;

  private static final double HIGHEST_LOW = 0.8;
  private static final double LOWEST_HIGH = 1.6;
  private static final double HIGHEST_HIGH = 5.8;
  private static final int MOST_LISTED = 16;

  private enum SwingKind {
    FULL,
    TENTH,
    /** Two clear levels, which are not those of logic. */
    DOUBTFUL,
    NONE
  }

  private record Surveyed(String name, SwingKind kind, RestingVolts levels, double median) {}

  private final Map<Integer, Surveyed> channels = new LinkedHashMap<>();
  private final Set<SwingKind> kinds = EnumSet.noneOf(SwingKind.class);

  /** {@code scale} turns the trace into volts, and its last value holds until {@code end}. */
  public void survey(int channel, String name, VoltTrace trace, double scale, long end) {
    VoltHistogram histogram = new VoltHistogram(trace, scale, end);
    RestingVolts levels = histogram.levels();
    SwingKind kind = SwingKind.NONE;
    if (isSignal(levels) && !histogram.isNoise(levels)) {
      kind = SwingKind.FULL;
    } else if (levels.swing() >= TENTH && histogram.isTight(levels)) {
      boolean resolved = histogram.isResolved(levels);
      boolean spikes = areSpikes(levels, trace, scale, end);
      if (resolved && levels.swing() >= LEAST_SWING && !spikes) {
        kind = SwingKind.FULL;
      } else if (resolved
          && isTenthOfLogic(levels)
          && (!spikes || levels.timeHigh() > levels.timeLow())) {
        // Spikes on a line that rests above ground are a clock's short pulses, not crosstalk.
        kind = SwingKind.TENTH;
      } else {
        kind = SwingKind.DOUBTFUL;
      }
    }
    kinds.add(kind);
    channels.put(channel, new Surveyed(name, kind, levels, histogram.median()));
  }

  /** Rare excursions of under 2 V may be crosstalk, unless they span the levels of 1.8 V logic. */
  private static boolean isSignal(RestingVolts levels) {
    boolean frequent = levels.rarer() > (levels.timeLow() + levels.timeHigh()) / 20;
    return levels.swing() >= 2
        || (levels.swing() >= LEAST_SWING
            && (frequent || (levels.low() < 0.5 && levels.high() > LOWEST_HIGH)));
  }

  private static boolean isTenthOfLogic(RestingVolts levels) {
    return Math.abs(levels.low()) < HIGHEST_LOW * TENTH
        && levels.high() > LOWEST_HIGH * TENTH
        && levels.high() < HIGHEST_HIGH * TENTH;
  }

  /** Crosstalk leaves the usual level for a value or two, where a pulse stays. */
  private static boolean areSpikes(RestingVolts levels, VoltTrace trace, double scale, long end) {
    boolean usuallyHigh = levels.timeHigh() > levels.timeLow();
    long pulses = 0;
    long values = 0;
    boolean wasAway = false;
    for (VoltTrace.VoltCursor cursor = trace.cursor(end); cursor.step(); ) {
      boolean away = (cursor.value() * scale > levels.middle()) != usuallyHigh;
      pulses += away && !wasAway ? 1 : 0;
      values += away ? 1 : 0;
      wasAway = away;
    }
    return values <= 2 * pulses;
  }

  public boolean has(int channel) {
    return channels.containsKey(channel);
  }

  /**
   * Halfway between the two levels at which a line rests, with a tenth of the swing each way. Ask
   * only when every channel has been surveyed, since the moving ones say how to read a flat one.
   */
  public Threshold threshold(int channel) {
    Surveyed found = requireNonNull(channels.get(channel));
    return moves(found)
        ? new Threshold(found.levels().middle(), found.levels().swing() / 10)
        : Threshold.flat(restsHigh(found));
  }

  private static boolean moves(Surveyed found) {
    return found.kind() == SwingKind.FULL || found.kind() == SwingKind.TENTH;
  }

  private boolean restsHigh(Surveyed found) {
    boolean allTenths = kinds.contains(SwingKind.TENTH) && !kinds.contains(SwingKind.FULL);
    return found.median() > (allTenths ? TTL * TENTH : TTL);
  }

  /** Gives the store each swing, and the thresholds as a warning. */
  public void report(EdgeStore store) {
    List<String> thresholds = new ArrayList<>();
    List<String> tenths = new ArrayList<>();
    for (Map.Entry<Integer, Surveyed> channel : channels.entrySet()) {
      Surveyed found = channel.getValue();
      boolean flat = found.kind() == SwingKind.NONE;
      store.setSwing(
          channel.getKey(),
          flat
              ? new Swing(found.median(), found.median())
              : new Swing(found.levels().low(), found.levels().high()));
      thresholds.add(found.name() + " " + describe(found));
      if (found.kind() == SwingKind.TENTH) {
        tenths.add(found.name() + " " + volts(found.levels().swing()) + " V");
      }
    }
    if (!thresholds.isEmpty()) {
      store.warn("thresholds: " + listed(thresholds) + "; --threshold overrides");
    }
    if (!tenths.isEmpty()) {
      store.warn(
          "the swing is a tenth of logic's ("
              + listed(tenths)
              + "), as from a 10x probe on a channel set to 1x; check the scope's probe setting");
    }
  }

  private String describe(Surveyed found) {
    String middle = volts(found.levels().middle());
    if (moves(found)) {
      return middle + " V";
    }
    String taken = "taken as " + (restsHigh(found) ? "high" : "low");
    return found.kind() == SwingKind.NONE
        ? "none (flat or noise, " + taken + ")"
        : "none ("
            + taken
            + "; it swings only "
            + volts(found.levels().swing())
            + " V, which --threshold "
            + middle
            + " would read)";
  }

  private static String listed(List<String> items) {
    String first = String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)));
    return items.size() > MOST_LISTED ? first + ", ..." : first;
  }

  private static String volts(double volts) {
    BigDecimal rounded = BigDecimal.valueOf(volts).setScale(2, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }
}
