package fcpad.devices.identify.price;

import static fcpad.formats.Time.MS;

import fcpad.formats.Recording;

/**
 * A part of a capture, from one time up to another.
 *
 * @param afterPlug it starts as a plug goes in or the power comes on
 * @param beforePull it ends as a plug comes out or the power goes off
 */
public record Stretch(long from, long to, boolean afterPlug, boolean beforePull) {
  /** A plug scrapes over its contacts, and a supply ramps, for no longer than this. */
  public static final long SETTLING = 250 * MS;

  public static Stretch whole(Recording recording) {
    return new Stretch(recording.start(), recording.end() + 1, false, false);
  }

  /** The capture from just before the stretch, since a reading may start with an edge. */
  public Recording of(Recording recording) {
    return recording.from(from - 1);
  }

  /** The part that is clear of any bounce or ramp. */
  public Stretch core() {
    long margin = Math.min(SETTLING, (to - from) / 3);
    return new Stretch(
        afterPlug ? from + margin : from, beforePull ? to - margin : to, false, false);
  }
}
