package fcpad.devices.movie;

/** What one record of a file of inputs stands for. */
public enum Pace {
  /** A video frame, even one in which the game reads nothing. */
  VIDEO_FRAME,
  /** A pulse of the latch, even one with no clocks after it. */
  LATCH,
  /** A reading of the controller. */
  POLL,
  /** A poll or the end of a frame, and the file does not say which. */
  UNEVEN
}
