package fcpad.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.plot.PlotFixtures;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher of an installed copy. Making an archive takes seconds, so the tests share one. */
class LauncherIT {
  @TempDir static Path folder;
  private static Shell shell;
  private static Path launcher;
  private static Path jar;
  private static Path archive;
  private static Path kept;

  @BeforeAll
  static void install() throws Exception {
    shell = new Shell(folder);
    Path prefix = shell.in("programs").unpackTarball();
    launcher = prefix.resolve("bin/fcpad");
    jar = prefix.resolve("share/fcpad/fcpad.jar");
    archive = folder.resolve("cache/fcpad/fcpad.jsa");
    shell.succeed(launcher, "--version");
    kept = Files.copy(archive, folder.resolve("kept.jsa"), COPY_ATTRIBUTES);
  }

  @AfterEach
  void restoreTheArchive() throws IOException {
    Files.copy(kept, archive, COPY_ATTRIBUTES, REPLACE_EXISTING);
  }

  @Test
  void runsThroughRelativeLinksOnThePath() throws Exception {
    Path bin = Files.createDirectories(folder.resolve("home/bin"));
    Files.createSymbolicLink(folder.resolve("hop"), folder.relativize(launcher));
    Files.createSymbolicLink(bin.resolve("fcpad"), Path.of("../../hop"));
    Shell elsewhere = shell.in("some/other folder");
    elsewhere.with("PATH", bin + ":" + System.getenv("PATH")).decodes("env", "fcpad");
    elsewhere.decodes("sh", "../../home/bin/fcpad");
  }

  @Test
  void runsThroughALinkedFolder() throws Exception {
    Path bin = Files.createSymbolicLink(folder.resolve("linked"), launcher.getParent());
    shell.decodes(bin.resolve("fcpad"));
  }

  @Test
  void opensANonAsciiNameInTheCLocale() throws Exception {
    CommandRun.synth(folder.resolve("plain.sr"), "nes-pad", "hold B for 1\n");
    String script = "name=$(printf 'pad\\303\\251.sr'); cp plain.sr $name; \"$0\" decode $name";
    CommandRun run =
        shell.with("LC_ALL", "C").succeed("sh", "-ec", script + "; rm $name", launcher);
    assertThat(run.out()).endsWith(" B\n");
  }

  @Test
  void passesOnTheStatusAndTheUsersOptions() throws Exception {
    assertThat(shell.run(launcher, "decode", "absent.sr").status()).isEqualTo(2);
    Shell own = shell.with("FCPAD_JAVA_OPTS", "-XX:+UseG1GC -Xmx64m -XX:+PrintCommandLineFlags");
    assertThat(own.decodes(launcher).err()).contains("UseG1GC", "MaxHeapSize=67108864");
  }

  @Test
  void leavesRoomForTheUsersOwnHeapAndCompilers() throws Exception {
    Shell small = shell.with("JAVA_OPTS", "-Xmx24m -XX:+PrintCommandLineFlags");
    assertThat(small.decodes(launcher).err()).contains("MaxNewSize=" + (8 << 20));
    Files.writeString(folder.resolve("options"), "-XX:TieredStopAtLevel=4");
    shell.with("JAVA_OPTS", "@options").decodes(launcher);
  }

  @Test
  void saysWhatIsMissing() throws Exception {
    CommandRun noJava = shell.with("JAVA_HOME", folder).run(launcher, "--version");
    assertThat(noJava.status()).isEqualTo(2);
    assertThat(noJava.err()).contains("JAVA_HOME", "no bin/java");
    CommandRun noJar = shell.run(Files.copy(launcher, folder.resolve("copy"), COPY_ATTRIBUTES));
    assertThat(noJar.status()).isEqualTo(2);
    assertThat(noJar.err()).contains("fcpad.jar is missing");
  }

  @Test
  void makesAMissingArchive() throws Exception {
    Files.delete(archive);
    assertDecodesFromTheArchive();
  }

