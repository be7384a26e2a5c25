package fcpad.devices.bus;

import fcpad.devices.Timing;
import fcpad.devices.support.Quantiles;
import fcpad.devices.wire.Cadence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the times that a bus measures on one port. */
public final class Stopwatch {
  /** Spans of time, which are negative only for a margin that was missed. */
  private static final class Spans {
    final Quantiles over = new Quantiles();
    final Quantiles under = new Quantiles();

    long ranked(long rank) {
      return rank < under.count()
          ? -under.ranked(under.count() - 1 - rank)
          : over.ranked(rank - under.count());
    }
  }

  private final Cadence cadence = new Cadence();
  private final Map<String, Spans> spans = new LinkedHashMap<>();

  /** Fixes the order in which times are reported. */
  public void expect(String... names) {
    for (String name : names) {
      spans.put(name, new Spans());
    }
  }

  public void add(String name, long span) {
    Spans of = spans.computeIfAbsent(name, unused -> new Spans());
    (span < 0 ? of.under : of.over).add(Math.abs(span));
  }

  public Cadence cadence() {
    return cadence;
  }

  public List<Timing.Measure> measures() {
    List<Timing.Measure> measures = new ArrayList<>();
    spans.forEach(
        (name, of) -> {
          long count = of.over.count() + of.under.count();
          if (count > 0) {
            measures.add(
                new Timing.Measure(
                    name,
                    count,
                    of.under.count() > 0 ? -of.under.greatest() : of.over.least(),
                    of.ranked(count / 2),
                    of.over.count() > 0 ? of.over.greatest() : -of.under.least()));
          }
        });
    return measures;
  }
}
