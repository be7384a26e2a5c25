package fcpad.devices.learn;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells whether a level only repeats others, in other rows or phases of the same scan. */
record PageLikeness(Transcript transcript) {
  /** A finger that lands between two rows of one scan makes them differ, but seldom. */
  private static final int READINGS_FOR_EACH_SLIP = 3;

  /** Whether a place is at level {@code active} just when any of the others is. */
  boolean follows(int place, List<Integer> others, boolean active) {
    IntPredicate own = state -> transcript.isHigh(state, place) == active;
    IntPredicate theirs =
        state -> others.stream().anyMatch(other -> transcript.isHigh(state, other) == active);
    IntPredicate differs = state -> own.test(state) != theirs.test(state);
    long agreeing =
        Math.min(
            transcript.readings(own.and(theirs)), transcript.readings(own.or(theirs).negate()));
    return transcript.readings(differs.and(state -> transcript.readings(state) > 1)) == 0
        && READINGS_FOR_EACH_SLIP * transcript.readings(differs) <= agreeing + 1;
  }

  /** Whether two rows or phases carry just the same. */
  boolean areAlike(int page, int other) {
    List<Integer> own = placesOf(page);
    List<Integer> theirs = placesOf(other);
    return own.size() == theirs.size()
        && IntStream.range(0, own.size())
            .allMatch(index -> follows(own.get(index), List.of(theirs.get(index)), true));
  }

  private List<Integer> placesOf(int page) {
    List<Place> places = transcript.places();
    return IntStream.range(0, places.size())
        .filter(place -> places.get(place).page() == page)
        .boxed()
        .toList();
  }
}
