package fcpad.devices.bus.select.find;

import fcpad.devices.bus.select.SelectDevice;
import fcpad.devices.wire.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the placing of the data lines that suits a device best, and which pins stay a guess. */
final class PinFitter {
  /** Placings whose evidence differs by less than this, in bits, are not told apart. */
  static final double TIE = 0.5;

  private final PinScorer scorer;
  private final SelectDevice device;
  private final List<List<Integer>> choices;
  private final Map<List<Integer>, PinFit> priced = new HashMap<>();

  /** {@code choices} has, for each data line, the candidates that it may be; -1 is none. */
  PinFitter(PinScorer scorer, SelectDevice device, List<List<Integer>> choices) {
    this.scorer = scorer;
    this.device = device;
    this.choices = choices;
  }

  PinFit price(List<Integer> picked) {
    return priced.computeIfAbsent(picked, key -> scorer.price(device, key));
  }

  /** Starts from probe order, or from what suited another device, and moves pins while it helps. */
  PinFit best(@Nullable PinFit other) {
    PinFit best = price(other != null ? other.picked() : inOrder(0));
    best = cheaper(best, price(inOrder(0)));
    int most = choices.stream().mapToInt(List::size).max().orElse(0);
    for (int skipped = 0; skipped + choices.size() < most; skipped++) {
      best = cheaper(best, price(inOrder(skipped)));
    }
    for (PinFit from = null; !best.equals(from); ) {
      from = best;
      for (List<Integer> moved : moves(from.picked())) {
        best = cheaper(best, price(moved));
      }
    }
    return best;
  }

  /** Two pins may have to move together before a marker shows. */
  PinFit escape(PinFit stuck) {
    PinFit best = stuck;
    for (List<Integer> once : exchanges(stuck.picked())) {
      for (List<Integer> twice : exchanges(once)) {
        best = cheaper(best, price(twice));
      }
    }
    return best.equals(stuck) ? stuck : best(best);
  }

  private static PinFit cheaper(PinFit one, PinFit other) {
    return other.cost() < one.cost() ? other : one;
  }

  /**
   * Each pin in turn takes the first channel left, once {@code skipped} unnamed ones are passed.
   */
  private List<Integer> inOrder(int skipped) {
    List<Integer> picked = new ArrayList<>(Collections.nCopies(choices.size(), -1));
    List<Role> data = device.table().data();
    for (Role role : EnumSet.copyOf(data)) {
      List<Integer> open = choices.get(data.indexOf(role));
      for (int index = open.contains(-1) ? skipped : 0; index < open.size(); index++) {
        if (!picked.contains(open.get(index))) {
          picked.set(data.indexOf(role), open.get(index));
          break;
        }
      }
    }
    return picked;
  }

  private List<List<Integer>> moves(List<Integer> picked) {
    List<List<Integer>> moves = exchanges(picked);
    for (int line = 0; line < picked.size(); line++) {
      for (int candidate : choices.get(line)) {
        if (candidate < 0 ? picked.get(line) >= 0 : !picked.contains(candidate)) {
          List<Integer> moved = new ArrayList<>(picked);
          moved.set(line, candidate);
          moves.add(moved);
        }
      }
    }
    return moves;
  }

  private List<List<Integer>> exchanges(List<Integer> picked) {
    List<List<Integer>> exchanges = new ArrayList<>();
    for (int one = 0; one < picked.size(); one++) {
      for (int other = one + 1; other < picked.size(); other++) {
        List<Integer> exchanged = exchanged(picked, one, other);
        if (exchanged != null) {
          exchanges.add(exchanged);
        }
      }
    }
    return exchanges;
  }

  private @Nullable List<Integer> exchanged(List<Integer> picked, int one, int other) {
    if (picked.get(one).equals(picked.get(other))
        || !choices.get(one).contains(picked.get(other))
        || !choices.get(other).contains(picked.get(one))) {
      return null;
    }
    List<Integer> exchanged = new ArrayList<>(picked);
    Collections.swap(exchanged, one, other);
    return exchanged;
  }

  /** The groups of data lines that can change places and fit as well. */
  List<List<Role>> ties(PinFit fit) {
    List<Role> data = device.table().data();
    int[] group = IntStream.range(0, data.size()).toArray();
    for (int one = 0; one < data.size(); one++) {
      for (int other = one + 1; other < data.size(); other++) {
        List<Integer> exchanged = exchanged(fit.picked(), one, other);
        if (exchanged != null && price(exchanged).evidence() < fit.evidence() + TIE) {
          int from = group[other];
          int to = group[one];
          Arrays.setAll(group, line -> group[line] == from ? to : group[line]);
        }
      }
    }
    Map<Integer, List<Role>> groups = new TreeMap<>();
    for (Role role : EnumSet.copyOf(data)) {
      groups.computeIfAbsent(group[data.indexOf(role)], key -> new ArrayList<>()).add(role);
    }
    return groups.values().stream().filter(roles -> roles.size() > 1).toList();
  }
}
