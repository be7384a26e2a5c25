package fcpad.devices.support;

import fcpad.devices.Feed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A feed that can be seen into. */
public final class Lookahead<T> implements Feed<T> {
  private final Feed<T> feed;
  private final List<T> later = new ArrayList<>();
  private @Nullable T first;
  private boolean ended;

  public Lookahead(Feed<T> feed) {
    this.feed = feed;
  }

  /** The item {@code ahead} places after the next, or null if the feed ends before it. */
  public @Nullable T peek(int ahead) {
    first = first == null ? fetch() : first;
    return ahead == 0 ? first : beyondFirst(ahead - 1);
  }

  private @Nullable T beyondFirst(int place) {
    while (later.size() <= place && !ended) {
      T item = fetch();
      if (item != null) {
        later.add(item);
      }
    }
    return place < later.size() ? later.get(place) : null;
  }

  private @Nullable T fetch() {
    T item = ended ? null : feed.next();
    ended = item == null;
    return item;
  }

  @Override
  public @Nullable T next() {
    T item = peek(0);
    first = later.isEmpty() ? null : later.remove(0);
    return item;
  }
}
