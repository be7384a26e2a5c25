package fcpad.devices.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LookaheadTest {
  /** A move of -1 takes an item, and any other looks so far ahead. */
  @Property(seed = "1", tries = 200)
  void givesEachItemOnceAndFetchesNoMoreThanItMust(
      @ForAll @IntRange(max = 12) int length,
      @ForAll List<@IntRange(min = -1, max = 3) Integer> moves) {
    AtomicInteger fetches = new AtomicInteger();
    Lookahead<Integer> feed =
        new Lookahead<>(() -> fetches.getAndIncrement() < length ? fetches.get() - 1 : null);
    int taken = 0;
    int furthest = 0;
    for (int move : moves) {
      int wanted = move < 0 ? taken++ : taken + move;
      assertThat(move < 0 ? feed.next() : feed.peek(move))
          .isEqualTo(wanted < length ? wanted : null);
      furthest = Math.max(furthest, Math.min(wanted, length));
      assertThat(fetches).hasValue(furthest + 1);
    }
  }
}
