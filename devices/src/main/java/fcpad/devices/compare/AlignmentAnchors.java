package fcpad.devices.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stretches of varied input that the expected run has only once, and so can place the other. */
final class AlignmentAnchors {
  record Anchor(int seen, int expected) {}

  /** In changes of the buttons, each with how long it was held. */
  private static final int LENGTH = 12;

  private static final int REPEATED = -1;

  private final StateTable states;
  private final StateSequence seen;
  private final StateSequence expected;
  private @Nullable Deque<Anchor> anchors;

  AlignmentAnchors(StateTable states, StateSequence seen, StateSequence expected) {
    this.states = states;
    this.seen = seen;
    this.expected = expected;
  }

  /** The first that lies beyond both positions, which must not go back. */
  @Nullable Anchor after(int inSeen, int inExpected) {
    if (anchors == null) {
      Map<Long, Integer> index = new HashMap<>();
      stretches(expected, (hash, start) -> index.merge(hash, start, (one, other) -> REPEATED));
      Deque<Anchor> found = new ArrayDeque<>();
      stretches(
          seen,
          (hash, start) -> {
            if (index.getOrDefault(hash, REPEATED) != REPEATED) {
              found.add(new Anchor(start, requireNonNull(index.get(hash))));
            }
          });
      anchors = found;
    }
    while (!anchors.isEmpty()
        && (anchors.getFirst().seen() < inSeen
            || anchors.getFirst().expected() < inExpected
            || anchors.getFirst().equals(new Anchor(inSeen, inExpected)))) {
      anchors.removeFirst();
    }
    return anchors.peekFirst();
  }

  private void stretches(StateSequence run, BiConsumer<Long, Integer> each) {
    int[] starts =
        IntStream.range(1, run.size())
            .filter(i -> states.hash(run.state(i)) != states.hash(run.state(i - 1)))
            .toArray();
    for (int first = 0; first + LENGTH < starts.length; first++) {
      long hash = 0;
      for (int i = first; i < first + LENGTH; i++) {
        hash =
            (hash * 0x9e3779b97f4a7c15L + states.hash(run.state(starts[i]))) * 0x9e3779b97f4a7c15L
                + starts[i + 1]
                - starts[i];
      }
      each.accept(hash, starts[first]);
    }
  }
}
