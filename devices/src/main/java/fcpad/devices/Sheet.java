package fcpad.devices;

import java.util.List;

/**
 * A device's data sheet.
 *
 * @param host the id of the {@link Host} that usually reads it
 * @param leastRate samples per second needed to resolve what that host does
 * @param proof what a capture must show to tell this device from its look-alikes
 * @param realCapture whether the model has been held against real hardware, not only documents
 */
public record Sheet(
    String id,
    String name,
    String connector,
    List<Pin> pins,
    String host,
    long leastRate,
    List<String> buttons,
    List<Quantity> values,
    String proof,
    boolean realCapture) {
  /** A line to probe, by its role for {@code --map}. */
  public record Pin(String role, String where) {}

  /**
   * An analog value.
   *
   * @param rest what it is until a script sets it
   * @param motion true if it counts movement since the last poll, and so falls back to rest
   * @param slack by how much two measurements of one position may differ
   */
  public record Quantity(
      String name, int least, int greatest, int rest, boolean motion, int slack) {}
}
