package fcpad.devices;

import fcpad.formats.Recording;

/**
 * A channel as a role sees it.
 *
 * @param shortestLow low pulses shorter than this are glitches
 * @param named the user gave it this role, by its name or with {@code --map}
 */
record Line(
    int channel,
    boolean inverted,
    long shortestLow,
    long shortestHigh,
    Noise noise,
    boolean named) {
  /** The short pulses that a healthy line of this kind has. */
  enum Noise {
    NONE,
    /** A switch contact: a burst of them is one change, at its first edge. */
    BOUNCE,
    /** A slow ramp: they come only as it crosses the threshold. */
    CHATTER
  }

  boolean bounces() {
    return noise == Noise.BOUNCE;
  }

  Filter open(Recording recording) {
    return new Filter(this, recording.edges(channel));
  }

  Feed<Filter.Glitch> glitches(Recording recording) {
    return Filter.glitches(this, recording.edges(channel));
  }

  Line flipped() {
    return new Line(channel, !inverted, shortestLow, shortestHigh, noise, named);
  }

  long shortest(boolean high) {
    return high ? shortestHigh : shortestLow;
  }
}
