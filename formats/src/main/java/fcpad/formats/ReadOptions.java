package fcpad.formats;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file.
 *
 * @param rate samples per second, overriding the file's; 0 to leave it to the file
 * @param threshold volts that part low from high on analog channels; null to find it
 */
public record ReadOptions(long rate, @Nullable Double threshold) {
  public static final ReadOptions NONE = new ReadOptions(0, null);
}
