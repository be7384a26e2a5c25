package fcpad.devices;

import org.jspecify.annotations.Nullable;

/** One departure from the model, or from the inputs expected. */
public record Finding(Kind kind, long time, long frame, int port, Detail detail) {
  /**
   * What was wrong, and why.
   *
   * @param line the role of the line concerned
   * @param bit counts from 0 in the order sent; on a paged port, the phase of the scan
   * @param cause the likely reason, the same for every repeat of one fault
   */
  public record Detail(
      @Nullable String line, @Nullable Integer bit, String expected, String seen, String cause) {}

  /** The place on the wire, and what was expected there against what was seen. */
  public String contrast() {
    String line = detail.line() == null ? "" : detail.line();
    String place = (line + (detail.bit() == null ? "" : " bit " + detail.bit())).strip();
    String against = "expected " + detail.expected() + ", saw " + detail.seen();
    return (place.isEmpty() ? "" : place + ": ") + against;
  }

  public String message() {
    return contrast() + ". " + detail.cause();
  }
}
