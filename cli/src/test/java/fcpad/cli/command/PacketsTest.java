package fcpad.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.cli.Json;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on packet buses. */
class PacketsTest {
  @TempDir Path folder;

  private Path synth(String device, String script, Object... options) {
    return CommandRun.synth(folder.resolve("capture.sr"), device, script, options);
  }

  @Test
  void everyExchangeIsListedWithItsBytesAndMeaning() {
    Path capture = synth("gamecube-pad", "hold A x=1 for 2");
    CommandRun run = CommandRun.of("decode", capture, "--packets", "--format", "jsonl");
    assertThat(Json.field(run, "command")).containsExactly("00", "41", "40 03 00", "40 03 00");
    assertThat(Json.field(run, "reply")).startsWith("09 00 00").endsWith("01 80 01 80 80 80 00 00");
    assertThat(Json.field(run, "meaning")).startsWith("identify: GameCube pad", "read origin");
    assertThat(Json.field(run, "pressed")).startsWith(List.of()).endsWith(List.of("A"));
    assertThat(CommandRun.of("decode", capture, "--packets", "--changes").lines())
        .hasSize(3)
        .last()
        .asString()
        .contains("40 03 00 -> 01 80 01 80", "A x=1");
    assertThat(
            CommandRun.of("decode", capture, "--packets", "--from", "20ms", "--format", "csv")
                .lines())
        .hasSize(2);
  }

  @Test
  void aPortWithNoPacketsSaysSo() {
    CommandRun run = CommandRun.of("decode", synth("nes-pad", "hold A for 3"), "--packets");
    assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(run.err()).contains("leave out --packets");
  }

  @Test
  void aPlotLabelsBytesFieldsAndButtons() {
    assertThat(CommandRun.of("plot", synth("psx-dualshock", "hold Cross lx=16")).out())
        .contains("42 poll", "73 id", "5A ready", "BF", "10 lx", "[Cross]");
  }

  @Test
  void aFaultBetweenFramesIsPlottedAndFailsThePage() throws IOException {
    Path capture = synth("n64-pad", "hold A for 3", "--fault", "checksum@2");
    assertThat(CommandRun.of("plot", capture).out())
        .contains("pak read at 8000: bad CRC", "01 crc", "(frame 2)");
    Path page = folder.resolve("page.html");
    CommandRun.of("plot", capture, "-o", page);
    assertThat(page).content().contains("FAIL: 1 error");
  }

  @ParameterizedTest
  @CsvSource({"'psx-digital,psx-dualshock', Start | Cross", "n64-pad, A | B"})
  void twoPortsAreSynthesisedAndCompared(String devices, String buttons) throws IOException {
    String script = "hold " + buttons + " for 3";
    Path capture = synth(devices, script);
    assertThat(Json.field(CommandRun.of("decode", capture, "--format", "jsonl"), "port").toString())
        .isEqualTo("[1, 2, 1, 2, 1, 2]");
    Path expected = Files.writeString(folder.resolve("script.txt"), script);
    assertThat(CommandRun.of("diff", capture, "--strict", "--expect", expected).status()).isZero();
  }

  /** The answers count a Maple frame in each direction as a packet of its own. */
  @Test
  void realCapturesHaveTheirPacketsAndNoError() throws IOException {
    Path cases = Needs.corpus("cases/packets");
    for (Map<String, Object> answer : Json.read(cases.resolve("answers.json"))) {
      Path capture = cases.resolve((String) answer.get("file"));
      List<Map<String, Object>> packets =
          Json.of(CommandRun.of("decode", capture, "--packets", "--format", "jsonl"));
      long replies = packets.stream().filter(packet -> !packet.get("reply").equals("")).count();
      long frames = packets.stream().filter(packet -> packet.get("device") != null).count();
      assertThat(packets.size() + (answer.get("bus").equals("maple") ? replies : 0))
          .as("packets in %s", capture)
          .hasToString(answer.get("packets").toString());
      assertThat(frames)
          .as("frames in %s", capture)
          .hasToString(answer.get("input_replies").toString());
      assertThat(CommandRun.of("diff", capture).out()).as("%s", capture).contains(" 0 errors");
      assertThat(CommandRun.of("identify", capture).out()).contains((String) answer.get("device"));
    }
  }
}
