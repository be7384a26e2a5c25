package fcpad.cli.link;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.link.standin.PlainComparators;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Linked code passes the JVM's verifier, and does what the JDK makes of the same source. */
class JarLinkerTest {
  @TempDir Path folder;

  @Test
  void linkedCodeGivesTheSameResults() throws Exception {
    Path jar = folder.resolve("specimens.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      copy(Specimens.class, zip);
      copy(PlainComparators.class, zip);
    }
    JarLinker.main(new String[] {jar.toString()});

    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Class<?> linked = loader.loadClass(Specimens.class.getName());
      assertThat(linked.getMethod("results").invoke(null)).isEqualTo(Specimens.results());
      assertThat(linked.getMethod("lambda").invoke(null).getClass().isHidden()).isFalse();
      assertThat(Specimens.lambda().getClass().isHidden()).isTrue();
      assertThat(linked.getMethod("shorterFirst").invoke(null).getClass().isHidden()).isFalse();
      assertThat(linked.getDeclaredMethod("twice", long.class).getAnnotations())
          .extracting(mark -> mark.annotationType().getSimpleName())
          .containsExactly("ForceInline");
    }
  }

  /** Asking for a class's methods has it verified. */
  @Test
  void aLibrarysOldClassFilesAreRenewed() throws Exception {
    URL library = CommandLine.class.getProtectionDomain().getCodeSource().getLocation();
    Path jar = Files.copy(Path.of(library.toURI()), folder.resolve("library.jar"));
    JarLinker.main(new String[] {jar.toString()});
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null);
        InputStream file = loader.getResourceAsStream("picocli/CommandLine.class")) {
      assertThat(ByteBuffer.wrap(file.readAllBytes()).getShort(6)).isGreaterThan((short) 49);
      assertThat(loader.loadClass("picocli.CommandLine").getMethods())
          .hasSameSizeAs(CommandLine.class.getMethods());
    }
  }

  /** With its nested classes. */
  private static void copy(Class<?> type, FileSystem zip) throws Exception {
    String name = type.getSimpleName();
    Path classes = Path.of(type.getResource(name + ".class").toURI()).getParent();
    Path into = Files.createDirectories(zip.getPath(type.getPackageName().replace('.', '/')));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(classes, name + "*")) {
      for (Path file : files) {
        Files.copy(file, into.resolve(file.getFileName().toString()));
      }
    }
  }
}
