package fcpad.devices.bus.packet.maple;

import static fcpad.formats.Time.NS;

import fcpad.devices.Feed;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Two wires that take turns as clock and data, driven by each end in turn. */
public final class MapleBus extends PacketBus {
  public static final MapleBus BUS = new MapleBus();

  /** A console's edges are about 160 ns apart, and some only 130. */
  public static final long LEAST_RATE = 8_000_000;

  /** Fast analyzers record spikes of up to 50 ns. */
  private static final long GLITCH = 70 * NS;

  /** Each line has so many in the shortest frame. */
  private static final int FEWEST_EDGES = 40;

  private MapleBus() {}

  @Override
  protected String name() {
    return "Maple (Dreamcast)";
  }

  @Override
  protected List<Port> wirings(Channels channels) {
    List<Port> ports = new ArrayList<>();
    Recording recording = channels.recording();
    List<Integer> seconds = idlingHigh(channels, Role.SDCKB);
    for (int first : idlingHigh(channels, Role.SDCKA)) {
      long edges = recording.edgeCount(first);
      for (int second : edges < FEWEST_EDGES ? List.<Integer>of() : seconds) {
        long others = recording.edgeCount(second);
        // Each line clocks every other bit, and carries data for the rest.
        if (second != first && RINGING * edges > others && RINGING * others > edges) {
          ports.add(
              channels.port(
                  1,
                  Map.of(
                      Role.SDCKA,
                      line(channels, first, Role.SDCKA),
                      Role.SDCKB,
                      line(channels, second, Role.SDCKB))));
        }
      }
    }
    return ports;
  }

  private static PortLine line(Channels channels, int channel, Role role) {
    return channels.line(channel, role, GLITCH, GLITCH, PortLine.Noise.NONE);
  }

  @Override
  protected Feed<Exchange> converse(
      Port port, Recording recording, long budget, @Nullable Stopwatch watch) {
    return new MapleDialogue(new MapleReader(port, recording, budget), port, watch);
  }

  @Override
  protected List<String> measures() {
    return List.of("host bit period", "reply delay", "device bit period");
  }
}
