package fcpad.devices.support;

import fcpad.devices.Feed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A feed that can be seen into. */
public final class Lookahead<T> implements Feed<T> {
  private final Feed<T> feed;
  private final List<T> waiting = new ArrayList<>();
  private boolean ended;

  public Lookahead(Feed<T> feed) {
    this.feed = feed;
  }

  /** The item {@code ahead} places after the next, or null if the feed ends before it. */
  public @Nullable T peek(int ahead) {
    while (waiting.size() <= ahead && !ended) {
      T item = feed.next();
      if (item == null) {
        ended = true;
      } else {
        waiting.add(item);
      }
    }
    return ahead < waiting.size() ? waiting.get(ahead) : null;
  }

  @Override
  public @Nullable T next() {
    return peek(0) == null ? null : waiting.remove(0);
  }
}
