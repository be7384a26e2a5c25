package fcpad.devices.bus.shift.poll;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.Kind;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Polls, each with the mishaps that would explain how it differs from those around it. */
public final class NeighbouredPolls implements Feed<Poll> {
  /** A slip spoils a poll or a few, and a finger's press lasts longer. */
  private static final int REACH = 4;

  /** With no glitch to count, more skipped bits than this would explain too much. */
  private static final int MOST_UNSEEN_SKIPS = 2;

  /** A TAS can hold every button for a few polls, but not from here to the end. */
  private static final long DEAD = 60 * MS;

  /** A hand presses no more than this just before or after a poll that is all low. */
  private static final int FEW_LOWS = 3;

  private final Port port;
  private final List<Role> serial;

  private final PollSegmenter polls;
  private final PlainPolls shapes;

  /** The poll last given is in the middle, with those before and after it on either side. */
  private final @Nullable Poll[] window = new Poll[2 * REACH + 1];

  private final Map<Role, Long> deadFrom = new EnumMap<>(Role.class);
  private final long firstAnswer;
  private boolean wasSparse;

  public NeighbouredPolls(Port port, Recording recording) {
    this.port = port;
    serial = port.serialLines();
    polls = new PollSegmenter(port, recording);
    shapes = new PlainPolls(port);
    for (int i = 0; i < REACH; i++) {
      slide();
    }
    long lastStrobe = recording.lastEdge(port.line(Role.LATCH).channel());
    for (Role role : serial) {
      CleanEdges line = port.line(role).open(recording.from(lastStrobe - DEAD));
      if (lastStrobe - DEAD > recording.start() && !line.high() && line.next() == Edges.NONE) {
        CleanEdges whole = port.line(role).open(recording);
        whole.advanceTo(lastStrobe);
        deadFrom.put(role, Math.max(recording.start(), whole.last()));
      }
    }
    Edges first = port.line(serial.get(0)).open(recording);
    firstAnswer =
        !first.high() && first.next() - recording.start() > DEAD ? first.next() : Long.MIN_VALUE;
  }

  /** Whether an empty port would give this poll: high, or low where there is no pull-up. */
  public boolean isVacant(Poll poll) {
    return poll.shape().allHigh() || (poll.shape().flat() && poll.end <= firstAnswer);
  }

  @Override
  public @Nullable Poll next() {
    slide();
    Poll poll = window[REACH];
    if (poll != null && poll.trusted() && !isDead(poll) && !isSilent(poll)) {
      compare(poll);
    }
    return poll;
  }

  private void slide() {
    System.arraycopy(window, 1, window, 0, 2 * REACH);
    Poll poll = polls.next();
    if (poll != null) {
      poll.shape(shapes.shapeOf(poll));
    }
    window[2 * REACH] = poll;
  }

  private boolean isDead(Poll poll) {
    if (deadFrom.isEmpty()) {
      return false;
    }
    for (Map.Entry<Role, Long> dead : deadFrom.entrySet()) {
      poll.forgetSticking(dead.getKey(), dead.getValue());
      if (poll.rise >= dead.getValue()) {
        return poll.mishaps.add(
            new Mishap(Kind.STUCK_LINE, dead.getKey(), 0, Map.of(), Mishap.Proof.CERTAIN, false));
      }
    }
    return false;
  }

  private boolean isSilent(Poll poll) {
    if (!isFlatLow(poll)) {
      wasSparse = poll.shape().lows() <= FEW_LOWS;
      return false;
    }
    boolean certain = wasSparse || poll.end <= firstAnswer;
    for (int i = 2 * REACH; i > REACH; i--) {
      Poll later = window[i];
      if (later != null && !isFlatLow(later)) {
        certain =
            later.shape().lows() <= FEW_LOWS
                && (wasSparse || poll.number == 0 || poll.end <= firstAnswer);
      }
    }
    return poll.mishaps.add(
        new Mishap(
            Kind.NO_RESPONSE,
            serial.get(0),
            0,
            Map.of(),
            Mishap.Proof.of(certain && poll.bits() >= Byte.SIZE),
            false));
  }

  private boolean isFlatLow(Poll poll) {
    return poll.shape().flat()
        && poll.shape().tail() > 0
        && serial.stream().noneMatch(line -> poll.trace(line).at(poll.fall));
  }

