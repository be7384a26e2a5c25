package fcpad.devices.identify.price;

import fcpad.devices.bus.Suspect;
import fcpad.devices.bus.Wiring;
import fcpad.devices.wire.Channels;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.Role;
import java.util.HashMap;
import java.util.Map;

/** What the channels' names, and the user's word for them, say for a wiring, in bits. */
public final class NamePrices {
  /** The user's word outweighs anything that a waveform can say. */
  private static final double MAPPED = -24;

  private static final double NAMED = -6;

  /** Among a simulator's signals, some are called clk and load by chance. */
  private static final double NAMED_AMONG_MANY = -3;

  private static final int MANY = 32;

  /** The buses' prices allow for an analyzer with this many channels. */
  private static final int FEW = 8;

  /**
   * One pin serves several devices under several names, so another role's name is weak evidence.
   */
  private static final double NAMED_OTHERWISE = 2;

  private NamePrices() {}

  private static double of(Channels channels, Role role, int channel) {
    if (channels.isMapped(channel)) {
      return MAPPED;
    } else if (channels.says(channel, role)) {
      return channels.recording().channels().size() > MANY ? NAMED_AMONG_MANY : NAMED;
    }
    // The more channels there are, the likelier that one has the right shape by chance.
    double picked = Math.log(Math.max(1, (double) channels.moving().size() / FEW)) / Math.log(2);
    return picked + (channels.roles(channel).isEmpty() ? 0 : NAMED_OTHERWISE);
  }

  /** The cost of each of a wiring's channels, with its name. */
  public static Map<Integer, Double> byChannel(Channels channels, Wiring wiring) {
    Map<Integer, Double> costs = new HashMap<>();
    wiring
        .port()
        .lines()
        .forEach(
            (role, line) ->
                costs.put(
                    line.channel(),
                    wiring.lineCosts().getOrDefault(role, 0.0)
                        + of(channels, role, line.channel())));
    return costs;
  }

  /** What a suspect costs before any reading, with the names of the lines that only it uses. */
  public static double prior(Channels channels, Wiring wiring, Suspect suspect) {
    double prior = suspect.device().rarity() + suspect.cost();
    for (Map.Entry<Role, PortLine> line : suspect.port().lines().entrySet()) {
      if (!wiring.port().has(line.getKey())) {
        prior += of(channels, line.getKey(), line.getValue().channel());
      }
    }
    return prior;
  }
}
