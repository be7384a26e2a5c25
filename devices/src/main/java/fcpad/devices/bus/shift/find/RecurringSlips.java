package fcpad.devices.bus.shift.find;

import fcpad.devices.Feed;
import fcpad.devices.bus.shift.poll.NeighbouredPolls;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.Slips;
import fcpad.devices.wire.Port;
import fcpad.formats.Recording;

/**
 * Whether the replies that last a single poll are nearly all the one around them, shifted. That
 * shows a slip even where it moves no level that the hardware fixes.
 */
final class RecurringSlips {
  private static final int ENOUGH_POLLS = 600;

  /** Slips in which a held button moves to another's place. */
  private static final int ENOUGH_MOVED = 3;

  private RecurringSlips() {}

  static boolean in(Port port, Recording recording) {
    int flickers = 0;
    int slips = 0;
    int moved = 0;
    String before = "";
    String middle = "";
    Feed<Poll> polls = new NeighbouredPolls(port, recording);
    Poll poll = polls.next();
    for (int count = 0; poll != null && count < ENOUGH_POLLS; count++, poll = polls.next()) {
      String after = poll.shape().columns();
      if (after.equals(before)
          && !after.equals(middle)
          && after.length() == middle.length()
          && poll.row() == 0) {
        // In a run of slips, the sound polls between them flicker too.
        boolean slipped = Slips.isSlipOf(middle, after) || Slips.isSlipOf(after, middle);
        flickers++;
        slips += slipped ? 1 : 0;
        moved += slipped && Slips.movesAButton(middle, after) ? 1 : 0;
      }
      before = middle;
      middle = after;
    }
    return moved >= ENOUGH_MOVED && 10 * slips >= 8 * flickers;
  }
}
