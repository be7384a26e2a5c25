package fcpad.devices.wire;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;

import fcpad.devices.support.Quantiles;

/**
 * What counts as a glitch on each kind of line, by what is normal for that line in that capture.
 */
public final class GlitchLimits {
  /** Contacts bounce for a few milliseconds; a press lasts a video frame at least. */
  private static final long BOUNCE = 5 * MS;

  /** What a neighbour's edge induces is over by then. */
  static final long SPIKE = 150 * NS;

  private GlitchLimits() {}

  public static PortLine latch(Channels channels, int channel) {
    Quantiles highs = channels.census(channel).highs();
    long usual = quantileAbove(highs, Math.max(200 * NS, channels.sample()), 0.2);
    long limit = Math.min(usual * 36 / 100, Math.max(US, channels.sample() * 5 / 2));
    return channels.line(channel, Role.LATCH, limit, limit, PortLine.Noise.NONE);
  }

  /**
   * A real pulse can be a single sample, and a DPCM fetch leaves the clock high for just 200 ns.
   */
  public static PortLine clock(Channels channels, int channel, boolean restsLow) {
    PulseCensus census = channels.census(channel);
    long usual = quantileAbove(restsLow ? census.highs() : census.lows(), 150 * NS, 0.2);
    long cap = Math.max(300 * NS, channels.sample() * 5 / 2);
    return channels.line(
        channel,
        Role.CLOCK,
        Math.min(cap, usual * 4 / 10),
        Math.min(cap, usual * 3 / 10),
        PortLine.Noise.NONE);
  }

  /** A line that holds each level for about {@code period} at least. */
  public static PortLine data(Channels channels, int channel, Role role, long period) {
    long limit = Math.min(period / 4, Math.max(300 * NS, channels.sample() * 3 / 2));
    return channels.line(channel, role, limit, limit, PortLine.Noise.NONE);
  }

  public static PortLine select(Channels channels, int channel, Role role) {
    PulseCensus census = channels.census(channel);
    long tiny = Math.max(200 * NS, channels.sample());
    long low = quantileAbove(census.lows(), tiny, 0.2);
    long high = quantileAbove(census.highs(), tiny, 0.2);
    return data(channels, channel, role, low == 0 || high == 0 ? low + high : Math.min(low, high));
  }

  public static PortLine contact(Channels channels, int channel, Role role) {
    return channels.line(channel, role, BOUNCE, BOUNCE, PortLine.Noise.BOUNCE);
  }

  /** The sensor can flicker with each 64 us scanline. */
  public static PortLine light(Channels channels, int channel) {
    return channels.line(channel, Role.D3, 200 * US, 200 * US, PortLine.Noise.BOUNCE);
  }

  /** A dump lasts a scanline at least. */
  public static PortLine pot(Channels channels, int channel, Role role) {
    long limit = Math.max(2 * US, Math.min(30 * US, channels.sample() * 3 / 2));
    return channels.line(channel, role, limit, limit, PortLine.Noise.CHATTER);
  }

  /** Short pulses are normal in sound, so only spikes are taken out. */
  public static PortLine audio(Channels channels, int channel) {
    return channels.line(channel, Role.MIC, SPIKE, SPIKE, PortLine.Noise.CHATTER);
  }

  public static PortLine raw(Channels channels, int channel, Role role) {
    return channels.line(channel, role, 0, 0, PortLine.Noise.NONE);
  }

  /** Leaves out pulses up to {@code tiny}, unless nearly all are. */
  private static long quantileAbove(Quantiles widths, long tiny, double share) {
    long below = widths.countBetween(0, tiny + tiny / 50);
    long rest = widths.count() - below;
    return 20 * rest < widths.count()
        ? widths.quantile(share)
        : widths.ranked(below + (long) (share * (double) rest));
  }
}
