package fcpad.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.formats.Jvm;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TempFilesTest {
  @TempDir Path folder;

  private static String copyWith(Path tmpdir) throws IOException {
    ProcessBuilder java = Jvm.of(Copies.class);
    java.environment().put("TMPDIR", tmpdir.toString());
    return new String(java.start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void tmpdirIsHonoured() throws IOException {
    Path spaced = Files.createDirectory(folder.resolve("my temp"));
    assertThat(copyWith(spaced)).startsWith(spaced.resolve("fcpad").toString());
    assertThat(spaced).isEmptyDirectory();
  }

  @Test
  void aMissingFolderIsNamedAndTheCaptureCleared() throws IOException {
    Path absent = folder.resolve("absent");
    assertThat(copyWith(absent)).contains(absent.toString(), "does not exist", "not at fault");
  }

  @Test
  void aStreamThatFailsIsNotBlamedOnTheFolder() {
    InputStream broken =
        new FilterInputStream(InputStream.nullInputStream()) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            throw new IOException("unplugged");
          }
        };
    assertThatThrownBy(() -> TempFiles.copyOf(broken)).hasMessage("unplugged");
  }

  static final class Copies {
    private Copies() {}

    public static void main(String[] arguments) {
      try {
        System.out.print(TempFiles.copyOf(InputStream.nullInputStream()));
      } catch (IOException e) {
        System.out.print(e.getMessage());
      }
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no such permissions")
  void eachIsNewAndAsPrivateAsTheJdkMakesThem() throws IOException {
    Path first = TempFiles.create(".edges");
    Path second = TempFiles.create(".edges");
    Path jdk = Files.createTempFile("fcpad", ".edges");
    try {
      assertThat(first).isEmptyFile().isNotEqualTo(second);
      assertThat(Files.getPosixFilePermissions(first))
          .isEqualTo(Files.getPosixFilePermissions(jdk));
    } finally {
      Files.delete(first);
      Files.delete(second);
      Files.delete(jdk);
    }
  }
}
