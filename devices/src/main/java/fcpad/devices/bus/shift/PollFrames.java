package fcpad.devices.bus.shift;

import fcpad.devices.Cell;
import fcpad.devices.Feed;
import fcpad.devices.Finding;
import fcpad.devices.Frame;
import fcpad.devices.Kind;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.bus.shift.poll.PollShape;
import fcpad.devices.model.FrameDraft;
import fcpad.devices.model.Frames;
import fcpad.devices.wire.Port;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A frame for each poll. One that is like an earlier one takes that one's meaning. */
final class PollFrames implements Feed<Frame> {
  private static final int MOST_KEPT = 4096;

  /** Few readers of a frame look at its cells, so a repeat's are made only when asked for. */
  private final class LaterCells extends AbstractList<Cell> {
    private final Poll poll;
    private final int size;
    private List<Cell> cells = List.of();

    LaterCells(Poll poll, int size) {
      this.poll = poll;
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public Cell get(int index) {
      cells = cells.isEmpty() ? decode(poll, 0, false).cells() : cells;
      return cells.get(index);
    }
  }

  private final ShiftDevice device;
  private final Port port;
  private final Feed<Poll> polls;

  /** A fire button or a microphone can change while the reply does not. */
  private final boolean repliesAlone;

  /** Plain polls that are alike share one shape. */
  private final IdentityHashMap<PollShape, Frame> earlier = new IdentityHashMap<>();

  private long number;
  private boolean dead;

  PollFrames(ShiftDevice device, Port port, Feed<Poll> polls) {
    this.device = device;
    this.port = port;
    this.polls = polls;
    repliesAlone = device.needs().containsAll(port.only(device.uses()).lines().keySet());
  }

  @Override
  public @Nullable Frame next() {
    Poll poll = polls.next();
    if (poll == null) {
      return null;
    }
    boolean plain = repliesAlone && poll.shape().plain() && poll.mishaps.isEmpty();
    Frame like = plain ? earlier.get(poll.shape()) : null;
    if (like != null) {
      return repeat(like, poll, number++);
    }
    Frame frame = decode(poll, number++, dead);
    dead |= Frames.has(frame, Kind.STUCK_LINE);
    if (plain
        && earlier.size() < MOST_KEPT
        && frame.findings().stream().allMatch(finding -> finding.time() == frame.time())) {
      earlier.put(poll.shape(), frame);
    }
    return frame;
  }

  private Frame decode(Poll poll, long frame, boolean wasDead) {
    FrameDraft draft = new FrameDraft(device.sheet(), port.number(), frame, poll.rise);
    PollCheck check = new PollCheck(device, poll, 0, draft);
    boolean whole = check.take(ShiftRegister::slot);
    check.report(wasDead);
    return device.finish(draft, whole, poll.number);
  }

  private Frame repeat(Frame like, Poll poll, long frame) {
    return new Frame(
        frame,
        poll.rise,
        poll.sampleTime(poll.bits()),
        poll.number,
        port.number(),
        like.device(),
        like.complete(),
        like.inputs(),
        like.wire(),
        like.notes(),
        like.findings().isEmpty() ? List.of() : findingsAgain(like, poll, frame),
        new LaterCells(poll, like.cells().size()));
  }

  private List<Finding> findingsAgain(Frame like, Poll poll, long frame) {
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : like.findings()) {
      findings.add(new Finding(finding.kind(), poll.rise, frame, port.number(), finding.detail()));
    }
    return findings;
  }
}
