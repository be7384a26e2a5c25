package fcpad.devices.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The fewest changed, missing and extra frames that turn one run into another, by Ukkonen's method.
 * Where they differ too much for that, it resumes from a stretch that both have, or else goes on
 * greedily, so that the time stays in proportion to the length.
 */
final class Alignment {
  enum Type {
    CHANGED,
    MISSING,
    EXTRA
  }

  /** {@code seen} and {@code expected} are where it starts in each run. */
  record Edit(Type type, int seen, int expected, int length) {}

  private static final int MOST_EDITS = 200;
  private static final int UNREACHED = Integer.MIN_VALUE / 2;

  private final StateTable states;
  private final StateSequence seen;
  private final StateSequence expected;
  private final AlignmentAnchors anchors;

  /** Whether a path must reach the end of both runs, or may leave the rest of one as a tail. */
  private final boolean closed;

  private final List<Edit> edits = new ArrayList<>();

  /** For each number of edits and each diagonal, how far into {@code seen} it gets. */
  private final int[][] reach = new int[MOST_EDITS + 1][2 * MOST_EDITS + 5];

  private int atSeen;
  private int atExpected;

  private Alignment(StateTable states, StateSequence seen, StateSequence expected, boolean closed) {
    this.closed = closed;
    this.states = states;
    this.seen = seen;
    this.expected = expected;
    anchors = new AlignmentAnchors(states, seen, expected);
  }

  static List<Edit> of(StateTable states, StateSequence seen, StateSequence expected) {
    List<Edit> open = new Alignment(states, seen, expected, false).align();
    if (open.size() < 2 || open.size() > MOST_EDITS) {
      return open;
    }
    // A short tail may be only the echo of a gap near the end.
    Edit last = open.get(open.size() - 1);
    if (last.type() == Type.CHANGED || last.length() > MOST_EDITS / 2) {
      return open;
    }
    List<Edit> closed = new Alignment(states, seen, expected, true).align();
    return closed.size() < open.size() ? closed : open;
  }

  private List<Edit> align() {
    while (atSeen < seen.size() && atExpected < expected.size()) {
      advance();
    }
    bridge(seen.size(), expected.size());
    return joined();
  }

  private boolean match(int inSeen, int inExpected) {
    return states.match(seen.state(inSeen), expected.state(inExpected));
  }

  private int slide(int from, int shift) {
    int at = from;
    while (at < seen.size() && at + shift < expected.size() && match(at, at + shift)) {
      at++;
    }
    return at;
  }

  private void advance() {
    int shift = atExpected - atSeen;
    atSeen = slide(atSeen, shift);
    atExpected = atSeen + shift;
    int best = 0;
    for (int count = 0; count <= MOST_EDITS; count++) {
      Arrays.fill(reach[count], column(-count - 2), column(count + 2) + 1, UNREACHED);
      boolean ends = false;
      best = 0;
      for (int step = 0; step <= 2 * count; step++) {
        int diagonal = step % 2 == 0 ? -step / 2 : (step + 1) / 2;
        int start = count == 0 ? atSeen : start(count, diagonal, lastEdit(count, diagonal));
        int far = start < 0 ? UNREACHED : slide(start, shift + diagonal);
        reach[count][column(diagonal)] = far;
        boolean ended = isEnd(far, far + shift + diagonal);
        if ((ended && !ends)
            || (ended == ends && 2L * far + diagonal > 2L * reach[count][column(best)] + best)) {
          best = diagonal;
          ends = ended;
        }
      }
      if (ends) {
        keep(count, best);
        return;
      }
    }
    AlignmentAnchors.Anchor anchor = anchors.after(atSeen, atExpected);
    if (anchor != null
        && (Math.abs(anchor.expected() - anchor.seen() - shift) > MOST_EDITS / 2
            || anchor.seen() > reach[MOST_EDITS][column(best)])) {
      jumpTo(anchor);
    } else {
      keep(MOST_EDITS, best);
    }
  }

