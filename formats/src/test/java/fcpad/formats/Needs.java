package fcpad.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** What some tests need from outside. Lacking it they skip, except in CI, where they fail. */
public final class Needs {
  private Needs() {}

  /** A file or folder among other people's captures. */
  public static Path corpus(String name) {
    String folder = System.getenv("FCPAD_CORPUS");
    need(folder != null, "FCPAD_CORPUS does not name a folder of real captures");
    return Path.of(folder, name);
  }

  public static String program(String name) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    need(found.isPresent(), name + " is not installed");
    return found.orElseThrow().toString();
  }

  public static void need(boolean present, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(present, reason);
    }
    assumeTrue(present, reason);
  }
}
