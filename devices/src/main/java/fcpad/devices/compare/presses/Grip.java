package fcpad.devices.compare.presses;

import static fcpad.formats.Time.MS;

import fcpad.devices.Finding;
import fcpad.devices.Kind;
import java.util.Set;

/**
 * The buttons that are down from one frame until the next change.
 *
 * @param time of that frame, on the capture's axis
 * @param clock the same in real time, which is estimated if the capture has no timing
 */
record Grip(Set<PlayerButton> down, long time, long clock, long frame) {
  /** The quickest fingers leave a button up for two polls; less is the contact's doing. */
  static final long SURE_BOUNCE = 25 * MS;

  /** A finger that means to tap twice is seldom back within this. */
  static final long LIKELY_BOUNCE = 60 * MS;

  /** For this long a finger may still be on one button when the next has landed. */
  static final long ROLL = 200 * MS;

  Grip with(Set<PlayerButton> other) {
    return new Grip(other, time, clock, frame);
  }

  Finding mismatch(PlayerButton about, String expected, String seen, String cause) {
    return new Finding(
        Kind.INPUT_MISMATCH,
        time,
        frame,
        about.port(),
        new Finding.Detail(null, null, expected, seen, cause));
  }
}
