package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's captures, with the answers that come with them, and no flags. */
class RealCapturesTest {
  @TempDir Path folder;

  private static List<String> states(CommandRun decode) {
    assertThat(decode.status()).as(decode.err()).isZero();
    return Json.field(decode, "pressed").stream()
        .map(
            pressed ->
                ((List<?>) pressed).stream().map(String::valueOf).collect(Collectors.joining("+")))
        .toList();
  }

  private static CommandRun jsonl(String command, Path capture) {
    return CommandRun.of(command, capture, "--format", "jsonl");
  }

  private Path export(Path capture, String format) throws Exception {
    Path file = folder.resolve("export");
    Process sigrok =
        new ProcessBuilder(Needs.program("sigrok-cli"), "-i", capture.toString(), "-O", format)
            .redirectOutput(file.toFile())
            .start();
    assertThat(sigrok.waitFor()).isZero();
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "a,A",
    "a_b,A+B",
    "b,B",
    "b_select_west,B+Select+Left",
    "east,Right",
    "no_button,''",
    "north,Up",
    "select,Select",
    "south,Down",
    "start,Start",
    "west,Left"
  })
  void sigroksPollsAreWhatTheirNamesSay(String name, String pressed) throws Exception {
    Path capture = Needs.corpus("captures/sigrok-nes/" + name + ".sr");
    assertThat(Json.field(jsonl("decode", capture), "device")).containsExactly("nes-pad");
    assertThat(states(jsonl("decode", capture))).containsExactly(pressed);
    for (String format :
        List.of("csv", "vcd", "csv:label=channel:time=true", "csv:time=true:dedup=true")) {
      assertThat(states(jsonl("decode", export(capture, format))))
          .as(format)
          .containsExactly(pressed);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"srzip", "csv", "vcd"})
  void dataStuckLowIsNotEightButtons(String format) throws Exception {
    Path capture = Needs.corpus("captures/sigrok-nes/unconnected.sr");
    CommandRun decode =
        CommandRun.of("decode", format.equals("srzip") ? capture : export(capture, format));
    assertThat(decode.status()).isOne();
    assertThat(decode.out()).isEmpty();
    assertThat(decode.err()).contains("stuck low");
    assertThat(Json.field(jsonl("diff", capture), "kind")).containsExactly("stuck-line");
  }

  @ParameterizedTest
  @ValueSource(strings = {"srzip", "csv", "vcd"})
  void theGlitchyCaptureHasAll428Polls(String format) throws Exception {
    Path session = Needs.corpus("captures/clone-console/controller-samples");
    Path capture = format.equals("srzip") ? session : export(session, format);
    Map<String, Long> expected = new HashMap<>();
    for (String count :
        List.of(
            ":215",
            "B+Up:30",
            "Down:28",
            "Left:25",
            "A:25",
            "B:17",
            "Up:15",
            "Right:15",
            "Start:14",
            "A+Right:14",
            "B+Up+Left:11",
            "Select:9",
            "Select+Left:5",
            "B+Left:5")) {
      expected.put(count.split(":", -1)[0], Long.valueOf(count.split(":", -1)[1]));
    }
    assertThat(
            states(jsonl("decode", capture)).stream()
                .collect(Collectors.groupingBy(state -> state, Collectors.counting())))
        .isEqualTo(expected);
    assertThat(Json.field(jsonl("identify", capture), "channels"))
        .containsExactly(Map.of("latch", "D2", "clock", "D4", "data", "D6"));
    CommandRun diff = jsonl("diff", capture);
    assertThat(diff.status()).isZero();
    // Its clock is low for a sample or two, and no pulse is lost.
    assertThat(Json.field(diff, "kind")).hasSize(11).containsOnly("glitch");
  }

  @Test
  void theSnesHoldsBAndDownAt50Hertz() {
    Path capture = Needs.corpus("captures/snes/B+DOWN.vcd");
    assertThat(states(jsonl("decode", capture))).hasSizeGreaterThan(300).containsOnly("B+Down");
    assertThat(Json.field(jsonl("decode", capture), "device")).containsOnly("snes-pad");
    assertThat((Double) Json.field(jsonl("decode", capture), "time").get(0)).isBetween(5.41, 5.43);
    assertThat(Json.field(jsonl("identify", capture), "verdict")).containsExactly("unique");
    assertThat(Json.field(jsonl("timing", capture), "standard")).containsExactly("PAL");
    assertThat(CommandRun.of("diff", capture, "--strict").status()).isZero();
  }

  @ParameterizedTest
  @CsvSource("decoded-spi-export.csv,raw")
  void whatHoldsNoWaveformIsRefusedWithAdvice(String name, String advice) {
    CommandRun decode = CommandRun.of("decode", Needs.corpus("captures/snes/" + name));
    assertThat(decode.status()).isEqualTo(2);
    assertThat(decode.err()).hasLineCount(1).contains(name).containsIgnoringCase(advice);
  }

  @Test
  void capturesOfOtherBusesHaveNoController() throws IOException {
    try (Stream<Path> files = Files.walk(Needs.corpus("format-samples"))) {
      List<Path> others =
          files
              .filter(Files::isRegularFile)
              .filter(
                  file ->
                      !file.getFileName().toString().matches(".*\\.(md|json)|(nes|generated)_.*"))
              .toList();
      assertThat(others)
          .hasSizeGreaterThan(30)
          .allSatisfy(
              file -> {
                CommandRun identify = jsonl("identify", file);
                assertThat(Json.field(identify, "verdict")).containsExactly("none");
                assertThat(identify.out()).contains("No controller traffic");
                assertThat(identify.status()).isOne();
              });
    }
  }

  private static List<String> pads(String fm2) {
    return fm2.lines()
        .filter(line -> line.startsWith("|"))
        .map(line -> line.split("\\|", -1)[2])
        .toList();
  }

  @Test
  void aRealMovieSurvivesTheWire() throws IOException {
    Path movie = Needs.corpus("captures/tas/HappyLee_SMB_TAS.fm2");
    Path capture = folder.resolve("movie.vcd");
    assertThat(CommandRun.of("synth", movie, "-o", capture).status()).isZero();
    assertThat(pads(CommandRun.of("decode", capture, "--format", "fm2").out()))
        .hasSize(17_868)
        .isEqualTo(pads(Files.readString(movie)));
    CommandRun diff = CommandRun.of("diff", capture, "--expect", movie, "--format", "jsonl");
    assertThat(Json.field(diff, "kind")).hasSize(85).containsOnly("opposite-directions");
  }

  @Test
  void aRealReplayFileSurvivesTheWire() {
    Path replay = Needs.corpus("captures/tas/Monopoly.r08");
    Path capture = folder.resolve("replay.sr");
    assertThat(CommandRun.of("synth", replay, "-o", capture, "--fault", "extra-clock@900").status())
        .isZero();
    assertThat(replay)
        .hasSize(2 * 1711)
        .hasBinaryContent(CommandRun.of("decode", capture, "--format", "r08").bytes());
    assertThat(
            Json.field(
                CommandRun.of("diff", capture, "--expect", replay, "--format", "jsonl"), "kind"))
        .containsExactly("extra-clock");
  }
}
