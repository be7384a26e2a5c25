package fcpad.devices.bus.select;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Lookahead;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts visits into passes where the host starts each with a reset or a chip select. */
final class OpenedPasses implements Feed<Pass> {
  private static final int LONGEST = 256;

  private final PageTable table;
  private final PageIndex index;
  private final Lookahead<Visit> visits;
  private final Lookahead<Pass> single = new Lookahead<>(this::single);
  private final boolean paired;
  private @Nullable Visit resting;
  private boolean first = true;

  OpenedPasses(PageTable table, PageIndex index, Feed<Visit> visits) {
    this.table = table;
    this.index = index;
    this.visits = new Lookahead<>(visits);
    paired = table.routine().openings() > 1;
  }

  /** A device with two banks shows one in each of two passes, in either order. */
  @Override
  public @Nullable Pass next() {
    Pass pass = single.next();
    if (pass == null || !paired) {
      return pass;
    }
    boolean atStart = first;
    first = false;
    Pass other = single.peek(0);
    Pass third = single.peek(1);
    if (other == null
        || isMarked(pass) == isMarked(other)
        || (third != null
            && !BurstPasses.isNear(other.start() - pass.start(), third.start() - other.start()))) {
      boolean halved = isMarked(pass) || (other != null && isMarked(other));
      return new Pass(
          pass.resting(), pass.visits(), pass.cut() || other == null || (atStart && halved));
    }
    single.next();
    return new Pass(pass.resting(), Lists.join(pass.visits(), other.visits()), other.cut());
  }

  private static boolean isMarked(Pass pass) {
    for (Visit visit : pass.visits()) {
      if (visit.isMarker()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Pass single() {
    Visit visit = visits.next();
    for (; visit != null && (!visit.opens() || resting == null); visit = visits.next()) {
      resting = visit;
    }
    if (visit == null) {
      return null;
    }
    List<Visit> taken = new ArrayList<>();
    BitSet read = new BitSet();
    while (true) {
      taken.add(visit);
      index.add(visit.page(), read);
      boolean done =
          visit.phase().length() > BurstPasses.QUICK
              && (index.hasPlain(read) || (paired && !read.isEmpty()));
      Visit next = visits.peek(0);
      if (done || next == null || closes(next) || taken.size() == LONGEST) {
        Pass pass = new Pass(requireNonNull(resting), taken, next == null);
        resting = visit;
        return pass;
      }
      visit = requireNonNull(visits.next());
    }
  }

  private boolean closes(Visit next) {
    PageCounter counter = table.counter();
    int selects = next.phase().selects();
    return next.opens()
        || (counter != null
            && counter.isReset(selects)
            && !requireNonNull(table.routine().opening()).match(selects));
  }
}
