package fcpad.devices.bus.select;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static java.util.Objects.requireNonNull;

import fcpad.devices.Kind;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Time;
import java.util.EnumSet;
import java.util.Objects;

/** Makes a frame of a scan, with the faults that any select-line device can have. */
final class ScanDecoder {
  static final String UNSTEADY = "a button reads both pressed and released within this scan";
  static final String SILENT = "the data lines take no notice of the select lines";
  private static final String UNACKNOWLEDGED = "the host does not wait for each acknowledge";

  /** Sooner than this after a select edge, a line is showing the new page and not the last. */
  private static final long SOONEST_OVERDUE = 300 * NS;

  /** A host that waits for the acknowledge takes at least this long to read the data. */
  private static final long AFTER_ACKNOWLEDGE = US;

  private final SelectDevice device;
  private final PageTable table;
  private final Scan scan;
  private final ProbedLines probed;
  private final FrameDraft draft;

  ScanDecoder(SelectDevice device, Scan scan, FrameDraft draft) {
    this.device = device;
    this.scan = scan;
    this.draft = draft;
    table = device.table();
    probed = scan.probed();
  }

  /** Whether every input was read. */
  boolean decode() {
    boolean late = probed.timed() && findLateData();
    if (scan.silent() && !late) {
      reportSilence();
      return false;
    }
    for (int index = 0; index < scan.visits().size(); index++) {
      take(index);
    }

    if (!late) {
      checkFlicker();
    }
    boolean stalled = checkAcknowledges();
    return !stalled && device.review(scan, draft) && probed.hasAllData();
  }

  private void take(int index) {
    Visit visit = scan.visits().get(index);
    Page page = requireNonNull(visit.page());
    Phase phase = visit.phase();
    for (int lines = probed.data(); lines != 0; lines &= lines - 1) {
      int line = Integer.numberOfTrailingZeros(lines);
      Role role = table.data().get(line);
      Slot slot = page.slots().get(line);
      slot = role == table.acknowledge() ? new Slot.Free(slot.label(), slot) : slot;
      boolean high = Levels.has(phase.levels(), line);
      if (page.use() == Page.Use.CHECKED) {
        draft.rest(role, index, slot, phase.start(), phase.readAt(), high);
      } else {
        draft.read(role, index, slot, phase.start(), phase.readAt(), high);
      }
    }
  }

  /** A multiplexer that is not switched still shows the page that it rests on. */
  private void reportSilence() {
    Page rest = table.page(Page.ANY_COUNT, Levels.of(table.routine().rest()).high());
    boolean shown = false;
    for (int index = 0; index < scan.visits().size() && !shown; index++) {
      Visit visit = scan.visits().get(index);
      shown = visit.hasInputs() && visit.wrong() == 0 && Objects.equals(visit.page(), rest);
      if (shown) {
        take(index);
      }
    }
    for (int line = 0; line < table.data().size(); line++) {
      if (Levels.has(probed.data(), line)) {
        String level = Phrases.level(Levels.has(scan.last().phase().levels(), line));
        draft.unexplained(table.data().get(line), level.repeat(scan.visits().size()));
      }
    }
    draft.note(SILENT);
    String selects = device.selectNames();
    draft.find(
        Kind.NO_RESPONSE,
        "data that follows " + selects,
        "no answer",
        "Nothing answers " + selects + ": " + device.silenceCause() + ".");
  }

