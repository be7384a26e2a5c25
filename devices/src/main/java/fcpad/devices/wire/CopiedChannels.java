package fcpad.devices.wire;

import static fcpad.formats.Time.NS;

import fcpad.formats.Edges;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/**
 * Sifts a simulator's dump, which shows one wire many times: in each scope, inverted, and after
 * each flip-flop of a synchroniser.
 */
public final class CopiedChannels {
  /** A few cycles of a core's clock. */
  private static final long LATEST = 500 * NS;

  private final Channels channels;
  private final Recording recording;

  private CopiedChannels(Channels channels) {
    this.channels = channels;
    recording = channels.recording();
  }

  /** Of the moving channels, one for each wire. */
  public static List<Integer> sift(Channels channels, List<Integer> moving) {
    CopiedChannels copies = new CopiedChannels(channels);
    List<Integer> kept = new ArrayList<>();
    for (int channel : moving) {
      if (copies.isSimulated(channel)) {
        copies.keep(channel, kept);
      } else {
        kept.add(channel);
      }
    }
    return kept;
  }

  private void keep(int channel, List<Integer> kept) {
    for (int i = 0; i < kept.size(); i++) {
      int other = kept.get(i);
      if (!areDistinct(channel, other) && areOneWire(channel, other)) {
        kept.set(i, isOriginal(channel, other) ? channel : other);
        return;
      }
    }
    kept.add(channel);
  }

  private boolean isSimulated(int channel) {
    boolean dump = recording.header().format().equals("vcd") && recording.header().rate() == 0;
    return channels.name(channel).contains(".") || (dump && !channels.isStock(channel));
  }

  /** Two lines of a port can move alike: both clocks of a SNES, or TH and pin 3 of a Genesis. */
  private boolean areDistinct(int one, int other) {
    boolean named = !channels.roles(one).isEmpty() && !channels.roles(other).isEmpty();
    return (channels.isMapped(one) && channels.isMapped(other))
        || (named && !channels.roles(one).equals(channels.roles(other)))
        || (named && Math.max(channels.port(one), 1) != Math.max(channels.port(other), 1));
  }

  private boolean areOneWire(int one, int other) {
    // A copy can have an edge more as it leaves reset, and one fewer at the end.
    int spare = recording.edgeCount(one) > 16 ? 2 : 0;
    if (Math.abs(recording.edgeCount(one) - recording.edgeCount(other)) > spare) {
      return false;
    }
    Edges first = recording.edges(one);
    Edges second = recording.edges(other);
    for (int i = 0; i < 1000 && first.next() != Edges.NONE && second.next() != Edges.NONE; i++) {
      if (Math.abs(first.next() - second.next()) <= LATEST) {
        first.step();
        second.step();
      } else if (i < spare) {
        (first.next() < second.next() ? first : second).step();
      } else {
        return false;
      }
    }
    return true;
  }

  private boolean isOriginal(int channel, int other) {
    return weight(channel) != weight(other)
        ? weight(channel) > weight(other)
        : recording.lastEdge(channel) < recording.lastEdge(other);
  }

  private int weight(int channel) {
    if (channels.isMapped(channel)) {
      return 4;
    }
    return (ChannelName.isInverted(channels.name(channel)) ? 0 : 2)
        + (channels.roles(channel).isEmpty() ? 0 : 1);
  }

  /** Whether two channels match edge for edge, as when a floating probe picks up its neighbour. */
  public static boolean areTwins(Channels channels, PortLine one, PortLine other) {
    long slack = Math.max(150 * NS, 2 * channels.sample());
    Edges first = one.open(channels.recording());
    Edges second = other.open(channels.recording());
    while (first.high() == second.high()
        && first.next() != Edges.NONE
        && second.next() != Edges.NONE
        && Math.abs(first.next() - second.next()) <= slack) {
      first.step();
      second.step();
    }
    // The capture may end between an edge and its copy.
    return Math.min(first.next(), second.next()) >= channels.recording().end() - slack;
  }
}
