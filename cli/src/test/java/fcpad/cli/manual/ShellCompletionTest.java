package fcpad.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.cli.Shell;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types a line and a tab into real shells, on a terminal that zsh provides. */
@ParameterizedClass
@ValueSource(strings = {"bash", "zsh"})
record ShellCompletionTest(String program) {
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      if [[ $1 = *bash ]]; then
        zpty shell $1 --norc -i
        zpty -w shell 'source ./fcpad'
      else
        zpty shell $1 -f -i
        zpty -w shell 'fpath+=$PWD; autoload compinit; compinit -u'
      fi
      zpty -w shell 'fcpad() { echo "$*" >typed; exit; }; echo REA""DY'
      zpty -r shell seen '*READY*'
      zpty -w shell "fcpad $2"$'\\t'
      zpty -r shell >&2
      cat typed
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void install() throws IOException {
    Files.writeString(folder.resolve("fcpad"), ShellCompletion.bash());
    Files.writeString(folder.resolve("_fcpad"), ShellCompletion.zsh());
    Files.writeString(folder.resolve("recorded.sr"), "");
  }

  @ParameterizedTest
  @CsvSource({
    "ide, identify",
    "--vers, --version",
    "decode --chan, decode --changes",
    "decode --format js, decode --format jsonl",
    "decode --changes rec, decode --changes recorded.sr",
    "diff a.sr --expect rec, diff a.sr --expect recorded.sr",
    "synth -o rec, synth -o recorded.sr",
    "synth --device pach, synth --device pachinko",
    "synth --host den, synth --host dendy",
    "devices zap, devices zapper"
  })
  void completes(String typed, String completed) throws Exception {
    Shell shell = new Shell(folder).with("HOME", folder).with("TERM", "dumb");
    CommandRun run =
        shell.succeed(Needs.program("zsh"), "-fc", TYPIST, "-", Needs.program(program), typed);
    assertThat(run.lines()).as(run.err()).containsExactly(completed);
  }
}
