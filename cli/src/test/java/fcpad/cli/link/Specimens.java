package fcpad.cli.link;

import fcpad.formats.io.Inline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Each kind of lambda, method reference, record component and comparator. */
public final class Specimens {
  private record Every(
      boolean z, char c, byte b, short s, int i, long j, float f, double d, String text) {}

  private record Empty() {}

  private interface Adder {
    int base();

    default LongUnaryOperator adding(double more) {
      return value -> value + base() + (long) more;
    }
  }

  private final class Inner {
    Supplier<String> outer(long number) {
      return () -> name + number;
    }
  }

  private final String name;

  private Specimens(String name) {
    this.name = name;
  }

  @Inline
  private static long twice(long value) {
    return 2 * value;
  }

  private static Every every(double d, String text) {
    return new Every(true, 'c', (byte) -1, (short) -2, 3, 1L << 40, 0.5f, d, text);
  }

  public static Supplier<String> lambda() {
    return () -> "constant";
  }

  public static List<Object> results() {
    Function<String, Specimens> constructor = Specimens::new;
    Function<Integer, Object> unboxedAndWidened = Specimens::twice;
    Function<Character, Long> character = Specimens::twice;
    ToDoubleFunction<String> widenedResult = String::length;
    ToLongFunction<List<Integer>> genericResult = list -> list.get(0);
    IntFunction<Object> boxed = Objects::toString;
    IntFunction<int[]> array = int[]::new;
    BiFunction<List<String>, Integer, String> onInterface = List::get;
    IntSupplier boundGeneric = List.of(7).iterator()::next;
    List<String> sink = new ArrayList<>();
    Consumer<String> resultDropped = sink::add;
    resultDropped.accept("kept");
    Adder adder = () -> 10;
    return List.of(
        lambda().get(),
        constructor.apply("outer").new Inner().outer(5).get(),
        unboxedAndWidened.apply(-4),
        character.apply('A'),
        widenedResult.applyAsDouble("four"),
        genericResult.applyAsLong(List.of(6)),
        boxed.apply(8),
        array.apply(3).length,
        onInterface.apply(List.of("a", "b"), 1),
        boundGeneric.getAsInt(),
        sink,
        adder.adding(2.5).applyAsLong(1),
        every(1, "a").hashCode(),
        every(1, null).hashCode(),
        every(1, "a").equals(every(1, "a")),
        every(1, "a").equals(every(1, null)),
        every(Double.NaN, null).equals(every(Double.NaN, null)),
        every(0.0, "a").equals(every(-0.0, "a")),
        List.<Object>of(new Empty()).contains(every(1, "a")),
        new Empty().equals(new Empty()),
        every(1, "a").toString(),
        sorted(Comparator.comparing(word -> word.substring(1))),
        sorted(Comparator.comparingInt(word -> word.length() < 3 ? Integer.MIN_VALUE : 1)),
        sorted(Comparator.comparingLong(word -> (long) word.length() << 32)),
        sorted(Comparator.comparingDouble(word -> word.length() < 3 ? Double.NaN : -0.0)),
        sorted(shorterFirst().thenComparing(Comparator.<String>reverseOrder())),
        sorted(shorterFirst().thenComparing(word -> word.substring(1))),
        sorted(shorterFirst().thenComparingInt(word -> -word.charAt(0))),
        sorted(shorterFirst().thenComparingLong(word -> word.charAt(0)).reversed()));
  }

  public static Comparator<String> shorterFirst() {
    return Comparator.comparingInt(String::length);
  }

  private static List<String> sorted(Comparator<String> order) {
    return Stream.of("Left", "Up", "Start", "Down", "TL", "Right").sorted(order).toList();
  }
}
