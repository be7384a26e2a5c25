package fcpad.formats;

import java.io.IOException;

/** A capture that cannot be read. The message has the place and the cause; callers add the file. */
public final class CaptureException extends IOException {
  public CaptureException(String message) {
    super(message);
  }

  public CaptureException(String message, Throwable cause) {
    super(message, cause);
  }
}
