package fcpad.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class WholeFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    WholeFile.Body failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };

    assertThatThrownBy(() -> WholeFile.write(file, failing)).hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void aNewFileHasOrdinaryPermissionsAndAnOldOneKeepsItsOwn() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "");
    WholeFile.write(folder.resolve("new"), out -> out.write('x'));
    assertThat(Files.getPosixFilePermissions(folder.resolve("new")))
        .isEqualTo(Files.getPosixFilePermissions(old));

    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-r-----"));
    WholeFile.write(old, out -> out.write('x'));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void writesThroughALinkEvenToAFileThatIsNotThereYet() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    WholeFile.write(link, out -> out.write('x'));

    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("real")).hasContent("x");
  }

  @Test
  void streamsIntoAFifo() throws Exception {
    Path fifo = folder.resolve("fifo");
    new ProcessBuilder(Needs.program("mkfifo"), fifo.toString()).start().waitFor();
    Process cat = new ProcessBuilder("cat", fifo.toString()).start();
    try {
      WholeFile.write(fifo, out -> out.write('x'));

      assertThat(Files.isRegularFile(fifo)).isFalse();
      assertThat(cat.getInputStream()).hasContent("x");
    } finally {
      cat.destroy();
    }
  }

  @Test
  void saysWhatIsWrongWithThePath() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

    assertThatThrownBy(() -> WholeFile.write(folder.resolve("no/a"), out -> {}))
        .hasMessage("there is no folder " + folder.resolve("no"));
    assertThatThrownBy(() -> WholeFile.write(folder, out -> {})).hasMessage("it is a folder");
    assertThatThrownBy(() -> WholeFile.write(loop, out -> {})).hasMessageContaining("loop");
  }

  @Test
  void aSignalLeavesNothingBehind() throws Exception {
    Process java = Jvm.start(Stalls.class, folder.resolve("a").toString());
    assertThat(java.getInputStream().read()).isEqualTo('!');
    assertThat(folder).isNotEmptyDirectory();
    java.toHandle().destroy();
    java.waitFor();

    assertThat(folder).isEmptyDirectory();
  }

  static final class Stalls {
    private Stalls() {}

    public static void main(String[] arguments) throws IOException {
      WholeFile.write(
          Path.of(arguments[0]),
          out -> {
            WholeFile.write(Path.of("/dev/stdout"), stdout -> stdout.write('!'));
            System.in.transferTo(out);
          });
    }
  }
}
