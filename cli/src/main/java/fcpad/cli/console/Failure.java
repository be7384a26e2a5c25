package fcpad.cli.console;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** The job cannot be done; the message says where and why. */
public final class Failure extends RuntimeException {
  public Failure(String message) {
    super(message);
  }

  public Failure(String file, Throwable cause) {
    super(file + ": " + explain(cause), cause);
  }

  public static String explain(Throwable e) {
    if (e instanceof UncheckedIOException unchecked) {
      return explain(requireNonNull(unchecked.getCause()));
    } else if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return Objects.requireNonNullElse(e.getMessage(), e.toString());
  }
}
