package fcpad.devices.bus;

import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import java.util.Map;

/**
 * Channels in the roles of one port, with how surprising that is.
 *
 * <p>Costs are in bits, counted from the cost of leaving a channel unexplained: a line that moves
 * as its role predicts has a negative one. A line that two ports share is paid for once. The
 * chooser adds what the channels' names say, and the cost of the replies; it takes a port whose
 * total is below zero. A plain port should come to -20 or less, so that even a faulty device is
 * reported, and one that other signals often imitate should come to about zero, so that the replies
 * must decide.
 *
 * @param cost of the port as a whole
 * @param lineCosts further costs of single lines, for those that two ports may share
 * @param numberKnown a name or {@code --map} gave the port's number
 * @param lowWhenOff some line rests high, so if all stay low the console is off
 */
public record Wiring(
    Port port, double cost, Map<Role, Double> lineCosts, boolean numberKnown, boolean lowWhenOff) {
  /** No rival can better a wiring this cheap, so later buses are not tried on its lines. */
  public static final double BEYOND_DOUBT = -150;

  /** Few other signals keep to 50 or 60 Hz. */
  public static final double VIDEO_RHYTHM = -10;

  /** Many programs poll something at a steady rate. */
  public static final double STEADY_RHYTHM = -4;

  /** For a port whose lines are weighed only together. */
  public static Wiring of(Port port, double cost, boolean lowWhenOff) {
    return new Wiring(port, cost, Map.of(), false, lowWhenOff);
  }
}
