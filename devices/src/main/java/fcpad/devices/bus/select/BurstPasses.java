package fcpad.devices.bus.select;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.support.Lookahead;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts visits into passes where nothing opens one: at the host's pauses, and if it makes none, each
 * time that it has been through the pages. The visit at position 0 is the one that it rests in.
 */
final class BurstPasses implements Feed<Pass> {
  /** The phases of a brisk scan are no longer than this. */
  static final long QUICK = 1100 * US;

  /** Nor those of a slow one than this, unless the host reads a page in each video frame. */
  private static final long UNHURRIED = 6 * MS;

  /** A burst of two to four pulses is one scan, however slow. */
  private static final int FEWEST_UNHURRIED = 4;

  private static final int MOST_UNHURRIED = 8;

  /** Enough phases for two such scans. */
  private static final int WINDOW = 2 * MOST_UNHURRIED + 1;

  /** A pause is this many times as long as the phases around it. */
  private static final int PAUSE_RATIO = 3;

  /** A pause within a burst that is longer than this divides two scans. */
  private static final long BETWEEN_SCANS = 100 * US;

  /** The most phases that are searched for the next marker. */
  private static final int HORIZON = 4096;

  private final PageTable table;
  private final PageIndex index;
  private final Lookahead<Visit> visits;
  private final boolean timed;
  private final boolean readsAtRest;
  private final @Nullable Page marker;
  private long markerDue = Long.MIN_VALUE;
  private long searched = Long.MIN_VALUE;

  BurstPasses(
      PageTable table, PageIndex index, Feed<Visit> visits, boolean timed, boolean readsAtRest) {
    this.table = table;
    this.index = index;
    this.visits = new Lookahead<>(visits);
    this.timed = timed;
    this.readsAtRest = readsAtRest;
    marker = table.marker();
  }

  /** Whether a gap belongs within a scan, beside the gap that follows it. */
  static boolean isNear(long gap, long next) {
    return gap <= PAUSE_RATIO * next;
  }

  @Override
  public @Nullable Pass next() {
    while (visits.peek(1) != null) {
      int burst = timed ? burst() : untimedBurst();
      Pass pass;
      if (burst < 0) {
        pass = nonstop();
      } else if (at(0).phase().first() && startsInside(burst)) {
        pass = skip(burst + 1);
      } else {
        pass = take(burst);
      }
      if (pass != null) {
        return pass;
      }
    }
    return null;
  }

  private Visit at(int position) {
    return requireNonNull(visits.peek(position));
  }

  private @Nullable Pass skip(int count) {
    for (int i = 0; i < count; i++) {
      visits.next();
    }
    return null;
  }

  /** How many phases come before the next pause; -1 if the host makes none. */
  private int burst() {
    int unhurried = run(1, UNHURRIED);
    if (unhurried >= FEWEST_UNHURRIED && unhurried <= MOST_UNHURRIED) {
      return unhurried;
    }
    int quick = run(1, QUICK);
    if (quick <= MOST_UNHURRIED) {
      return quick;
    }
    long longest = 0;
    for (int position = 1; position <= quick; position++) {
      longest = Math.max(longest, at(position).phase().length());
    }
    int burst = run(1, longest / PAUSE_RATIO);
    if (quick < WINDOW) {
      return burst > 0 && longest > BETWEEN_SCANS ? burst : quick;
    }
    int next = run(burst + 2, longest / PAUSE_RATIO);
    // A pause that does not come again is an interrupt.
    return burst + next == 0 || next == WINDOW ? -1 : burst;
  }

  private int run(int from, long limit) {
    int count = 0;
    for (Visit visit = visits.peek(from);
        count < WINDOW && visit != null && !visit.phase().last() && visit.phase().length() <= limit;
        visit = visits.peek(from + count)) {
      count++;
    }
    return count;
  }

  /** With no times there are no pauses, but a marker shows that a whole routine has begun. */
  private int untimedBurst() {
    int steps = table.routine().steps().size();
    for (int position = 1; marker != null && position < steps; position++) {
      Visit visit = visits.peek(position);
      if (visit != null && visit.isMarker()) {
        return Math.min(position + 2, run(1, Long.MAX_VALUE));
      }
    }
    return 0;
  }

