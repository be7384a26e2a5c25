package fcpad.devices;

/** The user asked for something that cannot be done; the message says why. */
public final class BadRequest extends RuntimeException {
  public BadRequest(String message) {
    super(message);
  }

  public BadRequest(String message, Throwable cause) {
    super(message, cause);
  }
}
