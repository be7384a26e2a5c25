package fcpad.devices.nintendo.famicom;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.bus.RowScans;
import fcpad.devices.bus.shift.PollCheck;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.SerialReply;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.GhostKeys;
import fcpad.devices.model.Slot;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges the polls of a mahjong controller into one frame per scan. */
final class MahjongScans implements Feed<Frame> {
  private final Mahjong device;
  private final Port port;
  private final RowScans<Poll> scans;
  private long number;
  private boolean dead;
  private int earlierConflict;

  MahjongScans(Mahjong device, Port port, Feed<Poll> polls) {
    this.device = device;
    this.port = port;
    scans = new RowScans<>(polls, Poll::row, poll -> poll.rise, device.rows().size());
  }

  @Override
  public @Nullable Frame next() {
    List<Poll> scan = scans.next();
    if (scan == null) {
      return null;
    }
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number++, scan.get(0).rise);
    Map<Integer, Poll> latest = new LinkedHashMap<>();
    for (Poll poll : scan) {
      latest.put(poll.row(), poll);
    }
    int[] keys = new int[4];
    latest.forEach((row, poll) -> keys[row] = keys(poll, draft));
    int[] matrix = Arrays.copyOfRange(keys, 1, 4);
    GhostKeys.check(matrix, (row, bit) -> device.register(Role.DATA, row + 1).slot(bit), draft);
    boolean complete = scans.full(scan);
    for (Poll poll : scan) {
      int row = poll.row();
      PollCheck check = new PollCheck(device, poll, row, draft);
      if (poll.equals(latest.get(row))) {
        complete &=
            check.take((register, bit) -> slot(register.slot(bit), matrix, row, bit, latest))
                || row == 0;
      }
      check.report(dead);
      dead = check.isDead();
      check.reportRace();
    }
    checkRows(latest, keys, draft);
    return device.finish(draft, complete, scan.get(0).number);
  }

  private Slot slot(Slot slot, int[] matrix, int row, int bit, Map<Integer, Poll> scanned) {
    // Even an empty slot goes low when it is the fourth corner.
    if (slot instanceof Slot.Fixed
        && row > 0
        && bit < device.length()
        && GhostKeys.haunts(matrix, row - 1, bit)) {
      return new Slot.Free("ghost", slot);
    }
    // A key's own row has the last word, since some emulators leave row 0 empty.
    return slot instanceof Slot.Button && row == 0 && scanned.containsKey(2)
        ? new Slot.Free(slot.label(), slot)
        : slot;
  }

  /** Bit n is set if bit n of the reply was low. */
  private int keys(Poll poll, FrameDraft draft) {
    SerialReply reply = poll.sent(Role.DATA);
    int keys = 0;
    boolean answered =
        poll.trusted() && !new PollCheck(device, poll, poll.row(), draft).isSpoiled();
    for (int bit = 0; answered && bit < Math.min(poll.bits(), device.length()); bit++) {
      keys |= reply.high(bit) ? 0 : 1 << bit;
    }
    return keys;
  }

  private void checkRows(Map<Integer, Poll> latest, int[] keys, FrameDraft draft) {
    List<String> missing = new ArrayList<>();
    for (int row : device.rows()) {
      if (!latest.containsKey(row)) {
        missing.add(String.valueOf(row));
      }
    }
    if (!missing.isEmpty()) {
      draft.note("not scanned: row " + Phrases.list(missing, "and"));
    }
    Poll merged = latest.get(0);
    int conflict = 0;
    if (merged != null && latest.containsKey(1) && latest.containsKey(2)) {
      conflict =
          (keys[0] ^ (keys[1] | keys[2])) & (1 << Math.min(merged.bits(), device.length())) - 1;
      // Once is a key that moved between two polls.
      if ((conflict & earlierConflict) != 0 && merged.trusted()) {
        int bit = Integer.numberOfTrailingZeros(conflict & earlierConflict);
        boolean high = (keys[0] >> bit & 1) == 0;
        draft.find(
            Kind.FIXED_BIT,
            merged.sampleTime(bit),
            Role.DATA,
            bit,
            Phrases.level(!high) + " in row 0",
            Phrases.level(high),
            "Row 0 must merge rows 1 and 2; some emulators leave it empty.");
      }
    } else if (merged != null) {
      for (int bit = 0; bit < device.length(); bit++) {
        if (((keys[0] & ~keys[1] & ~keys[2]) >> bit & 1) == 1
            && device.register(Role.DATA, 0).slot(bit) instanceof Slot.Free either) {
          draft.note("row 0 shows " + either.label().replace("/", " or "));
        }
      }
    }
    earlierConflict = conflict;
  }
}
