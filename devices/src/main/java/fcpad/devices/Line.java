package fcpad.devices;

import fcpad.formats.Recording;

/**
 * A channel as a role sees it.
 *
 * @param shortestLow low pulses shorter than this are glitches
 * @param bounces a switch contact: a burst of short pulses is one change, at its first edge
 * @param named the user gave it this role, by its name or with {@code --map}
 */
record Line(
    int channel,
    boolean inverted,
    long shortestLow,
    long shortestHigh,
    boolean bounces,
    boolean named) {
  Filter open(Recording recording) {
    return new Filter(this, recording.edges(channel));
  }

  Feed<Filter.Glitch> glitches(Recording recording) {
    return Filter.glitches(this, recording.edges(channel));
  }

  Line flipped() {
    return new Line(channel, !inverted, shortestLow, shortestHigh, bounces, named);
  }

  long shortest(boolean high) {
    return high ? shortestHigh : shortestLow;
  }
}
