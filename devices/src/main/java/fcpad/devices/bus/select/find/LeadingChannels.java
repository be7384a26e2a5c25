package fcpad.devices.bus.select.find;

import static fcpad.formats.Time.NS;

import fcpad.devices.wire.Channels;
import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the channels whose edges another channel's nearly always come just after. */
final class LeadingChannels {
  /** A multiplexer answers within this time; a host takes longer from one step to the next. */
  private static final long JUST_AFTER = 600 * NS;

  private static final int EDGES = 48;
  private static final double NEARLY_ALWAYS = 0.8;
  private static final double OFTEN = 0.25;

  private final Recording recording;
  private final List<Integer> among;
  private final Map<List<Object>, List<Integer>> known = new HashMap<>();

  LeadingChannels(Channels channels, List<Integer> among) {
    recording = channels.recording();
    this.among = among;
  }

  /**
   * Empty if the channel moves of its own accord.
   *
   * @param alone it would be the only select line, so a busier channel that moves with it leads too
   */
  List<Integer> of(int channel, boolean alone) {
    return known.computeIfAbsent(List.of(channel, alone), key -> find(channel, alone));
  }

  private List<Integer> find(int channel, boolean alone) {
    long[] times = new long[(int) Math.min(EDGES, recording.edgeCount(channel))];
    Edges edges = recording.edges(channel);
    int count = 0;
    for (; count < times.length && edges.next() != Edges.NONE; edges.step()) {
      times[count++] = edges.next();
    }
    BitSet led = new BitSet();
    List<Integer> leaders = new ArrayList<>();
    for (int other : among) {
      boolean busier = alone && recording.edgeCount(other) > recording.edgeCount(channel);
      Edges before = recording.edges(other);
      BitSet these = new BitSet();
      for (int edge = 0; edge < count && other != channel; edge++) {
        before.advanceTo(times[edge] - JUST_AFTER);
        these.set(edge, before.next() < times[edge] || (busier && before.next() == times[edge]));
      }
      if (these.cardinality() > OFTEN * count) {
        leaders.add(other);
        led.or(these);
      }
    }
    return led.cardinality() >= NEARLY_ALWAYS * count ? leaders : List.of();
  }
}
