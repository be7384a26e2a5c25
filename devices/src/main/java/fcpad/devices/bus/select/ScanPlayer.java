package fcpad.devices.bus.select;

import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.model.Cue;
import fcpad.devices.support.Lists;
import fcpad.devices.wire.Role;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Acts out one scan for synth: the host's routine, and the pages that answer it. */
final class ScanPlayer {
  /** Buttons move this long before the scan that reads them. */
  private static final long LEAD = 500 * US;

  /** Between two scans, beyond the time that the device's counter needs to forget. */
  private static final long REST = 500 * US;

  private final SelectDevice device;
  private final PageTable table;
  private final HostRoutine routine;
  private final Cue cue;
  private final Inputs inputs;
  private int selects;
  private int count;
  private int levels;
  private boolean planted;

  ScanPlayer(SelectDevice device, Cue cue) {
    this.device = device;
    this.cue = cue;
    table = device.table();
    routine = table.routine();
    inputs = device.onWire(cue.inputs());
    selects = Levels.of(routine.rest()).high();
    levels = (1 << table.data().size()) - 1;
  }

  /** The faults that can be acted out with this table. */
  static Set<Kind> faults(PageTable table) {
    Set<Kind> faults = EnumSet.of(Kind.GLITCH);
    int fixed = 0;
    int pages = 0;
    for (Page page : table.pages()) {
      fixed |= page.fixed().lines() & ~table.acknowledgeBit();
      pages += page.hasInputs() ? 1 : 0;
    }
    if (fixed != 0) {
      faults.add(Kind.FIXED_BIT);
    }
    if (table.restless() != 0 && table.routine().openings() < 2) {
      faults.add(Kind.NO_RESPONSE);
    }
    if (table.routine().patience() > 0 || table.acknowledge() != null) {
      faults.add(Kind.LATE_DATA);
    }
    if (pages > 2 && table.counter() != null && table.routine().openings() < 2) {
      faults.add(Kind.SHORT_POLL);
    }
    return faults;
  }

  void play() {
    for (Role idle : device.idleLines()) {
      cue.board().set(idle, cue.time(), true);
    }
    if (table.selfClocked()) {
      runFree();
      return;
    }
    turn(cue.time() - LEAD, routine.rest(), false);
    long time = cue.time();
    for (String step : device.steps(cue)) {
      turn(time, step, true);
      time += routine.pace();
    }
    turn(time, routine.rest(), true);
    if (cue.fault() == Kind.GLITCH) {
      cue.board().glitch(table.selects().get(0), time + 2 * routine.slowest());
    }
    PageCounter counter = table.counter();
    long timeout = counter == null ? 0 : counter.timeout();
    cue.board().busyUntil(time + REST + Math.max(timeout, LEAD + 2 * routine.slowest()));
  }

  /** Fills a video frame with cycles, carrying on from the last. */
  private void runFree() {
    long time = Math.max(cue.time(), cue.board().busy());
    if (cue.board().busy() < cue.time()) {
      turn(time, routine.rest(), false);
      time += routine.pace();
    }
    for (int cycle = 0; time < cue.time() + cue.host().frame(); cycle++) {
      for (String step : Lists.join(routine.steps(), List.of(routine.rest()))) {
        turn(time, step, true);
        time += routine.pace();
      }
      if (cycle == 0 && cue.fault() == Kind.GLITCH) {
        cue.board().glitch(table.selects().get(0), time - routine.pace() / 4);
      }
    }
    cue.board().busyUntil(time);
  }

  private void turn(long time, String step, boolean inScan) {
    int next = Levels.of(step).high();
    PageCounter counter = table.counter();
    count = counter == null ? count : counter.after(count, selects, next);
    selects = next;
    for (int line = 0; line < table.selects().size(); line++) {
      cue.board().set(table.selects().get(line), time, Levels.has(next, line));
    }
    Page page = device.page(count, next, unheard -> -1);
    int before = levels;
    levels = page == null ? levels : spoiled(page, page.levels(inputs), inScan);
    int late = page != null && inScan ? lateLines(page, before ^ levels) : 0;
    for (int line = 0; line < table.data().size(); line++) {
      long delay = Levels.has(late, line) ? routine.pace() * 2 / 3 : routine.delay();
      // The data is ready a little before it is acknowledged.
      delay -=
          table.acknowledge() == null || Levels.has(table.acknowledgeBit(), line) ? 0 : delay / 8;
      cue.board()
          .set(table.data().get(line), inScan ? time + delay : time, Levels.has(levels, line));
    }
  }

  private int spoiled(Page page, int healthy, boolean inScan) {
    int fixed = page.fixed().lines() & ~table.acknowledgeBit();
    if (cue.fault() == Kind.NO_RESPONSE) {
      Page rest = table.page(Page.ANY_COUNT, Levels.of(routine.rest()).high());
      boolean stuck = rest != null && rest.hasInputs() && table.routine().opening() == null;
      return stuck ? requireNonNull(rest).levels(inputs) : -1;
    } else if (cue.fault() == Kind.FIXED_BIT && fixed != 0 && !planted && isHeeded(page, inScan)) {
      planted = true;
      return healthy ^ Integer.lowestOneBit(fixed);
    }
    return healthy;
  }

  /** Before a scan, the page that it rests on counts only if the host reads that. */
  private static boolean isHeeded(Page page, boolean inScan) {
    return inScan || page.use() == Page.Use.READ;
  }

  /** The lines whose lateness can be seen, in the first step that moves any. */
  private int lateLines(Page page, int moving) {
    if (cue.fault() != Kind.LATE_DATA || planted) {
      return 0;
    }
    int acknowledge = table.acknowledgeBit();
    int seen = page.fixed().lines();
    if (acknowledge != 0) {
      seen = (moving & acknowledge) != 0 && page.hasInputs() ? ~(acknowledge | page.free()) : 0;
    }
    planted = (seen & moving) != 0;
    return seen & moving;
  }
}
