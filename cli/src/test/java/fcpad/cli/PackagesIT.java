package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.command.RootCommand;
import fcpad.cli.plot.PlotFixtures;
import fcpad.formats.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way of getting fcpad does the main job, away from the checkout. */
class PackagesIT {
  @TempDir Path folder;

  @Test
  void theJarRunsAlone() throws Exception {
    Path jar = Files.copy(Shell.built("fcpad.jar"), folder.resolve("fcpad.jar"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Shell shell = new Shell(folder);
    shell.decodes(java, "-jar", jar);
    assertThat(shell.succeed(java, "-jar", jar, "--version").lines())
        .containsExactly("fcpad " + Shell.VERSION);
  }

  @Test
  void theTarballRunsWhereItIsUnpacked() throws Exception {
    Shell shell = new Shell(folder);
    Path prefix = shell.unpackTarball();
    shell.decodes(prefix.resolve("bin/fcpad"));
    assertManual(prefix, ".1", "site-functions");
    assertThat(prefix.resolve("share/doc/fcpad/LICENSE")).content().contains("MIT");
  }

  @Test
  void theDebHoldsAWorkingCopy() throws Exception {
    Shell shell = new Shell(folder);
    String dpkg = Needs.program("dpkg-deb");
    Path deb = Shell.built("fcpad_" + Shell.VERSION + "_all.deb");
    shell.succeed(dpkg, "--extract", deb, "root");
    Path prefix = folder.resolve("root/usr");
    shell.decodes(prefix.resolve("bin/fcpad"));
    assertManual(prefix, ".1.gz", "vendor-completions");
    assertThat(prefix.resolve("share/doc/fcpad/copyright")).content().contains("MIT");
    assertThat(shell.succeed(dpkg, "--field", deb, "Depends").out()).contains("java17-runtime");
  }

  /** The origin is made from the working tree, so that edits are tested before their commit. */
  @Test
  void aCloneBuildsOnceAndDecodes() throws Exception {
    String git = Needs.program("git");
    Needs.program("mvn");
    Shell shell = new Shell(folder);
    Shell origin =
        shell
            .with("GIT_CONFIG_GLOBAL", "/dev/null")
            .with("GIT_DIR", folder.resolve("origin.git"))
            .with("GIT_WORK_TREE", Shell.CHECKOUT);
    origin.succeed(git, "init");
    origin.succeed(git, "add", "--all");
    origin.succeed(git, "-c", "user.name=test", "-c", "user.email=", "commit", "-m", "All");
    shell.succeed(git, "clone", folder.resolve("origin.git").toUri(), "my clone");

    assertThat(shell.decodes(folder.resolve("my clone/fcpad")).err()).contains("building");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my clone/fcpad"));
    assertThat(shell.in("elsewhere").decodes(link).err()).doesNotContain("building");
    assertThat(shell.succeed(git, "-C", "my clone", "status", "--short").out()).isEmpty();
  }

  private static void assertManual(Path prefix, String ending, String zshFolder) {
    Path man = prefix.resolve("share/man/man1");
    assertThat(man.resolve("fcpad" + ending)).isNotEmptyFile();
    for (String command : RootCommand.commandLine().getSubcommands().keySet()) {
      assertThat(man.resolve("fcpad-" + command + ending)).isNotEmptyFile();
    }
    assertThat(prefix.resolve("share/bash-completion/completions/fcpad")).isNotEmptyFile();
    assertThat(prefix.resolve("share/zsh").resolve(zshFolder).resolve("_fcpad")).isNotEmptyFile();
  }

  @Test
  void theZipHasBothLaunchers() throws Exception {
    Shell shell = new Shell(folder).in("Program Files (x86)");
    shell.succeed(Needs.program("unzip"), "-q", Shell.built("fcpad-" + Shell.VERSION + ".zip"));
    Path bin = shell.folder().resolve("fcpad-" + Shell.VERSION + "/bin");
    shell.decodes(bin.resolve("fcpad"));
    String windows = Files.readString(bin.resolve("fcpad.cmd"));
    assertThat(windows)
        .as("cmd.exe loses its labels without CRLF")
        .doesNotContainPattern("(?<!\r)\n");
    assertThat(
            Pattern.compile("-X[\\w:+=-]+")
                .matcher(Files.readString(bin.resolve("fcpad")))
                .results()
                .map(MatchResult::group))
        .filteredOn(flag -> !List.of("-XX:+Use", "-XX:+UseTransparentHugePages").contains(flag))
        .isNotEmpty()
        .allSatisfy(flag -> assertThat(windows).contains(flag));
  }

  /** The jar's code is rewritten after the other tests have run. This JVM verifies it. */
  @Test
  void theJarGivesWhatTheClassesGive() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertThat(new Shell(folder).run(java, "-jar", Shell.built("fcpad.jar"), "diff", "-h").out())
        .isNotEmpty()
        .isEqualTo(CommandRun.of("diff", "-h").out());
    List<Path> captures = PlotFixtures.examples().stream().map(Path::toAbsolutePath).toList();
    for (String command : List.of("decode", "identify", "diff", "timing")) {
      List<Object> words = new ArrayList<>(List.of(command));
      words.addAll(captures);
      String expected = CommandRun.of(words.toArray()).out();
      words.addAll(0, List.of(java, "-XX:TieredStopAtLevel=1", "-jar", Shell.built("fcpad.jar")));
      assertThat(new Shell(folder).run(words.toArray()).out()).isNotEmpty().isEqualTo(expected);
    }
  }
}
