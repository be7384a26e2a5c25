package fcpad.devices.bus.packet.joybus;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.devices.bus.Stopwatch;
import fcpad.devices.bus.packet.Exchange;
import fcpad.devices.bus.packet.PacketBus;
import fcpad.devices.support.Quantiles;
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

/** One open-drain wire. Each bit begins with a fall, and is low for a quarter or three quarters. */
public final class Joybus extends PacketBus {
  public static final Joybus BUS = new Joybus();

  /** Four samples in the shortest pulse. */
  public static final long LEAST_RATE = 4_000_000;

  /** The shortest real pulse is 750 ns. */
  private static final long GLITCH = 300 * NS;

  // A range of bit periods that takes in senders too faulty to work.
  private static final long FASTEST = 2 * US;
  private static final long SLOWEST = 12 * US;

  private Joybus() {}

  @Override
  protected String name() {
    return "Joybus (N64 or GameCube)";
  }

  @Override
  protected List<Port> wirings(Channels channels) {
    List<Port> ports = new ArrayList<>();
    for (int channel : channels.timed() ? idlingHigh(channels, Role.DATA) : List.<Integer>of()) {
      Quantiles periods = channels.census(channel).periods();
      long cells = periods.countBetween(FASTEST, SLOWEST);
      // Noise adds short periods, so a quarter is enough.
      if (cells >= Byte.SIZE && 4 * cells >= periods.count() && pauses(channels.census(channel))) {
        PortLine line =
            channels.line(
                channel,
                Role.DATA,
                GLITCH,
                highGlitch(channels.census(channel)),
                PortLine.Noise.NONE);
        ports.add(channels.port(1, Map.of(Role.DATA, line)));
      }
    }
    return ports;
  }

  /** A slow rise leaves little of the high after each 0, which must not then pass for a glitch. */
  private static long highGlitch(PulseCensus census) {
    long slivers = census.highs().countBetween(GLITCH / 2, GLITCH);
    return 4 * slivers > census.highs().countBetween(GLITCH, SLOWEST) ? GLITCH / 2 : GLITCH;
  }

  /** Whether the line rests between packets, the longest of which has 290 pulses. */
  private static boolean pauses(PulseCensus census) {
    long pauses = census.highs().countBetween(SLOWEST, Long.MAX_VALUE);
    return (pauses + 1) * PulseWindow.MOST > census.lows().count();
  }

  @Override
  protected Feed<Exchange> converse(
      Port port, Recording recording, long budget, @Nullable Stopwatch watch) {
    return new JoybusDialogue(new JoybusReader(port, recording, watch));
  }

  @Override
  protected List<String> measures() {
    return List.of(
        "host bit period",
        "host low for 1",
        "host low for 0",
        "host stop bit",
        "reply delay",
        "pad bit period",
        "pad low for 1",
        "pad low for 0",
        "pad stop bit");
  }
}
