package fcpad.devices;

/**
 * One level that a frame was decoded from.
 *
 * @param line the line's role, as in {@link Frame#wire}
 * @param from when the device was told to drive this level: the strobe, clock or select edge
 * @param time when the level was taken
 * @param expected the level that the model wants; it equals {@code high} unless that is wrong
 * @param active a pressed button or a 1 in a value
 * @param read false for the level on which the line rests after the host's last clock
 */
public record Cell(
    String line,
    int index,
    String label,
    long from,
    long time,
    boolean high,
    boolean expected,
    boolean active,
    boolean read) {}
