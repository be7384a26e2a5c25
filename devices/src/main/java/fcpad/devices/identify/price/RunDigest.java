package fcpad.devices.identify.price;

import fcpad.devices.Feed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a stretch that are worth pricing one by one, and a count of those that only repeat
 * them. A pad has few, so they are kept, and more suspects can be priced with no second walk.
 */
final class RunDigest {
  /**
   * By this many runs the play has shown what it is like, and a shape met again is only counted.
   */
  private static final int ENOUGH_PLAY = 256;

  private static final class Repeats {
    final ReadingRuns.Run run;
    long count;

    Repeats(ReadingRuns.Run run) {
      this.run = run;
    }
  }

  private final Supplier<ReadingRuns> walks;
  private final List<ReadingRuns.Run> kept = new ArrayList<>();
  private final Map<Object, Repeats> met = new HashMap<>();
  private ReadingRuns walk;
  private long count;

  RunDigest(Supplier<ReadingRuns> walks) {
    this.walks = walks;
    walk = walks.get();
  }

  /** From the start. It ends the use of any feed that was given before. */
  Feed<ReadingRuns.Run> runs() {
    if (count > kept.size()) {
      walk = walks.get();
      kept.clear();
      met.clear();
      count = 0;
    }
    return new Feed<>() {
      private long index;

      @Override
      public ReadingRuns.@Nullable Run next() {
        return index++ < kept.size() ? kept.get((int) index - 1) : nextUnmet();
      }
    };
  }

  private ReadingRuns.@Nullable Run nextUnmet() {
    for (ReadingRuns.Run run = walk.next(); run != null; run = walk.next()) {
      Repeats repeats = met.get(run.shape());
      if (repeats == null) {
        keep(run);
        return run;
      }
      repeats.count += run.count();
    }
    return null;
  }

  private void keep(ReadingRuns.Run run) {
    if (met.size() < SuspectObserver.MOST_KEPT) {
      kept.add(run);
      if (count >= ENOUGH_PLAY) {
        met.put(run.shape(), new Repeats(run));
      }
    }
    count++;
  }

  /** How many runs have been given so far. */
  long count() {
    return count;
  }

  /** Each run that was repeated, with the number of readings in its repeats. */
  void forEachRepeated(ObjLongConsumer<ReadingRuns.Run> action) {
    for (Repeats repeats : met.values()) {
      if (repeats.count > 0) {
        action.accept(repeats.run, repeats.count);
      }
    }
  }
}
