package fcpad.devices.identify.span;

import static fcpad.formats.Time.MS;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.identify.price.Lineup;
import fcpad.devices.identify.price.Observation;
import fcpad.devices.identify.price.ReadingRuns;
import fcpad.devices.identify.price.Stretch;
import fcpad.devices.identify.price.SuspectAccount;
import fcpad.devices.identify.price.SuspectObserver;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a port's device is plugged in, pulled out or changed: the cheapest path through its
 * readings, keeping for each suspect the best one that ends with it.
 */
final class SpanSearch {
  /** In bits, for a plug going in or coming out during a capture. */
  static final double PLUG = 4;

  /** An empty port is about as common as a clone pad. */
  private static final double EMPTY = 1;

  /** For each run of readings that is put down to a bouncing plug. */
  private static final double BOUNCE = 0.25;

  /** One with no stray edge is likelier a press. */
  private static final double CLEAN_BOUNCE = 1.5;

  /** A shorter silence, in time or in readings, is a fault. */
  private static final long SHORTEST_EMPTY = 10 * MS;

  private static final int FEWEST_VACANT = 3;

  /** A path this much dearer than a fresh start is not followed. */
  private static final double HOPELESS = 12;

  /** Where a span starts, and those before it. {@code suspect} is null for an empty port. */
  private record Start(long time, @Nullable SuspectObserver suspect, @Nullable Start before) {}

  /** A path that ends in a device; {@code before} is the cost of its earlier spans. */
  private record Trail(double before, Start start, SuspectAccount account) {
    double cost() {
      return before + account.charges();
    }
  }

  /** A path that ends in an empty port, or in the bounce on either side of one. */
  private static final class Gap {
    final @Nullable Start before;
    double cost;
    long anchor;
    long vacant;
    long first = Edges.NONE;
    long resumed = Edges.NONE;

    Gap(@Nullable Start before, double cost, long time) {
      this.before = before;
      this.cost = cost;
      anchor = time;
    }

    boolean isLongEnough() {
      return vacant >= FEWEST_VACANT && anchor - first >= SHORTEST_EMPTY;
    }

    /** False once the replies have gone on for too long to be bounce. */
    boolean add(ReadingRuns.Run run, boolean ragged) {
      if (run.reading().vacant()) {
        first = Math.min(first, run.reading().time());
        anchor = run.last();
        vacant += run.count();
        resumed = Edges.NONE;
      } else {
        cost += ragged ? BOUNCE : CLEAN_BOUNCE;
        resumed = Math.min(resumed, run.reading().time());
      }
      return run.last() - anchor <= Stretch.SETTLING;
    }

    Start start() {
      return new Start(first, null, before);
    }
  }

  private final List<SuspectObserver> observers;
  private final double modeChange;

  /** Priors count from the least, so that no span earns its lines' credit again. */
  private final double least;

  private final Map<SuspectObserver, Trail> trails = new LinkedHashMap<>();
  private ReadingRuns.@Nullable Run vacancy;
  private @Nullable Gap gap;
  private boolean struck;

  private SpanSearch(List<SuspectObserver> observers, double modeChange, long start) {
    this.observers = observers;
    this.modeChange = modeChange;
    least = observers.stream().mapToDouble(SuspectObserver::prior).min().orElse(0);
    for (SuspectObserver observer : observers) {
      trails.put(
          observer,
          new Trail(-least, new Start(start, observer, null), new SuspectAccount(observer)));
    }
  }

  /** The parts of the stretch in which a device is there; between them the port is empty. */
  static List<Stretch> occupied(
      ReadingRuns runs, List<SuspectObserver> observers, double modeChange, Stretch stretch) {
    SpanSearch search = new SpanSearch(observers, modeChange, stretch.from());
    int misfits = 0;
    ReadingRuns.Run run = runs.next();
    search.gap = run == null ? null : new Gap(null, EMPTY, run.reading().time());
    for (; run != null && misfits < Lineup.PATIENCE; run = runs.next()) {
      search.add(run);
      SuspectAccount best = search.best().account();
      misfits =
          best.cost() < Lineup.unknownBeside(best, best.faults().edgeCost()) ? 0 : misfits + 1;
    }
    return search.stretches(stretch);
  }