  @Test
  void remakesTheArchiveForAnotherJar() throws Exception {
    Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000_000_000L));
    assertDecodesFromTheArchive();
    Files.copy(archive, kept, COPY_ATTRIBUTES, REPLACE_EXISTING);
  }

  @Test
  void remakesAnOverwrittenArchive() throws Exception {
    Files.delete(archive);
    Files.writeString(archive, "not an archive");
    assertDecodesFromTheArchive();
  }

  @Test
  void remakesAnArchiveThatWasDamagedInPlace() throws Exception {
    byte[] bytes = Files.readAllBytes(archive);
    Arrays.fill(bytes, bytes.length / 10, bytes.length / 2, (byte) 0x55);
    assertThat(archive.toFile().setWritable(true)).isTrue();
    Files.write(archive, bytes);
    assertDecodesFromTheArchive();
  }

  /** Damage that keeps the file's time is left for the JVM to find. */
  @ParameterizedTest
  @ValueSource(strings = {"header", "cut", "empty"})
  void runsWithoutAnArchiveThatHasRotted(String damage) throws Exception {
    byte[] bytes = Files.readAllBytes(archive);
    switch (damage) {
      case "header" -> Arrays.fill(bytes, 0, 100, (byte) 0x55);
      case "cut" -> bytes = Arrays.copyOf(bytes, bytes.length / 2);
      default -> bytes = new byte[0];
    }
    Files.delete(archive);
    Files.setLastModifiedTime(Files.write(archive, bytes), Files.getLastModifiedTime(kept));
    assertThat(shell.decodes(launcher).err().lines()).allMatch(line -> line.startsWith("fcpad: "));
  }

  @Test
  void runsWhereNoArchiveCanBeKept() throws Exception {
    Shell homeless = shell.with("XDG_CACHE_HOME", Files.createFile(folder.resolve("a file")));
    assertThat(homeless.decodes(launcher).err().lines()).hasSize(1);
  }

  private static void assertDecodesFromTheArchive() throws Exception {
    shell.decodes(launcher);
    shell
        .with("FCPAD_JAVA_OPTS", "-Xlog:class+load:file=loaded.log")
        .succeed(launcher, "decode", "my pad.sr", "--format=TEXT");
    assertThat(Files.readAllLines(folder.resolve("loaded.log")))
        .filteredOn(
            line -> line.matches(".* (picocli.CommandLine|fcpad.cli.command.Decoding) source.*"))
        .hasSize(2)
        .allMatch(line -> line.contains("shared objects file"));
  }

  /** picocli's reading of annotations would be a third of the run. */
  @Test
  void anOptionCostsNoPicocliAndEveryClassIsInTheArchive() throws Exception {
    shell.decodes(launcher);
    shell
        .with("FCPAD_JAVA_OPTS", "-Xlog:class+load:file=quick.log")
        .succeed(launcher, "decode", "my pad.sr", "--format", "jsonl", "--changes");
    assertThat(Files.readAllLines(folder.resolve("quick.log")))
        .isNotEmpty()
        .noneMatch(
            line ->
                line.contains(" picocli.CommandLine source")
                    || line.matches(".* source: .*\\.jar")
                    || line.contains("Comparator$$Lambda")
                    || line.contains("runtime.ObjectMethods")
                    || line.matches(".* fcpad\\S*\\$\\$Lambda.*"));
  }

  @Test
  void needsOnlyPosixTools() throws Exception {
    Path tools = Files.createDirectories(folder.resolve("posix"));
    for (String tool : List.of("ls", "mkdir", "mv", "rm", "touch")) {
      Files.createSymbolicLink(tools.resolve(tool), Path.of(Needs.program(tool)));
    }
    Files.delete(archive);
    Path link = Files.createSymbolicLink(folder.resolve("a -> b"), launcher);
    CommandRun run =
        shell.with("PATH", tools).with("JAVA_HOME", System.getProperty("java.home")).decodes(link);
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("fcpad: "));
    assertThat(archive).isNotEmptyFile();
  }

  @Test
  void aTerminalThatIsNotUtf8GetsItsOwnEncoding() throws Exception {
    PlotFixtures.poll(folder.resolve("poll.csv"), List.of("latch", "clock", "dat\u00e9"));
    Shell latin =
        shell
            .with("FCPAD_JAVA_OPTS", "-Dstdout.encoding=ISO-8859-1")
            .with("FCPAD", launcher)
            .with("NO_COLOR", 1)
            .with("SHELL", "/bin/sh");
    CommandRun run =
        latin.succeed(Needs.program("script"), "-qec", "\"$FCPAD\" plot -q poll.csv", "/dev/null");
    assertThat(new String(run.bytes(), ISO_8859_1))
        .contains("dat\u00e9", "\\__")
        .doesNotContain("?");
    assertThat(latin.succeed(launcher, "plot", "poll.csv").out()).contains("dat\u00e9", "┌");
  }
}
