package fcpad.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Several feeds as one, in order of a key; of equals, the earlier feed's item comes first. */
final class Merge<T> implements Feed<T> {
  private final List<Lookahead<T>> feeds = new ArrayList<>();
  private final ToLongFunction<T> key;

  private Merge(List<Feed<T>> feeds, ToLongFunction<T> key) {
    feeds.forEach(feed -> this.feeds.add(new Lookahead<>(feed)));
    this.key = key;
  }

  static <T> Feed<T> of(List<Feed<T>> feeds, ToLongFunction<T> key) {
    return feeds.size() == 1 ? feeds.get(0) : new Merge<>(feeds, key);
  }

  @Override
  public @Nullable T next() {
    Lookahead<T> first = null;
    long least = Long.MAX_VALUE;
    for (Lookahead<T> feed : feeds) {
      T item = feed.peek(0);
      if (item != null && key.applyAsLong(item) < least) {
        first = feed;
        least = key.applyAsLong(item);
      }
    }
    return first == null ? null : first.next();
  }
}
