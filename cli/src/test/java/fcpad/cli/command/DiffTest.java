package fcpad.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.cli.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
  private static final String PLAY = "wait 2\nhold A for 3\nhold B Left for 4\nhold Start";

  @TempDir Path folder;

  private Path pad(String name, Object... options) {
    return CommandRun.synth(folder.resolve(name), "nes-pad", PLAY, options);
  }

  @Test
  void textGroupsRepeatsAndJsonlHasEach() {
    Path capture = pad("pad.vcd", "--fault", "glitch@1,glitch@4,glitch@6");
    assertThat(CommandRun.of("diff", capture).lines())
        .hasSize(4)
        .satisfies(
            lines ->
                assertThat(lines.get(0)).contains("glitch", "3 times", "(frame 1)", "(frame 6)"))
        .last()
        .asString()
        .startsWith("verdict: OK, 0 errors and 3 warnings in 10 frames");
    CommandRun data = CommandRun.of("diff", capture, "--format", "jsonl");
    assertThat(Json.field(data, "frame")).containsExactly(1, 4, 6);
    assertThat(Json.of(data).get(0).keySet())
        .startsWith("kind", "severity", "time", "frame", "port", "message");
  }

  @ParameterizedTest
  @CsvSource({
    "late-data,error,1", "unclocked-change,error,1", "extra-clock,error,1", "stuck-line,error,1",
    "glitch,warning,0", "short-poll,warning,0", "over-read,warning,0",
        "opposite-directions,warning,0"
  })
  void errorsFailAndWarningsFailOnlyWhenStrict(String kind, String severity, int status) {
    Path capture = pad("pad.vcd", "--fault", kind + "@3");
    CommandRun diff = CommandRun.of("diff", capture, "--format", "jsonl");
    assertThat(Json.field(diff, "kind")).containsExactly(kind);
    assertThat(Json.field(diff, "severity")).containsExactly(severity);
    assertThat(diff.status()).isEqualTo(status);
    assertThat(CommandRun.of("diff", capture, "--strict").status()).isOne();
  }

  @Test
  void aDeviceGivenIsTheModel() {
    CommandRun diff =
        CommandRun.of("diff", pad("pad.vcd"), "--device", "famicom-pad2", "--format", "jsonl");
    assertThat(Json.field(diff, "kind")).containsExactly("fixed-bit");
    assertThat(Json.field(diff, "frame")).containsExactly(9);
  }

  @Test
  void everyKindOfExpectedFileFindsTheSameMismatch() throws IOException {
    Path good = pad("good.sr");
    Path bad = pad("bad.vcd", "--fault", "input-mismatch@6");
    List<Path> files =
        new ArrayList<>(List.of(good, Files.writeString(folder.resolve("script"), PLAY)));
    for (String format : List.of("jsonl", "fm2", "r08")) {
      files.add(
          Files.write(
              folder.resolve("run." + format),
              CommandRun.of("decode", good, "--format", format).bytes()));
    }
    files.add(
        Files.write(
            folder.resolve("changes"),
            CommandRun.of("decode", good, "--format", "jsonl", "--changes").bytes()));
    assertThat(files)
        .allSatisfy(
            file -> {
              CommandRun diff = CommandRun.of("diff", bad, "--expect", file, "--format", "jsonl");
              assertThat(Json.field(diff, "frame")).containsExactly(6);
              assertThat(diff.out()).contains("input-mismatch", "expected B+Left", "saw A+B+Left");
              assertThat(diff.status()).isOne();
              assertThat(CommandRun.of("diff", good, "--expect", file).status()).isZero();
            });
  }

  @Test
  void aMistakeInTheExpectedFileIsPlacedInThatFile() throws IOException {
    CommandRun diff =
        CommandRun.of(
            "diff",
            pad("pad.vcd"),
            "--expect",
            Files.writeString(folder.resolve("s.txt"), "wait 1\nhold Q"));
    assertThat(diff.status()).isEqualTo(2);
    assertThat(diff.err()).contains("s.txt: line 2", "no button 'Q'");
  }

  @Test
  void pressesNameTheLookAlikeAndItsDeadButton() {
    // With only 8 clocks, a SNES pad's B and Y look like an NES pad's A and B.
    Path capture =
        CommandRun.synth(
            folder.resolve("pad.vcd"),
            "snes-pad",
            "clocks 8\nwait 9\nhold B for 9\nwait 9\nhold Y for 9\nwait 9",
            "--host",
            "nes");
    CommandRun good = CommandRun.of("diff", capture, "--presses", "b,y");
    assertThat(good.status()).isZero();
    assertThat(good.out()).contains("against snes-pad");
    CommandRun dead = CommandRun.of("diff", capture, "--presses", "B,Start,Y");
    assertThat(dead.status()).isOne();
    assertThat(dead.out()).contains("input-mismatch", "Start is dead");
    CommandRun mistaken = CommandRun.of("diff", capture, "--presses", "B,Jump");
    assertThat(mistaken.status()).isEqualTo(2);
    assertThat(mistaken.err()).contains("--presses: ", "has no button 'Jump'");
  }

  @Test
  void twoFilesGetAHintAtExpect() {
    Path one = pad("one.vcd");
    Path two = pad("two.vcd");
    assertThat(CommandRun.of("diff", one, two).err())
        .contains("fcpad diff " + one + " --expect " + two);
    assertThat(CommandRun.of("diff", one, "--expect", two).err()).doesNotContain("--expect");
  }
}
