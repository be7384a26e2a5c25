package fcpad.formats;

/**
 * The volts at which an analog channel rests when low and when high. They are equal if it is flat.
 */
public record Swing(double low, double high) {}
