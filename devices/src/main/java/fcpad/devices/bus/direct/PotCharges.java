package fcpad.devices.bus.direct;

import fcpad.devices.Feed;
import fcpad.devices.wire.PortLine;
import fcpad.devices.wire.PulseCensus;
import fcpad.formats.Edges;
import org.jspecify.annotations.Nullable;

/** The low pulses of a pot line. The dump is sharp, but the slow rise chatters at the threshold. */
public final class PotCharges implements Feed<PotCharges.Charge> {
  /** {@code rise} is {@link Edges#NONE} if the capture ends first. */
  public record Charge(long fall, long rise) {}

  private final Edges line;
  private final long chatter;
  private long rose = Long.MIN_VALUE / 2;
  private @Nullable Charge ahead;

  public PotCharges(Edges line, long chatter) {
    this.line = line;
    this.chatter = chatter;
    if (!line.high() && line.next() != Edges.NONE) {
      rose = passEdge();
    }
    ahead = dump();
  }

  /** Chatter is far shorter than the cycle, whatever the host's rate. */
  public static long chatter(PulseCensus census) {
    return Math.min(
        PortLine.MOST_CHATTER,
        Math.max(census.lows().quantile(0.99), census.highs().quantile(0.99)) / 24);
  }

  @Override
  public @Nullable Charge next() {
    Charge charge = ahead;
    ahead = dump();
    while (charge != null && ahead != null && ahead.fall() - charge.fall() < chatter) {
      charge = new Charge(charge.fall(), ahead.rise());
      ahead = dump();
    }
    return charge;
  }

  private @Nullable Charge dump() {
    while (line.next() != Edges.NONE) {
      long fall = passEdge();
      long before = fall - rose;
      rose = passEdge();
      if (before > chatter || rose == Edges.NONE || rose - fall > chatter) {
        return new Charge(fall, rose);
      }
    }
    return null;
  }

  private long passEdge() {
    long time = line.next();
    if (time != Edges.NONE) {
      line.step();
    }
    return time;
  }
}
