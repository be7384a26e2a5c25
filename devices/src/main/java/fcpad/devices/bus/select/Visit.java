package fcpad.devices.bus.select;

import org.jspecify.annotations.Nullable;

/**
 * A phase, with the page that the device shows in it.
 *
 * @param page null if the table has none for it, or it is too short to read
 * @param count that of the device's counter, or {@link Page#ANY_COUNT}
 * @param opens a scan starts with it
 * @param following the next phase, unless the capture ends
 */
public record Visit(
    Phase phase, @Nullable Page page, int count, boolean opens, @Nullable Phase following) {
  public boolean hasInputs() {
    return page != null && page.hasInputs();
  }

  public boolean isMarker() {
    return page != null && page.use() == Page.Use.MARKER;
  }

  /** The data lines that are not at the level that the hardware fixes. */
  public int wrong() {
    return page == null ? 0 : page.fixed().mismatches(phase.levels());
  }
}
