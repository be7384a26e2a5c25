package fcpad.devices;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The segmenter of paged ports: every change of the select lines starts a phase. */
final class Phases implements Feed<Phase> {
  private final Map<Role, Filter> selects = new EnumMap<>(Role.class);
  private final Map<Role, Filter> data = new EnumMap<>(Role.class);
  private final long skew;
  private final long end;
  private long start;
  private boolean first = true;

  Phases(Port port, Paged device, Recording recording) {
    port.only(device.uses())
        .lines()
        .forEach(
            (role, line) ->
                (device.selects().contains(role) ? selects : data).put(role, line.open(recording)));
    // Lines that one write changes can still be seen a sample apart.
    skew = port.timed() && selects.size() > 1 ? Math.max(100 * NS, Math.min(port.sample(), US)) : 0;
    start = recording.start();
    end = recording.end();
  }

  @Override
  public @Nullable Phase next() {
    if (start == Edges.NONE) {
      return null;
    }
    Set<Role> high = EnumSet.noneOf(Role.class);
    long next = Edges.NONE;
    for (Map.Entry<Role, Filter> select : selects.entrySet()) {
      if (select.getValue().advanceTo(first ? start : start + skew)) {
        high.add(select.getKey());
      }
      next = Math.min(next, select.getValue().next());
    }
    Map<Role, Trace> traces = new EnumMap<>(Role.class);
    for (Map.Entry<Role, Filter> line : data.entrySet()) {
      traces.put(line.getKey(), new Trace(line.getValue(), next));
    }
    Phase phase =
        new Phase(
            start, next == Edges.NONE ? end + 1 : next, high, traces, first, next == Edges.NONE);
    start = next;
    first = false;
    return phase;
  }
}