  private boolean findLateData() {
    for (int index = 0; index < scan.visits().size(); index++) {
      for (int lines = probed.data() & ~table.acknowledgeBit(); lines != 0; lines &= lines - 1) {
        int line = Integer.numberOfTrailingZeros(lines);
        if (trailsAcknowledge(index, line) || trailsHost(index, line)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean trailsAcknowledge(int index, int line) {
    Role acknowledge = table.acknowledge();
    Visit visit = scan.visits().get(index);
    Phase phase = visit.phase();
    long ready = acknowledge == null ? Edges.NONE : phase.delay(table.data().indexOf(acknowledge));
    if (ready == Edges.NONE
        || phase.delay(line) > phase.readAt() - phase.start()
        || phase.delay(line) - ready <= AFTER_ACKNOWLEDGE + probed.sample()
        || requireNonNull(visit.page()).slots().get(line) instanceof Slot.Free) {
      return false;
    }
    draft.find(
        Kind.LATE_DATA,
        phase.start() + phase.delay(line),
        table.data().get(line),
        index,
        "data before the acknowledge",
        "it move " + Time.format(phase.delay(line) - ready) + " after",
        "The host reads as soon as it sees the acknowledge, so it gets the step before.");
    return true;
  }

  /** A fixed level comes whatever is pressed, so it shows how slow the device is. */
  private boolean trailsHost(int index, int line) {
    Visit visit = scan.visits().get(index);
    Page page = requireNonNull(visit.page());
    Phase phase = visit.phase();
    if (page.use() == Page.Use.CHECKED || !Levels.has(page.fixed().lines(), line)) {
      return false;
    }
    long patience = table.routine().patience();
    long delay = Levels.has(visit.wrong(), line) ? overdue(visit, line) : phase.delay(line);
    boolean missed = Levels.has(visit.wrong(), line);
    if (delay == Edges.NONE
        || (!missed
            && (patience == 0
                || phase.edges(line) > 1
                || delay > phase.readAt() - phase.start()
                || delay <= patience + probed.sample()))) {
      return false;
    }
    String wait = Time.format(patience > 0 ? patience : phase.length());
    draft.find(
        Kind.LATE_DATA,
        phase.start() + delay,
        table.data().get(line),
        index,
        "data within " + wait + " of " + device.selectNames(),
        "it move after " + Time.format(delay),
        device.latenessCause());
    return true;
  }

  /** The delay of a level that comes only in the next phase; none if it does not come then. */
  private long overdue(Visit visit, int line) {
    Phase phase = visit.phase();
    Phase next = visit.following();
    if (next == null || phase.edges(line) > 0 || next.delay(line) == Edges.NONE) {
      return Edges.NONE;
    }
    long delay = phase.length() + next.delay(line);
    return next.delay(line) > SOONEST_OVERDUE + probed.sample()
            && delay <= table.routine().slowest()
        ? delay
        : Edges.NONE;
  }

  private void checkFlicker() {
    if (scan.flicker() != Scan.Flicker.FINGER) {
      draft.note(UNSTEADY);
    }
    if (scan.flicker() == Scan.Flicker.RECURRING) {
      draft.find(
          Kind.FIXED_BIT,
          scan.time(),
          table.data().get(Integer.numberOfTrailingZeros(scan.unsteady())),
          null,
          "one level for a button throughout a scan",
          "both, scan after scan",
          "The line follows the select lines where it should not: a short or a slow rise, or"
              + " another device than "
              + device.id()
              + ".");
    }
  }

  /** Whether the handshake stopped for want of an answer. */
  private boolean checkAcknowledges() {
    int bit = table.acknowledgeBit() & probed.data();
    int missed = -1;
    for (int index = 0; index < scan.visits().size(); index++) {
      boolean answered = (scan.visits().get(index).wrong() & bit) == 0;
      missed = !answered && missed < 0 ? index : missed;
    }
    if (missed < 0 || (scan.cut() && missed == scan.visits().size() - 1)) {
      return false;
    } else if (moves(bit) && (device.isFull(scan) || (scan.last().wrong() & bit) == 0)) {
      draft.note(UNACKNOWLEDGED);
      return false;
    }
    Phase phase = scan.visits().get(missed).phase();
    draft.excuse(EnumSet.of(Kind.FIXED_BIT));
    draft.find(
        Kind.NO_RESPONSE,
        phase.readAt(),
        requireNonNull(table.acknowledge()),
        missed,
        "an acknowledge",
        "none in " + Time.format(phase.readAt() - phase.start()),
        "The device does not answer this step of the handshake, so a host that waits gives up.");
    return true;
  }

  private boolean moves(int bit) {
    int first = scan.visits().get(0).phase().levels();
    return scan.visits().stream().anyMatch(visit -> ((visit.phase().levels() ^ first) & bit) != 0);
  }
}
