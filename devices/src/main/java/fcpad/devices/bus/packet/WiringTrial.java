package fcpad.devices.bus.packet;

import fcpad.devices.Feed;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a few exchanges from a wiring, to see if they are a controller's. Every bus tries every
 * capture, so this gives up soon.
 *
 * @param evidence in bits
 */
public record WiringTrial(double evidence, List<Exchange> exchanges, int bystanders) {
  private static final int ENOUGH = 48;

  /** Other devices on a shared bus, and a console that probes an empty port, are waited out. */
  private static final int MOST_BYSTANDERS = 400;

  private static final int MOST_STRAYS = 8;
  private static final long MOST_EDGES = 20_000;

  // Edges to pass in a first look: for one wiring at the most and the least, and for all together.
  private static final long LONGEST_LOOK = 2500;
  private static final long SHORTEST_LOOK = 500;
  private static final long ALL_LOOKS = 60_000;

  /** In bits, against the wiring, for each exchange that no controller would have. */
  private static final double STRAY = 6;

  /** A run of exchanges this convincing stands, whatever noise comes before or after it. */
  private static final double RUN = 48;

  static long budgetAmong(int wirings) {
    return Math.max(SHORTEST_LOOK, Math.min(LONGEST_LOOK, ALL_LOOKS / Math.max(1, wirings)));
  }

  /** Tries the start of the capture, and failing that its middle: plugging in makes noise. */
  static WiringTrial of(PacketBus bus, Port port, Recording recording, long budget) {
    WiringTrial first = look(bus, port, recording, budget);
    long edges = 0;
    long last = recording.start();
    for (PortLine line : port.lines().values()) {
      long count = recording.edgeCount(line.channel());
      edges = Math.max(edges, count);
      last = count == 0 ? last : Math.max(last, recording.lastEdge(line.channel()));
    }
    if (first.evidence >= RUN || edges < budget) {
      return first;
    }
    WiringTrial second = look(bus, port, recording.from(recording.start() / 2 + last / 2), budget);
    return second.evidence >= RUN ? second : first;
  }

  /** A short look, and a full one if that finds anything well formed. */
  private static WiringTrial look(PacketBus bus, Port port, Recording recording, long budget) {
    WiringTrial glance = from(bus, port, recording, budget);
    boolean promising = glance.evidence > 0 || glance.bystanders > glance.exchanges.size();
    return promising && glance.evidence < PacketBus.CERTAIN ? from(bus, port, recording) : glance;
  }

  public static WiringTrial from(PacketBus bus, Port port, Recording recording) {
    return from(bus, port, recording, MOST_EDGES);
  }

  private static WiringTrial from(PacketBus bus, Port port, Recording recording, long budget) {
    Feed<Exchange> feed = bus.converse(port, recording, budget, null);
    List<Exchange> read = new ArrayList<>();
    double total = 0;
    double run = 0;
    double bestRun = 0;
    int strays = 0;
    int bystanders = 0;
    while (read.size() < ENOUGH && strays < MOST_STRAYS && bystanders < MOST_BYSTANDERS) {
      Exchange exchange = feed.next();
      if (exchange == null) {
        break;
      } else if (exchange.signature == 0 && exchange.bystander) {
        bystanders++;
        continue;
      }
      read.add(exchange);
      double worth = exchange.signature > 0 ? exchange.signature : -STRAY;
      strays = worth > 0 ? 0 : strays + 1;
      total += worth;
      run = Math.max(0, run + worth);
      bestRun = Math.max(bestRun, run);
    }
    // Each bystander was another chance to match by luck.
    double weak = total - 2 * PacketBus.log2(1 + bystanders);
    return new WiringTrial(bestRun >= RUN ? bestRun : weak, read, bystanders);
  }
}
