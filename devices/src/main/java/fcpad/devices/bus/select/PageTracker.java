package fcpad.devices.bus.select;

import static fcpad.formats.Time.NS;

import fcpad.devices.Feed;
import fcpad.devices.support.Lookahead;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Follows a device's counter through the phases, and so knows which page each one shows. */
final class PageTracker implements Feed<Visit> {
  /** No device is held to a level in a shorter pulse that hosts do not read. */
  private static final long BRIEFEST_CHECK = 500 * NS;

  private static final int LONGEST_PACKET = 64;

  private final SelectDevice device;
  private final PageTable table;
  private final ProbedLines probed;
  private final Lookahead<Phase> phases;
  private final @Nullable Page marker;
  private final Levels telltale;
  private final int[] heard = new int[LONGEST_PACKET];

  private @Nullable Phase before;
  private int count = Page.ANY_COUNT;
  private int stepsSinceRest;
  private boolean lookedMarked;

  PageTracker(SelectDevice device, ProbedLines probed, Feed<Phase> phases) {
    this.device = device;
    this.probed = probed;
    this.phases = new Lookahead<>(phases);
    table = device.table();
    marker = table.marker();
    telltale = marker == null ? new Levels(0, 0) : telltale(marker);
    Arrays.fill(heard, -1);
  }

  /** The probed levels by which the marker differs from the page that it stands in for. */
  private Levels telltale(Page page) {
    Page plain = table.page(Page.ANY_COUNT, page.selects().high());
    int lines = page.fixed().lines() & probed.data() & ~(plain == null ? 0 : plain.fixed().lines());
    return new Levels(lines, page.fixed().high() & lines);
  }

  @Override
  public @Nullable Visit next() {
    Phase phase = phases.next();
    if (phase == null) {
      return null;
    }
    int from = before == null ? phase.selects() : before.selects();
    boolean opens = table.routine().opens(from, phase.selects());
    PageCounter counter = table.counter();
    if (counter != null) {
      int earlier = count;
      count(counter, from, phase);
      opens |= count == 0 && earlier > 0 && !counter.isReset(phase.selects());
    }
    Page page = device.page(count, phase.selects(), this::heardAt);
    Visit visit =
        new Visit(
            phase,
            page != null && isLegible(phase, page) ? page : null,
            count,
            opens,
            phases.peek(0));
    before = phase;
    return visit;
  }

  private void count(PageCounter counter, int from, Phase phase) {
    if (before != null && probed.timed() && counter.timesOutIn(before)) {
      // With no marker or reset to go by, the timeout is all that starts the count.
      count = marker == null && counter.reset() == null ? 0 : Page.ANY_COUNT;
      stepsSinceRest = 0;
    }
    count = counter.after(count, from, phase.selects());
    stepsSinceRest += counter.steps(from, phase.selects()) ? 1 : 0;
    if (marker != null && marker.selects().match(phase.selects())) {
      count = isMarker(phase, marker, counter) ? marker.count() : count;
      lookedMarked = looksMarked(phase);
    }
    if (count >= 0 && count < heard.length && probed.hasAllData()) {
      heard[count] = phase.levels();
    }
  }

  /**
   * Opposite directions look like the marker, but stay from pulse to pulse. They can be taken for
   * it only where a counter that has timed out puts it.
   */
  private boolean isMarker(Phase phase, Page page, PageCounter counter) {
    if (!looksMarked(phase)) {
      return false;
    } else if (counter.timeout() == 0 || stepsSinceRest == page.count()) {
      return true;
    }
    Phase again = phases.peek(1);
    return (stepsSinceRest > page.count() || stepsSinceRest < 0)
        && !lookedMarked
        && (again == null || !looksMarked(again));
  }

  private boolean looksMarked(Phase phase) {
    return telltale.lines() != 0 && telltale.match(phase.levels());
  }

  private boolean isLegible(Phase phase, Page page) {
    HostRoutine routine = table.routine();
    if (page.use() == Page.Use.CHECKED && !probed.hasAllSelects()) {
      return false; // the device may be disabled, unseen
    } else if (!probed.timed() || phase.first()) {
      return true;
    } else if (phase.last() && before != null) {
      return phase.length() >= Math.min(routine.slowest(), before.length() * 3 / 4);
    }
    return phase.length() >= routine.shortest()
        && (page.use() != Page.Use.CHECKED || phase.length() >= BRIEFEST_CHECK);
  }

  private int heardAt(int place) {
    return place < heard.length ? heard[place] : -1;
  }
}
