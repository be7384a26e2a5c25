package fcpad.devices.bus.packet.wii;

import fcpad.devices.Feed;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** I2C, with the extension at address 52. Other chips may share the bus, and are stepped over. */
public final class WiiBus extends PacketBus {
  public static final WiiBus BUS = new WiiBus();

  /** Four samples in a bit at a Wii Remote's 400 kHz. */
  static final long LEAST_RATE = 2_000_000;

  /** The address and one more byte. */
  private static final int FEWEST_CLOCKS = 18;

  private WiiBus() {}

  @Override
  protected String name() {
    return "a Wii extension port (I2C, address 52)";
  }

  @Override
  protected List<Port> wirings(Channels channels) {
    List<Port> ports = new ArrayList<>();
    Recording recording = channels.recording();
    List<Integer> dataLines = idlingHigh(channels, Role.SDA);
    for (int scl : idlingHigh(channels, Role.SCL)) {
      PulseCensus census = channels.census(scl);
      if (census.lows().count() < FEWEST_CLOCKS) {
        continue;
      }

      long glitch =
          Math.min(census.lows().quantile(ABOVE_NOISE), census.highs().quantile(ABOVE_NOISE)) / 4;
      for (int sda : dataLines) {
        // SDA moves half as often as the clock at most, but at least for each acknowledge.
        long edges = recording.edgeCount(sda);
        if (sda != scl
            && 2 * edges < RINGING * recording.edgeCount(scl)
            && edges * FEWEST_CLOCKS * 2 > recording.edgeCount(scl)) {
          PortLine clock = channels.line(scl, Role.SCL, glitch, glitch, PortLine.Noise.NONE);
          // SDA floats up for a moment as one end hands it to the other, which is no glitch.
          PortLine data = channels.line(sda, Role.SDA, glitch, glitch, PortLine.Noise.CHATTER);
          ports.add(channels.port(1, Map.of(Role.SCL, clock, Role.SDA, data)));
        }
      }
    }
    return ports;
  }

  @Override
  protected Feed<Exchange> converse(
      Port port, Recording recording, long budget, @Nullable Stopwatch watch) {
    return new WiiDialogue(new I2cReader(port, recording, budget, watch), watch);
  }

  @Override
  protected List<String> measures() {
    return List.of("bit period", "clock low", "pause before read");
  }
}
