package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Catalog;
import fcpad.devices.Sheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every device in the registry has its examples, and they are up to date. */
class ExamplesTest {
  private static final Path EXAMPLES = Path.of("..", "examples");
  private static final String STALE = "stale; run tools/examples";

  @TempDir Path folder;

  static Stream<String> devices() {
    return Catalog.sheets().stream().map(Sheet::id);
  }

  @ParameterizedTest
  @MethodSource("devices")
  void theCleanCaptureDecodesToItsScript(String id) throws IOException {
    Path script = EXAMPLES.resolve(id + ".txt");
    Path capture = EXAMPLES.resolve(id + ".vcd");
    assertThat(CommandRun.synth(folder.resolve("made.vcd"), id, Files.readString(script)))
        .as(STALE)
        .hasSameTextualContentAs(capture)
        .content()
        .contains("synthesised");
    assertThat(CommandRun.of("decode", capture).out())
        .as(STALE)
        .contains(id)
        .isEqualTo(Files.readString(EXAMPLES.resolve(id + ".out")));
    assertThat(CommandRun.of("diff", capture, "--strict", "--expect", script).status()).isZero();
  }

  @ParameterizedTest
  @MethodSource("devices")
  void theFaultyCaptureShowsItsFault(String id) throws IOException {
    Path script = EXAMPLES.resolve(id + ".txt");
    Path capture = EXAMPLES.resolve("faulty/" + id + ".vcd");
    Matcher fault =
        Pattern.compile("has the fault ((\\S+)@\\d+)").matcher(Files.readString(script));
    assertThat(fault.find()).isTrue();
    assertThat(
            CommandRun.synth(
                folder.resolve("made.vcd"),
                id,
                Files.readString(script),
                "--fault",
                fault.group(1)))
        .as(STALE)
        .hasSameTextualContentAs(capture);
    CommandRun diff =
        fault.group(2).equals("input-mismatch")
            ? CommandRun.of("diff", capture, "--expect", script)
            : CommandRun.of("diff", capture);
    assertThat(diff.lines()).hasSize(4).first().asString().contains(": " + fault.group(2));
    assertThat(diff.out())
        .as(STALE)
        .isEqualTo(Files.readString(EXAMPLES.resolve("faulty/" + id + ".out")));
  }
}