  private Trail best() {
    return Collections.min(trails.values(), Comparator.comparingDouble(Trail::cost));
  }

  private void add(ReadingRuns.Run run) {
    long time = run.reading().time();
    Trail best = best();
    double before = best.cost();
    boolean started = best.account().faults().readings() > 0;
    Observation seen = requireNonNull(best.start().suspect()).observe(run);
    boolean ragged = seen != null && seen.kinds().contains(Kind.UNCLOCKED_CHANGE);
    boolean strikes = seen != null && seen.isStrike();
    if (gap != null && gap.isLongEnough() && !run.reading().vacant()) {
      offer(gap.cost + PLUG, Math.min(gap.resumed, time), gap.start());
    }
    if (started && strikes && !struck) {
      offer(before + modeChange, time, best.start());
    }
    struck = strikes;
    vacancy = run.reading().vacant() ? run : vacancy;
    if (gap != null && !gap.add(run, ragged)) {
      gap = null;
    }
    if (started && (gap == null || before + PLUG < gap.cost)) {
      Gap fresh = new Gap(best.start(), before + PLUG, time);
      gap = fresh.add(run, ragged) ? fresh : null;
    }
    trails.values().forEach(trail -> trail.account().add(run));
    double limit = best().cost() + modeChange + HOPELESS;
    trails.values().removeIf(trail -> trail.cost() > limit);
  }

  /** Starts each suspect afresh, where that is cheaper than the path that it is on. */
  private void offer(double cost, long time, Start before) {
    for (SuspectObserver observer : observers) {
      Trail trail = trails.get(observer);
      if (trail == null || cost - least + observer.prior() < trail.cost()) {
        trails.put(
            observer,
            new Trail(
                cost - least, new Start(time, observer, before), new SuspectAccount(observer)));
      }
    }
  }

  private List<Stretch> stretches(Stretch whole) {
    boolean endsEmpty =
        gap != null && gap.before != null && gap.isLongEnough() && gap.cost < best().cost();
    List<Start> starts = new ArrayList<>();
    for (Start start = endsEmpty ? requireNonNull(gap).start() : best().start();
        start != null;
        start = start.before()) {
      starts.add(0, start);
    }
    List<Stretch> stretches = new ArrayList<>();
    long from = whole.from();
    boolean afterPlug = whole.afterPlug();
    for (int i = 0; i < starts.size(); i++) {
      SuspectObserver before = i == 0 ? null : starts.get(i - 1).suspect();
      SuspectObserver after = i + 1 == starts.size() ? null : starts.get(i + 1).suspect();
      boolean empty = starts.get(i).suspect() == null;
      if (empty ? isIdling(before, after) : before == null) {
        continue;
      }
      if (before != null) {
        stretches.add(new Stretch(from, starts.get(i).time(), afterPlug, empty));
      }
      if (empty && after == null) {
        return stretches;
      }
      from = starts.get(empty ? i + 1 : i).time();
      afterPlug = empty;
    }
    stretches.add(new Stretch(from, whole.to(), afterPlug, whole.beforePull()));
    return stretches;
  }

  /** An untouched clone pad is the same as an empty port, so its pauses are not spans. */
  private boolean isIdling(@Nullable SuspectObserver before, @Nullable SuspectObserver after) {
    SuspectObserver neighbour = before == null ? after : before;
    Observation idle = neighbour == null || vacancy == null ? null : neighbour.observe(vacancy);
    return idle != null
        && !idle.isStrike()
        && idle.oddness() == 0
        && (before == null || after == null || before == after);
  }
}
