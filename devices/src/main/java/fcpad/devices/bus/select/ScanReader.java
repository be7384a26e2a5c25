package fcpad.devices.bus.select;

import static java.util.Objects.requireNonNull;

import fcpad.devices.Feed;
import fcpad.devices.wire.Port;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the scans of any select-line device from its phases. */
public final class ScanReader implements Feed<Scan> {
  /** Lines that stand still are not taken for more buttons than this, all held at once. */
  private static final int HANDFUL = 4;

  private final PageTable table;
  private final ProbedLines probed;
  private final PageIndex index;
  private final Feed<Pass> passes;
  private final boolean readsAtRest;
  private final int fewestPages;
  private final int restless;
  private final BitSet known = new BitSet();
  private final BitSet levels = new BitSet();
  private BitSet changedBefore = new BitSet();
  private boolean marked;
  private boolean stillBefore;

  public ScanReader(SelectDevice device, Port port, Recording recording) {
    this(
        device,
        ProbedLines.of(device.table(), port, recording),
        new PhaseSegmenter(device.table(), port, recording));
  }

  public ScanReader(SelectDevice device, ProbedLines probed, Feed<Phase> phases) {
    this.probed = probed;
    table = device.table();
    index = new PageIndex(table);
    restless = table.restless();
    fewestPages = table.plainPages() > 2 ? 2 : 1;
    // Before an opening a host reads only an ID; with none, it reads the page that it rests on.
    Page rest = table.page(0, Levels.of(table.routine().rest()).high());
    readsAtRest =
        rest != null && rest.use() == Page.Use.READ && rest.hasInputs() != probed.opened();
    PageTracker visits = new PageTracker(device, probed, phases);
    passes =
        probed.opened()
            ? new OpenedPasses(table, index, visits)
            : new BurstPasses(table, index, visits, probed.timed(), readsAtRest);
  }

  @Override
  public @Nullable Scan next() {
    for (Pass pass = passes.next(); pass != null; pass = passes.next()) {
      Scan scan = scan(pass);
      if (scan != null) {
        return scan;
      }
    }
    return null;
  }

  /** Null if the host only touched the lines, as it does to strobe a pad or to read an ID. */
  private @Nullable Scan scan(Pass pass) {
    List<Visit> visits = new ArrayList<>(pass.visits().size() + 1);
    Visit lead = readsAtRest ? lead(pass.resting()) : null;
    if (lead != null) {
      visits.add(lead);
    }
    BitSet read = new BitSet();
    int pages = lead != null && index.add(lead.page(), read) ? 1 : 0;
    long time = readsAtRest || probed.opened() ? pass.start() : Edges.NONE;
    for (Visit visit : pass.visits()) {
      if (visit.page() != null) {
        visits.add(visit);
        pages += index.add(visit.page(), read) ? 1 : 0;
        time = visit.hasInputs() ? Math.min(time, visit.phase().start()) : time;
        marked |= visit.isMarker();
      }
    }
    boolean handshake =
        table.acknowledge() != null
            && !visits.isEmpty()
            && visits.get(visits.size() - 1).count() > 0;
    if (pages < fewestPages && !handshake && !index.hasAll(read)) {
      return null;
    }
    return judged(pass, time, visits, index.hasAll(read));
  }

  /** Null if the page that the host rests on may still be a counted one. */
  private @Nullable Visit lead(Visit resting) {
    PageCounter counter = table.counter();
    Phase phase = resting.phase();
    Page page =
        counter != null && probed.timed() && counter.timesOutIn(phase)
            ? table.page(Page.ANY_COUNT, phase.selects())
            : resting.page();
    return page == null || page.count() != Page.ANY_COUNT || page.use() != Page.Use.READ
        ? null
        : new Visit(phase.readAtEnd(), page, Page.ANY_COUNT, false, null);
  }

  private boolean standsStill(List<Visit> visits) {
    int first = visits.get(0).phase().levels();
    int mustMove = 0;
    int mustBeLow = 0;
    int held = 0;
    int heldLines = 0;
    List<Page> seen = new ArrayList<>();
    for (Visit visit : visits) {
      Page page = requireNonNull(visit.page());
      if (((visit.phase().levels() ^ first) & probed.data()) != 0) {
        return false;
      }
      if (!seen.contains(page)) {
        seen.add(page);
        int pressed = (first ^ page.idle()) & page.buttons() & restless;
        held += Integer.bitCount(pressed);
        heldLines |= pressed;
      }
      mustMove |= page.use() == Page.Use.CHECKED ? 0 : visit.wrong();
      mustBeLow |= ~page.idle() & (page.fixed().lines() | page.buttons());
    }
    boolean vacant =
        (~first & probed.data()) == 0 && Integer.bitCount(mustBeLow & probed.data()) > 1;
    return vacant
        || (held > HANDFUL && heldLines == restless)
        || (mustMove & probed.data() & restless) != 0;
  }

  private Scan judged(Pass pass, long time, List<Visit> visits, boolean full) {
    BitSet changed = new BitSet(0);
    boolean twice = false;
    int unsteady = 0;
    known.clear();
    for (Visit visit : visits) {
      Page page = requireNonNull(visit.page());
      int[] inputs = index.inputs(page);
      for (int lines = page.buttons() & probed.data(); lines != 0; lines &= lines - 1) {
        int line = Integer.numberOfTrailingZeros(lines);
        boolean high = Levels.has(visit.phase().levels(), line);
        if (known.get(inputs[line]) && levels.get(inputs[line]) != high) {
          twice |= changed.get(inputs[line]);
          changed.set(inputs[line]);
          unsteady |= 1 << line;
        }
        known.set(inputs[line]);
        levels.set(inputs[line], high);
      }
    }
    Scan.Flicker flicker =
        changed.intersects(changedBefore)
            ? Scan.Flicker.RECURRING
            : twice ? Scan.Flicker.TOO_QUICK : Scan.Flicker.FINGER;
    changedBefore = changed;
    Phase rest = pass.resting().phase();
    // Between the pulses of a host that never pauses, a counted page can look like no answer.
    boolean still = standsStill(visits);
    boolean silent =
        still
            && (stillBefore
                || rest.first()
                || probed.opened()
                || rest.length() > BurstPasses.QUICK);
    stillBefore = still;
    return new Scan(
        time,
        visits,
        full,
        pass.cut(),
        rest.first() ? Edges.NONE : rest.length(),
        marked,
        silent,
        unsteady,
        flicker,
        probed);
  }
}
