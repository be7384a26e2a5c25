package fcpad.devices.bus.shift;

import fcpad.devices.Feed;
import fcpad.devices.Frame;
import fcpad.devices.bus.RowScans;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.support.Phrases;
import fcpad.devices.wire.Port;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges the polls of a device with rows into one frame for each scan. */
final class RowFrames implements Feed<Frame> {
  private final ShiftDevice device;
  private final Port port;
  private final RowScans<Poll> scans;
  private long number;
  private boolean dead;

  RowFrames(ShiftDevice device, Port port, Feed<Poll> polls) {
    this.device = device;
    this.port = port;
    scans = new RowScans<>(polls, Poll::row, poll -> poll.rise, device.rows());
  }

  @Override
  public @Nullable Frame next() {
    List<Poll> scan = scans.next();
    if (scan == null) {
      return null;
    }
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), number++, scan.get(0).rise);
    Map<Integer, Poll> latest = new HashMap<>();
    scan.forEach(poll -> latest.put(poll.row(), poll));
    boolean complete = scans.full(scan);
    for (Poll poll : scan) {
      PollCheck check = new PollCheck(device, poll, poll.row(), draft);
      if (poll.equals(latest.get(poll.row()))) {
        complete &= check.take(ShiftRegister::slot) || !device.rows().contains(poll.row());
      }
      check.report(dead);
      check.reportRace();
      dead = check.isDead();
    }
    List<String> missing =
        device.rows().stream()
            .filter(row -> !latest.containsKey(row))
            .map(String::valueOf)
            .toList();
    if (!missing.isEmpty()) {
      draft.note("not scanned: row " + Phrases.list(missing, "and"));
    }
    return device.finish(draft, complete, scan.get(0).number);
  }
}
