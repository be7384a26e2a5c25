package fcpad.formats.io;

import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Makes temporary files, and words their failures so that the capture is not blamed. */
public final class TempFiles {
  private static final int COPY_BUFFER = 1 << 16;

  private TempFiles() {}

  /** Java ignores TMPDIR. It counts here unless the user has given Java a folder of its own. */
  private static String folder() {
    String own = System.getProperty("java.io.tmpdir");
    String asked = System.getenv("TMPDIR");
    boolean usual = own.equals("/tmp") || own.startsWith("/var/folders/");
    return usual && asked != null && !asked.isEmpty() ? asked : own;
  }

  /**
   * A new, empty file that only this user can read. {@link Files#createTempFile} would take 20 ms
   * to set up its random names; a name that someone has guessed is only refused, and another tried.
   */
  public static Path create(String suffix) throws IOException {
    String name = "fcpad" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + suffix;
    try {
      return createPrivate(Path.of(folder(), name));
    } catch (FileAlreadyExistsException e) {
      return create(suffix);
    } catch (InvalidPathException e) {
      throw new NoSuchFileException(e.getInput());
    }
  }

  /** On Windows the temporary folder is the user's own. */
  private static Path createPrivate(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.createFile(
            file, PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE)))
        : Files.createFile(file);
  }

  /** A file with the rest of a stream, which is deleted when Java ends if not before. */
  public static Path copyOf(InputStream stream) throws IOException {
    byte[] buffer = new byte[COPY_BUFFER];
    boolean reading = false;
    try {
      Path copy = create(".capture");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        for (int count = 0; count >= 0; reading = false) {
          out.write(buffer, 0, count);
          reading = true;
          count = stream.read(buffer);
        }
      }
      return copy;
    } catch (IOException e) {
      throw reading ? e : failure(e);
    }
  }

  /** What to throw when a temporary file cannot be made, written or read back. */
  public static IOException failure(IOException e) {
    return new IOException(
        "the temporary folder "
            + folder()
            + " cannot be used ("
            + reason(e)
            + "). The capture is not at fault: set TMPDIR (on Windows, TMP) to a folder with room",
        e);
  }

  private static @Nullable String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "it does not exist";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return e instanceof FileSystemException system ? system.getReason() : e.getMessage();
  }
}
