package fcpad.cli.file;

import fcpad.cli.console.Failure;
import fcpad.formats.WholeFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file named with {@code -o}. It is written whole or not at all, and never over an input. */
public final class OutputFile {
  private final String word;
  private final Path path;

  public OutputFile(String word, List<String> inputs) {
    this.word = word;
    try {
      path = Path.of(word);
      for (String input : inputs) {
        Path other = Path.of(input.equals("-") ? "/dev/stdin" : input);
        if (Files.isRegularFile(path) && Files.exists(other) && Files.isSameFile(path, other)) {
          throw new IOException("that is the input; name another file");
        }
      }
      Path folder = path.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        throw new IOException("there is no folder " + folder);
      } else if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      } else if (!Files.isWritable(Files.exists(path) || folder == null ? path : folder)) {
        throw new AccessDeniedException(word);
      }
    } catch (IOException | InvalidPathException e) {
      throw new Failure(word, e);
    }
  }

  /** Whether the file already has just these bytes. */
  public boolean holds(byte[] bytes) {
    try {
      return Files.isRegularFile(path)
          && Files.size(path) == bytes.length
          && Arrays.equals(Files.readAllBytes(path), bytes);
    } catch (IOException e) {
      throw new Failure(word, e);
    }
  }

  public void write(WholeFile.Body body) {
    try {
      WholeFile.write(path, body);
    } catch (IOException e) {
      throw new Failure(word, e);
    }
  }

  /**
   * Renames {@code pad.sr} to {@code pad.1.sr}, or the next free number; null if it holds nothing.
   */
  public @Nullable Path setAside() {
    try {
      if (!Files.isRegularFile(path) || Files.size(path) == 0) {
        return null;
      }
      Path file = Files.isSymbolicLink(path) ? path.toRealPath() : path;
      String name = String.valueOf(file.getFileName());
      int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
      for (int number = 1; ; number++) {
        Path kept =
            file.resolveSibling(name.substring(0, dot) + "." + number + name.substring(dot));
        if (!Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
          return Files.move(file, kept);
        }
      }
    } catch (IOException e) {
      throw new Failure(word, e);
    }
  }
}
