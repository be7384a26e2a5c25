package fcpad.devices.bus;

import static fcpad.formats.Time.MS;

import fcpad.devices.support.Lists;
import fcpad.devices.wire.Cadence;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.CopiedChannels;
import fcpad.devices.wire.GlitchLimits;
import fcpad.devices.wire.LineShapes;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Edges;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * Prices what else moves beside a port that has little shape of its own. Slow lines turn up in any
 * circuit, so each signal that a bench with a controller would not have counts against the port.
 */
public final class SpareChannels {
  /** In bits. */
  private static final double STRANGER = 6;

  private static final double MOST = 60;

  private static final int ENOUGH_EDGES = 2000;

  private SpareChannels() {}

  /** With {@code besidePolls}, lines that keep to the video are taken for the console's. */
  public static double cost(Channels channels, Port port, boolean besidePolls) {
    List<Integer> used = port.channels();
    if (used.stream().anyMatch(channels::isMapped)) {
      return 0;
    }
    double cost = 0;
    for (int channel : channels.moving()) {
      boolean usual =
          cost >= MOST
              || used.contains(channel)
              || (channels.port(channel) > 0 && !channels.roles(channel).isEmpty())
              || (port.number() == 2
                  && !Collections.disjoint(channels.roles(channel), port.lines().keySet()))
              || (besidePolls && burstsEachFrame(channels, channel))
              || isBenchNoise(channels, channel, used);
      cost += usual ? 0 : STRANGER;
    }
    return cost;
  }

  /** Whether a channel has the mains, a UART or a copy of one of those in use. */
  public static boolean isBenchNoise(Channels channels, int channel, Collection<Integer> used) {
    return LineShapes.isHum(channels, channel)
        || LineShapes.isUart(channels, channel)
        || used.stream().anyMatch(other -> isCopy(channels, channel, other));
  }

  /** Whether a line is busy once in each video frame, as a strobe, clock or select is. */
  public static boolean burstsEachFrame(Channels channels, int channel) {
    Cadence cadence = new Cadence();
    Edges edges = channels.recording().edges(channel);
    for (; cadence.count() < ENOUGH_EDGES && edges.next() != Edges.NONE; edges.step()) {
      cadence.add(edges.next());
    }
    return channels.timed() && cadence.frame() > 0 && cadence.steady();
  }

  /** Whether a channel with no name repeats another, as a floating probe does its neighbour. */
  public static boolean isCopy(Channels channels, int channel, int original) {
    return channel != original
        && channels.roles(channel).isEmpty()
        && channels.moves(original)
        && CopiedChannels.areTwins(
            channels, unspiked(channels, channel), unspiked(channels, original));
  }

  private static PortLine unspiked(Channels channels, int channel) {
    return GlitchLimits.data(channels, channel, Role.DATA, MS);
  }

  /** Leaves out the channels that come a moment after another of these, edge for edge. */
  public static List<Integer> withoutCopies(
      Channels channels, List<Integer> spare, List<Integer> placed) {
    List<Integer> kept = new ArrayList<>();
    for (int channel : spare) {
      long first = channels.census(channel).firstEdge();
      if (Lists.join(placed, spare).stream()
          .noneMatch(
              other ->
                  channels.census(other).firstEdge() < first && isCopy(channels, channel, other))) {
        kept.add(channel);
      }
    }
    return kept;
  }
}
