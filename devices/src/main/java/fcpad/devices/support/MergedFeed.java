package fcpad.devices.support;

import fcpad.devices.Feed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Several feeds as one, in order of a key; of equals, the earlier feed's item comes first. */
public final class MergedFeed<T> implements Feed<T> {
  private final List<Lookahead<T>> feeds = new ArrayList<>();
  private final ToLongFunction<T> key;

  private MergedFeed(List<Feed<T>> feeds, ToLongFunction<T> key) {
    feeds.forEach(feed -> this.feeds.add(new Lookahead<>(feed)));
    this.key = key;
  }

  public static <T> Feed<T> of(List<Feed<T>> feeds, ToLongFunction<T> key) {
    return feeds.size() == 1 ? feeds.get(0) : new MergedFeed<>(feeds, key);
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
