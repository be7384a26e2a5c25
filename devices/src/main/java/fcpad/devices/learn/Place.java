package fcpad.devices.learn;

import fcpad.devices.wire.Role;

/**
 * Where one level of a reading is found.
 *
 * @param page the row or phase, counted in the order read
 * @param bit the clock, on a shifted line
 * @param tail the line rests here after the last clock
 */
record Place(int page, Role line, int bit, boolean tail) {
  /** Whether the other is the same wire at the same clock, in whichever row or phase. */
  boolean linesUpWith(Place other) {
    return line == other.line && bit == other.bit && tail == other.tail;
  }
}
