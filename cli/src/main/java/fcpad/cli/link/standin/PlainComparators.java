package fcpad.cli.link.standin;

import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/**
 * The methods of {@link Comparator} that fcpad uses. The JDK's own give serializable lambdas, which
 * no class-data archive holds, so Java would generate each at every start.
 */
public final class PlainComparators {
  private PlainComparators() {}

  public static <T, K extends Comparable<K>> Comparator<T> comparing(Function<T, K> key) {
    return (one, other) -> key.apply(one).compareTo(key.apply(other));
  }

  public static <T> Comparator<T> comparingInt(ToIntFunction<T> key) {
    return (one, other) -> Integer.compare(key.applyAsInt(one), key.applyAsInt(other));
  }

  public static <T> Comparator<T> comparingLong(ToLongFunction<T> key) {
    return (one, other) -> Long.compare(key.applyAsLong(one), key.applyAsLong(other));
  }

  public static <T> Comparator<T> comparingDouble(ToDoubleFunction<T> key) {
    return (one, other) -> Double.compare(key.applyAsDouble(one), key.applyAsDouble(other));
  }

  public static <T> Comparator<T> thenComparing(Comparator<T> first, Comparator<T> second) {
    return (one, other) -> {
      int order = first.compare(one, other);
      return order != 0 ? order : second.compare(one, other);
    };
  }

  public static <T, K extends Comparable<K>> Comparator<T> thenComparing(
      Comparator<T> first, Function<T, K> key) {
    return thenComparing(first, comparing(key));
  }

  public static <T> Comparator<T> thenComparingInt(Comparator<T> first, ToIntFunction<T> key) {
    return thenComparing(first, comparingInt(key));
  }
}
