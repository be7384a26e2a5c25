package fcpad.devices.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

public final class Lists {
  private Lists() {}

  @SafeVarargs
  public static <T> List<T> join(List<T>... parts) {
    List<T> joined = new ArrayList<>();
    for (List<T> part : parts) {
      joined.addAll(part);
    }
    return joined;
  }

  /** For the catalog's tables: a first stream costs 10 ms, and every command would wait. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> mapping) {
    List<R> mapped = new ArrayList<>();
    for (T item : items) {
      mapped.add(mapping.apply(item));
    }
    return List.copyOf(mapped);
  }
}
