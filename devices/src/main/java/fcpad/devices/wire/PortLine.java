package fcpad.devices.wire;

import static fcpad.formats.Time.US;

import fcpad.devices.Feed;
import fcpad.formats.Recording;

/**
 * A channel as a role sees it.
 *
 * @param shortestLow low pulses shorter than this are glitches
 * @param named the user gave it this role, by its name or with {@code --map}
 */
public record PortLine(
    int channel,
    boolean inverted,
    long shortestLow,
    long shortestHigh,
    Noise noise,
    boolean named) {
  /** A slow ramp chatters for no longer than this. */
  public static final long MOST_CHATTER = 400 * US;

  /** The short pulses that a healthy line of this kind has. */
  public enum Noise {
    NONE,
    /** A switch contact: a burst of them is one change, at its first edge. */
    BOUNCE,
    /** A slow ramp: they come only as it crosses the threshold. */
    CHATTER
  }

  public boolean bounces() {
    return noise == Noise.BOUNCE;
  }

  public CleanEdges open(Recording recording) {
    return new CleanEdges(this, recording.edges(channel), isClean(recording));
  }

  public Feed<CleanEdges.Glitch> glitches(Recording recording) {
    return isClean(recording) ? () -> null : CleanEdges.glitches(this, recording.edges(channel));
  }

  public PortLine flipped() {
    return new PortLine(channel, !inverted, shortestLow, shortestHigh, noise, named);
  }

  public long shortest(boolean high) {
    return high ? shortestHigh : shortestLow;
  }

  /** Whether the filter would take nothing out, as on most lines. */
  private boolean isClean(Recording recording) {
    return recording.shortestPulse(channel) >= Math.max(shortestLow, shortestHigh);
  }
}