  private boolean isEnd(int inSeen, int inExpected) {
    return closed
        ? inSeen == seen.size() && inExpected == expected.size()
        : inSeen == seen.size() || inExpected == expected.size();
  }

  private static int column(int diagonal) {
    return diagonal + MOST_EDITS + 2;
  }

  /** Where an edit of this type leaves a path on the diagonal; negative if none can. */
  private int start(int count, int diagonal, Type type) {
    int from =
        reach[count - 1][
            column(diagonal + (type == Type.MISSING ? -1 : type == Type.EXTRA ? 1 : 0))];
    int start = from + (type == Type.MISSING ? 0 : 1);
    return start > seen.size() || start + atExpected - atSeen + diagonal > expected.size()
        ? UNREACHED
        : start;
  }

  private Type lastEdit(int count, int diagonal) {
    Type best =
        start(count, diagonal, Type.MISSING) > start(count, diagonal, Type.CHANGED)
            ? Type.MISSING
            : Type.CHANGED;
    return start(count, diagonal, Type.EXTRA) > start(count, diagonal, best) ? Type.EXTRA : best;
  }

  private void keep(int count, int end) {
    int shift = atExpected - atSeen;
    Deque<Edit> path = new ArrayDeque<>();
    for (int left = count, diagonal = end; left > 0; left--) {
      Type type = lastEdit(left, diagonal);
      diagonal += type == Type.MISSING ? -1 : type == Type.EXTRA ? 1 : 0;
      int at = reach[left - 1][column(diagonal)];
      path.addFirst(new Edit(type, at, at + shift + diagonal, 1));
    }
    edits.addAll(path);
    atSeen = reach[count][column(end)];
    atExpected = atSeen + shift + end;
  }

  private void jumpTo(AlignmentAnchors.Anchor anchor) {
    int back = 0;
    while (anchor.seen() - back > atSeen
        && anchor.expected() - back > atExpected
        && match(anchor.seen() - back - 1, anchor.expected() - back - 1)) {
      back++;
    }
    bridge(anchor.seen() - back, anchor.expected() - back);
  }

  /** Pairs frames off one to one as far as both go; the rest are missing or extra. */
  private void bridge(int toSeen, int toExpected) {
    for (; atSeen < toSeen && atExpected < toExpected; atSeen++, atExpected++) {
      if (!match(atSeen, atExpected)) {
        edits.add(new Edit(Type.CHANGED, atSeen, atExpected, 1));
      }
    }
    if (atSeen < toSeen || atExpected < toExpected) {
      edits.add(
          new Edit(
              atSeen < toSeen ? Type.EXTRA : Type.MISSING,
              atSeen,
              atExpected,
              toSeen - atSeen + toExpected - atExpected));
    }
    atSeen = toSeen;
    atExpected = toExpected;
  }

  /**
   * Idle frames match by chance inside one long gap, and so split it; this puts it together again.
   */
  private List<Edit> joined() {
    Deque<Edit> joined = new ArrayDeque<>();
    for (int i = edits.size() - 1; i >= 0; i--) {
      Edit edit = edits.get(i);
      Edit later = joined.peekFirst();
      if (later != null
          && later.type() == edit.type()
          && edit.type() != Type.CHANGED
          && movesBack(later, edit)) {
        edit =
            new Edit(
                edit.type(),
                edit.seen(),
                edit.expected(),
                edit.length() + joined.removeFirst().length());
      }
      joined.addFirst(edit);
    }
    return List.copyOf(joined);
  }

  private boolean movesBack(Edit later, Edit to) {
    int gap = to.length() + later.length();
    boolean missing = to.type() == Type.MISSING;
    int between = missing ? later.seen() - to.seen() : later.expected() - to.expected();
    for (int i = 0; i < between; i++) {
      if (!match(to.seen() + i + (missing ? 0 : gap), to.expected() + i + (missing ? gap : 0))) {
        return false;
      }
    }
    return true;
  }
}
