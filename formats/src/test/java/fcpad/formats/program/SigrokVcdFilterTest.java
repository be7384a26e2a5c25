package fcpad.formats.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Needs;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Texts;
import fcpad.formats.Time;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shell script stands in for sigrok-cli built from git. */
@Timeout(60)
class SigrokVcdFilterTest {
  private static final String HEADER =
      "$timescale 1 us $end\n$var wire 1 ! D0 $end\n$var wire 1 \" D1 $end\n$enddefinitions $end\n";

  @TempDir Path folder;

  private InputStream run(String changes, String then, String limit, Map<String, String> wanted)
      throws IOException {
    Path output = Files.writeString(folder.resolve("output"), "FRAME-BEGIN\n" + HEADER + changes);
    Path script = folder.resolve("sigrok-cli");
    Files.writeString(
        script, "#!" + Needs.program("sh") + "\ncat '" + output + "'\n" + then + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return new SigrokVcdFilter(new SigrokProcess(script.toString(), List.of(limit)), wanted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#5 1\" 1!FRAME-END\n#9", "#5  1\" 1!\r\n#9FRAME-END\r\n"})
  void aTimedRunEndsWithAFrameMarker(String ending) throws IOException {
    InputStream vcd = run("\n#0 0! 0\"\n" + ending, "", "--time=1", Map.of("D1", "clock"));
    Recording recording = Texts.read(vcd, ReadOptions.NONE);

    assertThat(Texts.waves(recording)).isEqualTo("clock L 5000");
    assertThat(recording.end()).isEqualTo(9 * Time.US);
  }

  @Test
  void aChangeComesBeforeItsLineEndsButHalfATimeNever() throws IOException {
    String expected = HEADER + "#0 0! 0\"\n#5 1!";
    for (String more : List.of("", "\n#1")) {
      InputStream vcd = run("\n#0 0! 0\"\n#5 1!" + more, "exec cat", "--continuous", Map.of());
      try (vcd) {
        assertThat(new String(vcd.readNBytes(expected.length()), UTF_8)).isEqualTo(expected);
      }
      assertThat(new String(vcd.readAllBytes(), UTF_8)).isBlank();
    }
  }

  @Test
  void anEndlessRunThatEndsIsReportedAfterItsLastChange() throws IOException {
    Recorder recorder = new Recorder();

    assertThat(Texts.refusal(run("\n#0 0! 0\"\n#5 1!", "", "--continuous", Map.of()), recorder))
        .contains("stopped by itself", "overrun");
    assertThat(Texts.waves(recorder.snapshot())).isEqualTo("D0 L 5000, D1 L");
  }
}
