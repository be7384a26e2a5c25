package fcpad.devices;

import java.util.Locale;

/** The ways in which a capture can depart from a model. */
public enum Kind {
  FIXED_BIT(true),
  RANGE(true),
  LATE_DATA(true),
  UNCLOCKED_CHANGE(true),
  EXTRA_CLOCK(true),
  STUCK_LINE(true),
  INPUT_MISMATCH(true),
  GLITCH(false),
  SHORT_POLL(false),
  OVER_READ(false),
  GHOST_KEY(false),
  ROW_RACE(false),
  OPPOSITE_DIRECTIONS(false),
  UNDERSAMPLED(false),
  MISSED_CLOCK(true),
  DOUBLE_SHIFT(true),
  NO_RESPONSE(true),
  WRONG_DEVICE(true),
  BAD_PACKET(true),
  CHECKSUM(true),
  BIT_TIMING(true),
  SLOW_RISE(false),
  UNREAD(false);

  private final boolean error;

  Kind(boolean error) {
    this.error = error;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean error() {
    return error;
  }

  public String severity() {
    return error ? "error" : "warning";
  }
}
