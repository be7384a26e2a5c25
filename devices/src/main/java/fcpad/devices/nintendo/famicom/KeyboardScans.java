package fcpad.devices.nintendo.famicom;

import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.bus.select.Phase;
import fcpad.devices.bus.select.PhaseSegmenter;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.GhostKeys;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows the keyboard's row counter, from each reset to the next. */
final class KeyboardScans implements Feed<Frame> {
  private static final int ROWS = FamilyKeyboard.HALVES / 2 + 1;

  private record Reading(Phase phase, long time) {}

  private final FamilyKeyboard device;
  private final Port port;
  private final Lookahead<Phase> phases;
  private long number;
  private boolean wrapped;

  KeyboardScans(FamilyKeyboard device, Port port, PhaseSegmenter phases) {
    this.device = device;
    this.port = port;
    this.phases = new Lookahead<>(phases);
  }

  @Override
  public @Nullable Frame next() {
    for (Phase first = phases.peek(0); first != null; first = phases.peek(0)) {
      if (first.isHigh(Role.LATCH) || wrapped) {
        Frame frame = scan(first);
        if (frame != null) {
          return frame;
        }
      } else {
        phases.next(); // until a reset, the row is unknown
      }
    }
    return null;
  }

  private @Nullable Frame scan(Phase first) {
    Map<Integer, Reading> halves = new TreeMap<>();
    Reading off = null;
    Phase before = first;
    int row = 0;
    wrapped = false;
    for (Phase phase = first; phase != null; phase = phases.peek(0)) {
      if (phase.isHigh(Role.LATCH) && !before.isHigh(Role.LATCH)) {
        break;
      }
      row +=
          before.isHigh(Role.OUT1) && !phase.isHigh(Role.OUT1) && !phase.isHigh(Role.LATCH) ? 1 : 0;
      if (row == ROWS) {
        wrapped = true;
        break;
      }
      phases.next();
      Reading reading = new Reading(phase, phase.sampleTime(Math.max(before.length(), 30 * US)));
      if (port.has(Role.OUT2) && !phase.isHigh(Role.OUT2)) {
        off = off == null && phase.length() > 20 * US ? reading : off;
      } else if (!phase.last() || phase.length() > 2 * US) {
        halves.put(2 * row + (phase.isHigh(Role.OUT1) ? 1 : 0), reading);
      }
      before = phase;
    }
    return halves.size() < 2 ? null : frame(first.start(), halves, off, before.last());
  }

  private Frame frame(long time, Map<Integer, Reading> halves, @Nullable Reading off, boolean cut) {
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number, time);
    int read = 0;
    for (Map.Entry<Integer, Reading> half : halves.entrySet()) {
      boolean keys = half.getKey() < FamilyKeyboard.HALVES;
      read += keys ? 1 : 0;
      // With no probe on OUT2, the tenth row cannot be told from a disabled keyboard.
      if (keys || port.has(Role.OUT2)) {
        device.take(
            half.getValue().phase(),
            half.getKey(),
            FamilyKeyboard.page(half.getKey()),
            half.getValue().time(),
            keys,
            draft);
      }
    }
    if (off != null) {
      device.take(off.phase(), 2 * ROWS, FamilyKeyboard.DISABLED, off.time(), false, draft);
    }
    checkGhosts(draft);
    if (read < FamilyKeyboard.HALVES) {
      draft.note(
          cut
              ? "the capture ends inside this scan"
              : "the host read " + read + " of " + FamilyKeyboard.HALVES + " half rows");
      if (!cut) {
        draft.find(
            Kind.SHORT_POLL,
            FamilyKeyboard.HALVES + " half rows",
            String.valueOf(read),
            "The host stops early and never sees the later rows.");
      }
    }
    return device.finish(
        draft, read == FamilyKeyboard.HALVES && port.hasAll(device.dataLines()), number++);
  }

  private static void checkGhosts(FrameDraft draft) {
    GhostKeys.Matrix matrix =
        (row, column) -> FamilyKeyboard.page(2 * row + column / 4).get(column % 4);
    int[] rows = new int[ROWS - 1];
    for (int key = 0; key < 8 * rows.length; key++) {
      rows[key / 8] |= draft.pressed(matrix.key(key / 8, key % 8).label()) ? 1 << key % 8 : 0;
    }
    GhostKeys.check(rows, matrix, draft);
  }
}
