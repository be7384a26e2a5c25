package fcpad.devices.bus.select;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.wire.CleanEdges;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.devices.wire.Waveform;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The segmenter of paged ports: every change of the select lines starts a phase. */
public final class PhaseSegmenter implements Feed<Phase> {
  private final Map<Role, CleanEdges> selects = new EnumMap<>(Role.class);
  private final Map<Role, CleanEdges> data = new EnumMap<>(Role.class);
  private final long skew;
  private final long end;
  private long start;
  private boolean first = true;

  public PhaseSegmenter(Port port, SelectDevice device, Recording recording) {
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
    for (Map.Entry<Role, CleanEdges> select : selects.entrySet()) {
      if (select.getValue().advanceTo(first ? start : start + skew)) {
        high.add(select.getKey());
      }
      next = Math.min(next, select.getValue().next());
    }
    Map<Role, Waveform> traces = new EnumMap<>(Role.class);
    for (Map.Entry<Role, CleanEdges> line : data.entrySet()) {
      traces.put(line.getKey(), new Waveform(line.getValue(), next));
    }
    Phase phase =
        new Phase(
            start, next == Edges.NONE ? end + 1 : next, high, traces, first, next == Edges.NONE);
    start = next;
    first = false;
    return phase;
  }
}
