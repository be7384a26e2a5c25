package fcpad.devices.bus.shift.poll;

import static fcpad.formats.Time.MS;

import fcpad.devices.Feed;
import fcpad.devices.Kind;
import fcpad.devices.support.Lookahead;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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

  private record Seen(Poll poll, String columns, int row) {}

  private final Port port;
  private final List<Role> serial;
  private final Lookahead<Seen> ahead;
  private final Deque<Seen> behind = new ArrayDeque<>();
  private final Map<Role, Long> deadFrom = new EnumMap<>(Role.class);
  private final long firstAnswer;
  private boolean wasSparse;

  public NeighbouredPolls(Port port, Recording recording) {
    this.port = port;
    serial = port.serialLines();
    PollSegmenter polls = new PollSegmenter(port, recording);
    ahead =
        new Lookahead<>(
            () -> {
              Poll poll = polls.next();
              return poll == null ? null : new Seen(poll, Slips.columns(poll), poll.row());
            });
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
    for (Role line : serial) {
      if (poll.trace(line).size() > 0
          || !(poll.sent(line).isAll(true) || poll.end <= firstAnswer)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Poll next() {
    Seen seen = ahead.next();
    if (seen == null) {
      return null;
    }
    if (seen.poll().trusted() && !isSilent(seen)) {
      compare(seen);
    }
    behind.addFirst(seen);
    if (behind.size() > REACH) {
      behind.removeLast();
    }
    return seen.poll();
  }

  private boolean isSilent(Seen seen) {
    Poll poll = seen.poll();
    for (Map.Entry<Role, Long> dead : deadFrom.entrySet()) {
      poll.forgetSticking(dead.getKey(), dead.getValue());
      if (poll.rise >= dead.getValue()) {
        return poll.mishaps.add(
            new Mishap(Kind.STUCK_LINE, dead.getKey(), 0, Map.of(), Mishap.Proof.CERTAIN, false));
      }
    }
    if (!isFlatLow(poll)) {
      wasSparse = isSparse(poll);
      return false;
    }
    boolean certain = wasSparse || poll.end <= firstAnswer;
    for (int i = REACH - 1; i >= 0; i--) {
      Seen later = ahead.peek(i);
      certain =
          later == null || isFlatLow(later.poll())
              ? certain
              : isSparse(later.poll())
                  && (wasSparse || poll.number == 0 || poll.end <= firstAnswer);
    }
    return poll.mishaps.add(
        new Mishap(
            Kind.NO_RESPONSE,
            serial.get(0),
            0,
            Map.of(),
            Mishap.Proof.of(certain && poll.bits() >= 8),
            false));
  }

  private boolean isFlatLow(Poll poll) {
    for (Role line : serial) {
      Waveform trace = poll.trace(line);
      if (trace.at(poll.fall) || trace.upTo(poll.sampleTime(poll.bits())) > 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isSparse(Poll poll) {
    SerialReply reply = poll.sent(serial.get(0));
    int lows = 0;
    for (int bit = 0; bit < Math.min(8, poll.bits()); bit++) {
      lows += reply.high(bit) ? 0 : 1;
    }
    return lows <= FEW_LOWS;
  }

  private void compare(Seen seen) {
    List<Integer> glitched = Slips.glitchedBits(seen.poll());
    boolean obeys = port.clocking().obeysGlitches() && !glitched.isEmpty();
    List<String> tried = new ArrayList<>(0);
    for (Seen other : behind) {
      compare(seen, other, glitched, tried);
    }
    for (int i = 0; i < REACH; i++) {
      Seen other = ahead.peek(i);
      if (other != null) {
        compare(seen, other, glitched, tried);
      }
    }
    if (hasLateTail(seen)) {
      seen.poll()
          .mishaps
          .add(
              new Mishap(
                  Kind.MISSED_CLOCK,
                  serial.get(0),
                  seen.poll().bits(),
                  replies(seen),
                  Mishap.Proof.TAIL_ONLY,
                  false));
    }
    if (!glitched.isEmpty()
        && seen.poll().sent(serial.get(0)).levels().endsWith("L".repeat(glitched.size() + 1))) {
      Map<Role, SerialReply> meant = new EnumMap<>(Role.class);
      serial.forEach(line -> meant.put(line, Slips.restored(seen.poll().sent(line), glitched)));

      seen.poll()
          .mishaps
          .add(
              new Mishap(
                  Kind.DOUBLE_SHIFT,
                  Role.CLOCK,
                  glitched.get(0),
                  meant,
                  Mishap.Proof.of(obeys),
                  true));
    }
  }

  private void compare(Seen seen, Seen other, List<Integer> glitched, List<String> tried) {
    String columns = seen.columns();
    String meant = other.columns();
    if (meant.equals(columns)
        || meant.length() != columns.length()
        || other.row() != seen.row()
        || tried.contains(meant)) {
      return;
    }
    tried.add(meant);
    Poll poll = seen.poll();
    int bit = Slips.divergence(columns, meant);
    if (Slips.missesClock(columns, meant)) {
      poll.mishaps.add(
          new Mishap(
              Kind.MISSED_CLOCK, serial.get(0), bit, replies(other), Mishap.Proof.MENDS, false));
    }
    if (Slips.skipsBits(columns, meant, Math.max(MOST_UNSEEN_SKIPS, glitched.size()))) {
      boolean onGlitch = !glitched.isEmpty() && glitched.get(0) <= bit;
      boolean certain =
          onGlitch && port.clocking().obeysGlitches() && Slips.glitchedBits(other.poll()).isEmpty();
      poll.mishaps.add(
          new Mishap(
              Kind.DOUBLE_SHIFT,
              onGlitch ? Role.CLOCK : serial.get(0),
              onGlitch ? glitched.get(0) : bit,
              replies(other),
              Mishap.Proof.of(certain),
              onGlitch));
    }
    for (long glitch : poll.trace(Role.LATCH).glitches()) {
      int reloaded = Slips.bitAfter(poll, glitch);
      if (Slips.reloadsAt(columns, meant, reloaded)) {
        poll.mishaps.add(
            0,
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

  /** Whether the line ends high, where in the polls on either side it ends low. */
  private boolean hasLateTail(Seen seen) {
    Seen before = behind.peekFirst();
    Seen after = ahead.peek(0);
    return before != null && after != null && !endsLow(seen) && endsLow(before) && endsLow(after);
  }

  private boolean endsLow(Seen seen) {
    return seen.poll().sent(serial.get(0)).levels().endsWith("L");
  }

  private Map<Role, SerialReply> replies(Seen seen) {
    Map<Role, SerialReply> replies = new EnumMap<>(Role.class);
    serial.forEach(line -> replies.put(line, seen.poll().sent(line)));
    return replies;
  }
}
