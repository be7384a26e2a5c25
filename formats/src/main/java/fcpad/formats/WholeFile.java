package fcpad.formats;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import fcpad.formats.io.ShutdownHook;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. Messages give the cause; callers add the file. */
public final class WholeFile {
  private static final int MAX_LINKS = 40;

  public interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  public static void write(Path target, Body body) throws IOException {
    try {
      Path file = follow(target.toAbsolutePath());
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (isDescriptor(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, APPEND))) {
          body.writeTo(out);
        }
      } else {
        replace(file, body);
      }
    } catch (AccessDeniedException e) {
      throw new IOException("permission denied", e);
    } catch (FileSystemException e) {
      throw new IOException(e.getReason() == null ? "it cannot be written" : e.getReason(), e);
    }
  }

  /** Where symbolic links lead, even if nothing is there yet. */
  private static Path follow(Path target) throws IOException {
    Path file = target;
    for (int links = 0; links < MAX_LINKS; links++) {
      Path folder = file.getParent();
      if (folder == null) {
        return file;
      } else if (!Files.isDirectory(folder)) {
        throw new IOException("there is no folder " + folder);
      }
      file = folder.toRealPath().resolve(file.getFileName());
      if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
        return file;
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    throw new IOException("its symbolic links form a loop");
  }

  /** Where /dev/stdout leads. A file behind it belongs to the shell and must not be replaced. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/proc") || file.startsWith("/dev/fd");
  }

  private static void replace(Path file, Body body) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    // Files.createTempFile would make it private, whatever the umask.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial = file.resolveSibling(".fcpad-" + unique + ".part");
    ShutdownHook hook = new ShutdownHook(() -> partial.toFile().delete());
    try {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(partial, CREATE_NEW))) {
        if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
        }
        body.writeTo(out);
      }
      Files.move(partial, file, ATOMIC_MOVE);
    } finally {
      partial.toFile().delete();
      hook.remove();
    }
  }
}
