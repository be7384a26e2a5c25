package fcpad.devices;

import static fcpad.formats.Time.NS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Merges the polls of a mahjong controller into one frame per scan. */
final class MahjongScans implements Feed<Frame> {
  private final Mahjong device;
  private final Port port;
  private final RowScans<Poll> scans;
  private long number;
  private int earlierConflict;

  MahjongScans(Mahjong device, Port port, Polls polls) {
    this.device = device;
    this.port = port;
    scans = new RowScans<>(polls, MahjongScans::row, poll -> poll.rise, device.rows().size());
  }

  /** Edges this close to the falling strobe came with it. */
  private static long race(Poll poll) {
    return poll.port().timed() ? Math.max(100 * NS, Math.min(poll.port().sample(), 500 * NS)) : 0;
  }

  static int row(Poll poll) {
    long held = Math.max(poll.rise, poll.fall - race(poll) - 1);
    return (poll.trace(Role.OUT2).at(held) ? 2 : 0) + (poll.trace(Role.OUT1).at(held) ? 1 : 0);
  }

  @Override
  public @Nullable Frame next() {
    List<Poll> scan = scans.next();
    if (scan == null) {
      return null;
    }
    Draft draft = new Draft(device.sheet(), port.number(), number++, scan.get(0).rise);
    Map<Integer, Poll> latest = new LinkedHashMap<>();
    for (Poll poll : scan) {
      latest.put(row(poll), poll);
    }
    int[] keys = new int[4];
    latest.forEach((row, poll) -> keys[row] = keys(poll));
    int[] matrix = Arrays.copyOfRange(keys, 1, 4);
    Ghosts.check(matrix, (row, bit) -> device.register(Role.DATA, row + 1).slot(bit), draft);
    boolean complete = scans.full(scan);
    for (Map.Entry<Integer, Poll> entry : latest.entrySet()) {
      int row = entry.getKey();
      device.take(
          entry.getValue(),
          row,
          UnaryOperator.identity(),
          (register, bit) -> orGhost(register.slot(bit), matrix, row, bit),
          draft);
      complete &=
          row == 0 || (entry.getValue().trusted() && entry.getValue().bits() >= device.length());
    }
    for (Poll poll : scan) {
      PollCheck.check(device, poll, row(poll), draft);
      checkRace(poll, draft);
    }
    checkRows(latest, keys, draft);
    return device.finish(draft, complete, scan.get(0).number);
  }

  /** Even an empty slot goes low when it is the fourth corner. */
  private Slot orGhost(Slot slot, int[] matrix, int row, int bit) {
    boolean ghost =
        slot instanceof Slot.Fixed
            && row > 0
            && bit < device.length()
            && Ghosts.haunts(matrix, row - 1, bit);
    return ghost ? new Slot.Free("ghost", slot) : slot;
  }

  /** Bit n is set if bit n of the reply was low. */
  private int keys(Poll poll) {
    Reply reply = Reply.of(poll, Role.DATA);
    int keys = 0;
    for (int bit = 0; poll.trusted() && bit < Math.min(poll.bits(), device.length()); bit++) {
      keys |= reply.high(bit) ? 0 : 1 << bit;
    }
    return keys;
  }

  private void checkRace(Poll poll, Draft draft) {
    for (Role select : List.of(Role.OUT1, Role.OUT2)) {
      if (poll.trace(select).latest(poll.fall + race(poll))
          >= Math.max(poll.rise + 1, poll.fall - race(poll))) {
        draft.note("the row changed with the falling strobe; read as row " + row(poll));
        draft.find(
            Kind.ROW_RACE,
            poll.fall,
            select,
            null,
            "a steady row as the strobe falls",
            "both change together",
            "Hardware loads the old row or a mixture, emulators the new one: keep the row bits in"
                + " the write that lowers the strobe.");
        return;
      }
    }
  }

  private void checkRows(Map<Integer, Poll> latest, int[] keys, Draft draft) {
    List<String> missing = new ArrayList<>();
    for (int row : device.rows()) {
      if (!latest.containsKey(row)) {
        missing.add(String.valueOf(row));
      }
    }
    if (!missing.isEmpty()) {
      draft.note("not scanned: row " + Text.list(missing, "and"));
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
            Text.level(!high) + " in row 0",
            Text.level(high),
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
