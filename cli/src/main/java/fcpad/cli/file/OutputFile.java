package fcpad.cli.file;

import fcpad.cli.console.Failure;
import fcpad.formats.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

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
      }
    } catch (IOException | InvalidPathException e) {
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
}