  private void compare(Poll poll) {
    List<Integer> glitched = Slips.glitchedBits(poll);
    boolean disturbed =
        port.clocking().slips()
            || !glitched.isEmpty()
            || !poll.trace(Role.LATCH).glitches().isEmpty();
    boolean mayHaveSlipped = disturbed || showsSlips(poll.shape());
    for (int step = 1; mayHaveSlipped && step <= 2 * REACH; step++) {
      // The nearest first, on either side in turn.
      Poll other = window[REACH + (step % 2 == 0 ? step / 2 : -(step + 1) / 2)];
      if (other != null && (disturbed || movesTail(poll.shape(), other.shape()))) {
        compare(poll, other, glitched);
      }
    }
    Poll before = window[REACH - 1];
    Poll after = window[REACH + 1];
    if (poll.shape().tail() == 0
        && before != null
        && after != null
        && before.shape().tail() > 0
        && after.shape().tail() > 0) {
      poll.mishaps.add(
          new Mishap(
              Kind.MISSED_CLOCK,
              serial.get(0),
              poll.bits(),
              replies(poll),
              Mishap.Proof.TAIL_ONLY,
              false));
    }
    if (!glitched.isEmpty() && poll.shape().tail() > glitched.size()) {
      Map<Role, SerialReply> meant = new EnumMap<>(Role.class);
      serial.forEach(line -> meant.put(line, Slips.restored(poll.sent(line), glitched)));
      poll.mishaps.add(
          new Mishap(
              Kind.DOUBLE_SHIFT,
              Role.CLOCK,
              glitched.get(0),
              meant,
              Mishap.Proof.of(port.clocking().obeysGlitches()),
              true));
    }
  }

  /** Within one byte, a tail that comes early is just the last button. */
  private boolean showsSlips(PollShape shape) {
    return shape.bits() > Byte.SIZE || shape.tail() == 0 || serial.size() > 1;
  }

  /** A slip moves the tail. */
  private boolean movesTail(PollShape one, PollShape other) {
    return serial.size() > 1 ? !one.columns().equals(other.columns()) : one.tail() != other.tail();
  }

  private void compare(Poll poll, Poll other, List<Integer> glitched) {
    String columns = poll.shape().columns();
    String meant = other.shape().columns();
    if (meant.equals(columns)
        || meant.length() != columns.length()
        || other.shape().row() != poll.shape().row()) {
      return;
    }
    int bit = Slips.divergence(columns, meant);
    boolean recurs = port.clocking().slips() && isOutnumbered(poll, meant);
    if (Slips.missesClock(columns, meant)) {
      suspect(
          poll,
          new Mishap(
              Kind.MISSED_CLOCK,
              serial.get(0),
              bit,
              replies(other),
              Mishap.Proof.of(recurs),
              false));
    }
    if (Slips.skipsBits(columns, meant, Math.max(MOST_UNSEEN_SKIPS, glitched.size()))) {
      boolean onGlitch = !glitched.isEmpty() && glitched.get(0) <= bit;
      boolean certain =
          onGlitch && port.clocking().obeysGlitches() && Slips.glitchedBits(other).isEmpty();
      suspect(
          poll,
          new Mishap(
              Kind.DOUBLE_SHIFT,
              onGlitch ? Role.CLOCK : serial.get(0),
              onGlitch ? glitched.get(0) : bit,
              replies(other),
              Mishap.Proof.of(certain || recurs),
              onGlitch));
    }
    for (long glitch : poll.trace(Role.LATCH).glitches()) {
      int reloaded = Slips.bitAfter(poll, glitch);
      if (Slips.reloadsAt(columns, meant, reloaded)) {
        suspect(
            poll,
            new Mishap(
                Kind.UNCLOCKED_CHANGE,
                Role.LATCH,
                reloaded,
                replies(other),
                Mishap.Proof.MENDS,
                true));
      }
    }
  }

  private Map<Role, SerialReply> replies(Poll poll) {
    Map<Role, SerialReply> replies = new EnumMap<>(Role.class);
    serial.forEach(line -> replies.put(line, poll.sent(line)));
    return replies;
  }

  /** What a glitch set off is the likelier, and so comes first. */
  private static void suspect(Poll poll, Mishap mishap) {
    if (!poll.mishaps.contains(mishap)) {
      poll.mishaps.add(mishap.line() == Role.LATCH ? 0 : poll.mishaps.size(), mishap);
    }
  }

  /** Whether another reply stands on both sides of this one, and more often. */
  private boolean isOutnumbered(Poll poll, String other) {
    int before = 0;
    int after = 0;
    int same = 0;
    for (int i = 0; i < window.length; i++) {
      Poll each = window[i];
      String columns = each == null ? "" : each.shape().columns();
      same += columns.equals(poll.shape().columns()) ? 1 : 0;
      before += i < REACH && columns.equals(other) ? 1 : 0;
      after += i > REACH && columns.equals(other) ? 1 : 0;
    }
    return before > 0 && after > 0 && before + after > same;
  }
}
