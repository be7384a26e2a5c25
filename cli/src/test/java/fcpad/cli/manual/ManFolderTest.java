package fcpad.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import fcpad.cli.Shell;
import fcpad.cli.command.RootCommand;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class ManFolderTest {
  @TempDir Path man;
  @TempDir Path out;

  @BeforeEach
  void generate() throws IOException {
    ManFolder.update(man);
  }

  static Stream<CommandSpec> commands() {
    CommandLine line = RootCommand.commandLine();
    return Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
        .map(CommandLine::getCommandSpec);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aPageIsCleanAndHasAllThatTheHelpHas(CommandSpec command) throws Exception {
    String mandoc = Needs.program("mandoc");
    Path page = man.resolve(command.qualifiedName("-") + ".1");
    Shell shell = new Shell(out);
    assertThat(shell.succeed(mandoc, "-Tlint", "-Wwarning", page).out()).isEmpty();
    String shown = shell.succeed(mandoc, "-Tascii", "-Owidth=999", page).out();
    shown = shown.replaceAll(".\b", "");
    assertThat(shown).containsPattern("EXIT STATUS\\s+0 ").containsPattern("EXAMPLES\\s.*fcpad ");
    for (String example : command.usageMessage().footer()) {
      assertThat(shown).contains(example.strip());
    }
    for (CommandLine.Model.OptionSpec option : ManPage.options(command)) {
      assertThat(shown).contains(option.names()).containsIgnoringWhitespaces(option.description());
    }
  }

  @Test
  void staleMissingAndOrphanedPagesFailTheBuildUntilUpdated() throws IOException {
    Path decode = man.resolve("fcpad-decode.1");
    Files.writeString(decode, Files.readString(decode).replace("frames", "fames"));
    Files.move(man.resolve("fcpad-info.1"), man.resolve("fcpad-gone.1"));
    assertThatIOException()
        .isThrownBy(() -> ManFolder.stage(man, out))
        .withMessageContainingAll("fcpad-decode.1", "fcpad-info.1", "fcpad-gone.1", "tools/man");

    assertThat(ManFolder.update(man)).hasSize(3);
    ManFolder.stage(man, out);
    assertThat(out.resolve("man1/fcpad-info.1.gz")).exists();
    assertThat(out.resolve("man1/fcpad-gone.1.gz")).doesNotExist();
  }

  @Test
  void anUnchangedPageKeepsItsDate() throws IOException {
    Path page = man.resolve("fcpad.1");
    Files.writeString(page, Files.readString(page).replaceFirst("\\d{4}-\\d+-\\d+", "2001-02-03"));
    assertThat(ManFolder.update(man)).isEmpty();
  }
}
