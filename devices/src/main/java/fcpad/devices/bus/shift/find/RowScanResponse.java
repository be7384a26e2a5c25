package fcpad.devices.bus.shift.find;

import static fcpad.formats.Time.MS;

import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollSegmenter;
import fcpad.devices.bus.shift.poll.Slips;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayDeque;
import java.util.Deque;

/** Whether a host scans rows with OUT1 and OUT2, and whether the reply takes any notice. */
final class RowScanResponse {
  /** No finger moves between two polls as close as this. */
  private static final long SOON = 2 * MS;

  private static final int ENOUGH = 3;

  /** With no row lines, a look at the start is enough for a hint. */
  private static final int FIRST_POLLS = 400;

  private final StringBuilder order = new StringBuilder(" ");
  private long polls;
  private long dependent;
  private long cyclic;
  private int rowsSeen;

  RowScanResponse(Port port, Channels channels) {
    if (port.has(Role.OUT1)
        || channels.census(port.line(Role.LATCH).channel()).periods().least() < SOON) {
      watch(port, channels.recording());
    }
  }

  private void watch(Port port, Recording recording) {
    String[] lastOfRow = {"", "", "", ""};
    Deque<String> recent = new ArrayDeque<>();
    String previous = "";
    long previousTime = 0;
    long soonChanges = 0;
    PollSegmenter all = new PollSegmenter(port, recording);
    for (Poll poll = all.next();
        poll != null && dependent < 8 * ENOUGH && (port.has(Role.OUT1) || polls < FIRST_POLLS);
        poll = all.next()) {
      String reply = Slips.columns(poll);
      int row = poll.row();
      boolean soon = poll.rise - previousTime < SOON;
      if (poll.trusted() && reply.length() == previous.length() && !reply.equals(previous)) {
        // A pad's reply can change between two rows, as a button moves, but does not change back.
        dependent += reply.equals(lastOfRow[row]) ? 1 : 0;
        soonChanges += soon ? 1 : 0;
        cyclic += soon && recent.contains(reply) ? 1 : 0;
      }
      if (polls++ < 12) {
        order.append(poll.rise - previousTime > 3 * SOON ? " " : "").append(row == 0 ? "" : row);
      }
      rowsSeen |= 1 << row;
      recent.addFirst(reply);
      if (recent.size() > lastOfRow.length) {
        recent.removeLast();
      }
      previous = reply;
      previousTime = poll.rise;
      lastOfRow[row] = reply;
    }
    // A host that polls nonstop sees every press between two close polls, but only now and then.
    dependent += 8 * soonChanges > polls ? soonChanges : 0;
  }

  boolean isScanned() {
    return Integer.bitCount(rowsSeen) > 1;
  }

  boolean changesReply() {
    return dependent >= (polls <= 4 ? 1 : ENOUGH);
  }

  /** Whether the first scan would count through the rows only with the two lines swapped. */
  boolean countsSwapped() {
    return order.indexOf(" 21") >= 0 || order.indexOf(" 312") >= 0;
  }

  /** Whether close polls go round the same few replies, as if rows were scanned unseen. */
  boolean goesRound() {
    return cyclic >= 2 * ENOUGH && 8 * cyclic > polls;
  }
}