  /** Whether the capture began in the middle of a scan, which is shorter than the next. */
  private boolean startsInside(int burst) {
    Visit pause = visits.peek(burst + 1);
    if (!timed || pause == null) {
      return false;
    }
    long limit = Math.min(QUICK, pause.phase().length() / PAUSE_RATIO);
    return at(0).phase().length() <= limit && burst < run(burst + 2, limit);
  }

  /** The burst, and as many visits after it as show inputs that are still missing. */
  private Pass take(int burst) {
    BitSet read = new BitSet();
    if (readsAtRest) {
      index.add(table.page(Page.ANY_COUNT, at(0).phase().selects()), read);
    }
    for (int position = 1; position <= burst; position++) {
      index.add(at(position).page(), read);
    }
    int last = burst;
    int resting = burst + 1;
    Visit after = visits.peek(resting);
    if (burst > 0 && after != null && index.add(after.page(), read)) {
      last++;
    }
    for (int more = missing(last, read); more > 0; more = missing(last, read)) {
      index.add(at(more).page(), read);
      last = more;
      resting = readsAtRest ? more + 1 : more;
    }
    last = Math.max(last, 1);
    List<Visit> taken = new ArrayList<>(last);
    for (int position = 1; position <= last; position++) {
      taken.add(at(position));
    }
    boolean begun = at(0).phase().first() && at(0).hasInputs() && !readsAtRest;
    Pass pass = new Pass(at(0), taken, begun || endsWith(resting));
    skip(resting);
    return pass;
  }

  private boolean endsWith(int resting) {
    Visit after = visits.peek(resting);
    return after == null
        || (after.phase().last() && after.phase().length() < 2 * at(1).phase().length())
        || (after.phase().last() && after.hasInputs() && !readsAtRest);
  }

  /** The position of the next visit with inputs, if it carries on the scan; else 0. */
  private int missing(int last, BitSet read) {
    int next = index.hasPlain(read) ? 0 : withInputs(last + 1);
    if (next == 0 || !index.adds(at(next).page(), read)) {
      return 0;
    }
    int latest = last;
    while (latest > 0 && !at(latest).hasInputs()) {
      latest--;
    }
    int beyond = withInputs(next + 1);
    long start = at(next).phase().start();
    long gap = start - at(latest).phase().start();
    return latest == 0
            || !timed
            || gap <= UNHURRIED
            || (beyond > 0 && isNear(gap, at(beyond).phase().start() - start))
        ? next
        : 0;
  }

  private int withInputs(int from) {
    for (int position = from; position < from + WINDOW; position++) {
      Visit visit = visits.peek(position);
      if (visit == null || visit.hasInputs()) {
        return visit == null ? 0 : position;
      }
    }
    return 0;
  }

  /**
   * A device that is read without pause shows its marker only as often as its counter times out.
   * Then a pass ends with the marked pages, and keeps of the pulses before them only what is wrong.
   */
  private @Nullable Pass nonstop() {
    PageCounter counter = table.counter();
    long now = at(1).phase().start();
    if (marker == null || counter == null || now < searched) {
      return take(0);
    }
    long reach = 2 * counter.timeout();
    int found = nextMarker(now + reach);
    if (found == 0 && now < markerDue && visits.peek(HORIZON) == null) {
      return skip(HORIZON); // the capture ends before the next
    } else if (found == 0) {
      searched = now + counter.timeout();
      return take(0);
    }
    int rest = Math.max(0, found - 2 * marker.count() - 1);
    List<Visit> taken = new ArrayList<>();
    for (int position = 1; position <= found + 2 && visits.peek(position) != null; position++) {
      if (position > rest || at(position).wrong() != 0) {
        taken.add(at(position));
      }
    }
    markerDue = at(found).phase().start() + reach;
    Pass pass = new Pass(at(rest), taken, visits.peek(found + 3) == null);
    skip(found + 3);
    return pass;
  }

  private int nextMarker(long until) {
    for (int position = 1; position < HORIZON; position++) {
      Visit visit = visits.peek(position);
      if (visit == null || visit.phase().start() > until) {
        return 0;
      } else if (visit.isMarker()) {
        return position;
      }
    }
    return 0;
  }
}
