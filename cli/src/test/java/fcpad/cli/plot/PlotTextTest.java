package fcpad.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.cli.Json;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The waveform in a terminal, and what plot chooses to show. */
class PlotTextTest {
  private static final Path PACHINKO = PlotFixtures.EXAMPLES.resolve("faulty/pachinko.vcd");

  @TempDir Path folder;

  private static String inTerminal(Map<String, String> environment) {
    CommandRun run = CommandRun.inTerminal(environment, "plot", PACHINKO);
    assertThat(run.status()).isZero();
    return run.out();
  }

  /** A row of a lane, counted from the one with its title. */
  private static String row(CommandRun run, String title, int below) {
    List<String> lines = run.lines();
    int top =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).startsWith(title + " "))
            .findFirst()
            .orElseThrow();
    return lines.get(top + below);
  }

  private static List<Integer> columns(String row, char wanted) {
    return IntStream.range(0, row.length()).filter(i -> row.charAt(i) == wanted).boxed().toList();
  }

  private Path poll() throws IOException {
    return PlotFixtures.poll(folder.resolve("poll.csv"), List.of("latch", "clock", "data"));
  }

  @Test
  void edgesAndLabelsStandWhereTheirTimesAre() throws IOException {
    // After the titles' 7 columns, each is a microsecond; edges fall in their middles.
    CommandRun run =
        CommandRun.of("plot", poll(), "--from", "0.5us", "--to", "160.5us", "--width", 167);
    assertThat(columns(row(run, "latch", 0), '┌')).containsExactly(6 + 10);
    assertThat(columns(row(run, "latch", 0), '┐')).containsExactly(6 + 20);
    assertThat(columns(row(run, "clock", 0), '┐'))
        .isEqualTo(IntStream.range(0, 8).mapToObj(bit -> 6 + 30 + 16 * bit).toList());
    assertThat(columns(row(run, "data", 0), '┌')).containsExactly(6 + 34, 6 + 114);
    assertThat(columns(row(run, "data", 0), '┐')).containsExactly(6 + 98, 6 + 146);
    String labels = row(run, "data", 2);
    assertThat(labels.replaceAll(" +", "")).isEqualTo("│[A]│B│Select│Start│Up│[Down]│Left│Right");
    assertThat(labels.indexOf("│[Down]")).isEqualTo(6 + 98);
  }

  @Test
  void aFindingIsMarkedUnderItsBitAndExplained() {
    CommandRun run = CommandRun.of("plot", PACHINKO, "--width", 200);
    int from = row(run, "data", 2).indexOf("│id");
    int to = row(run, "data", 2).indexOf("│dial6");
    assertThat(row(run, "data", 0).substring(from, to)).matches("─+");
    assertThat(row(run, "data", 1).substring(from, to)).matches("╌+");
    assertThat(row(run, "data", 3).indexOf("^1")).isBetween(from, to);
    assertThat(run.out()).contains("1 error: fixed-bit on port 1", "expected L, saw H");
    assertThat(run.err()).contains("showing the first frame with an error");
  }

  @Test
  void aFindingOfNoOneLineHasItsOwnRow() {
    CommandRun run = CommandRun.of("plot", PlotFixtures.EXAMPLES.resolve("faulty/sms-pad.vcd"));
    assertThat(run.lines())
        .filteredOn(line -> line.contains("^"))
        .singleElement()
        .asString()
        .matches("frame +\\^1");
  }

  @ParameterizedTest
  @MethodSource("fcpad.cli.plot.PlotFixtures#examples")
  void everyFrameFitsAndShowsWhatDecodeAndDiffSay(Path capture) {
    List<Map<String, Object>> findings =
        Json.of(CommandRun.of("diff", capture, "--format", "jsonl"));
    List<Map<String, Object>> frames =
        Json.of(CommandRun.of("decode", capture, "--format", "jsonl"));
    assertThat(frames).isNotEmpty();
    for (int i = 0; i < frames.size(); i++) {
      Map<String, Object> frame = frames.get(i);
      int width = List.of(24, 80, 53, 200).get(i % 4);
      CommandRun run =
          CommandRun.of(
              "plot",
              capture,
              "--frame",
              frame.get("frame"),
              "--port",
              frame.get("port"),
              "--width",
              width);
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(width));
      for (Object button : (List<?>) frame.get("pressed")) {
        assertThat(run.out()).contains("[" + button + "]");
      }
      for (Map<String, Object> finding : findings) {
        if (finding.get("frame").equals(frame.get("frame"))
            && finding.get("port").equals(frame.get("port"))) {
          assertThat(run.out()).contains("^", (String) finding.get("kind"));
        }
      }
    }
  }

  @Test
  void colourIsOnlyForATerminalThatWantsIt() {
    String piped = CommandRun.of("plot", PACHINKO).out();
    String coloured = inTerminal(Map.of("COLUMNS", "80"));
    assertThat(piped).doesNotContain("\033");
    assertThat(coloured).contains("\033[1;31m");
    assertThat(coloured.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(piped);
    assertThat(inTerminal(Map.of("COLUMNS", "80", "NO_COLOR", "1"))).isEqualTo(piped);
    assertThat(inTerminal(Map.of("COLUMNS", "80", "TERM", "dumb"))).isEqualTo(piped);
    assertThat(inTerminal(Map.of("COLUMNS", "80", "NO_COLOR", ""))).isEqualTo(coloured);
  }

  @Test
  void itFillsTheTerminalsWidth() {
    Stream<String> lines = inTerminal(Map.of("COLUMNS", "132", "NO_COLOR", "1")).lines();
    assertThat(lines.mapToInt(String::length).max()).hasValue(132);
  }

  @Test
  void asciiHasNoBoxCharacters() {
    assertThat(CommandRun.of("plot", PACHINKO, "--ascii").out())
        .contains("\\__")
        .matches("[ -~\n]+");
  }

  @Test
  void aRangeLeavesOutIdleTimeAndNumbersItsFrames() {
    Path capture =
        CommandRun.synth(folder.resolve("pad.vcd"), "genesis-3", "hold A\nhold B for 2\nhold C\n");
    CommandRun run = CommandRun.of("plot", capture, "--to", "50ms", "--width", 200);
    assertThat(run.out())
        .contains("3 frames", "[#0 A]", "[#1-2 B]", "≈ idle time")
        .doesNotContain("[C]");
    assertThat(run.lines())
        .filteredOn(line -> line.startsWith("th "))
        .singleElement()
        .asString()
        .matches("th ([^┐]*┐){3}[^┐]*");
  }

  @Test
  void namesStayText() throws IOException {
    CommandRun run = CommandRun.of("plot", PlotFixtures.oddlyNamed(folder), "--width", 120);
    assertThat(run.out()).contains("<b>&amp;'", "x\\x1b[2J\\x07x", "</svg><img src=x>");
    assertThat(run.out() + run.err()).doesNotContain("\033", "\007");
  }

  @Test
  void wideAndLongNamesKeepTheLanesInLine() throws IOException {
    Path capture =
        PlotFixtures.poll(
            folder.resolve("poll.csv"), List.of("ラッチ", "board.".repeat(20) + "ch7", "data"));
    CommandRun run = CommandRun.of("plot", capture, "--raw");
    assertThat(row(run, "ラッチ", 1)).hasSize(80);
    assertThat(run.lines())
        .anyMatch(line -> line.matches("board\\.\\S*\\.\\.\\S*ch7 .*") && line.length() == 80);
    // Each kana takes two columns.
    assertThat(row(run, "ラッチ", 0).indexOf('┌') + 3).isEqualTo(row(run, "ラッチ", 1).indexOf('┘'));
  }

  @Test
  void aTableWithNoTimingIsMeasuredInRows() throws IOException {
    Path capture = poll();
    Files.writeString(capture, Files.readString(capture).replaceAll("(?m)^[^,]*,", ""));
    assertThat(CommandRun.of("plot", capture).out()).contains("frame 0 at row 10", "[Down]");
    assertThat(CommandRun.of("plot", capture, "--from", 5, "--to", 60).out())
        .contains("rows 5 to 60", "[A]")
        .doesNotContain("[Down]");
    assertThat(CommandRun.of("plot", capture, "--from", "1ms").err()).contains("row numbers");
  }

  @Test
  void withNoControllerItDrawsTheChannels() throws IOException {
    CommandRun run =
        CommandRun.withInput("Time [s],rx,cts\n0,0,1\n1,1,1\n2,0,1\n3,0,1\n", "plot", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("2 channels, not decoded");
    assertThat(row(run, "rx", 0)).matches("rx +┌─+┐");
    assertThat(row(run, "cts", 0)).matches("cts +─+");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--frame 6|no frame 6: port 1 has 0 to 5",
        "--frame -1|frames count from 0",
        "--port 2|port 2 has no frames",
        "--frame 1 --to 1s|do not go with --from",
        "--from 5s|nothing is there; the capture has 0.000000 s to",
        "--from 20ms --to 10ms|must be earlier",
        "--from soon|'soon' is not a time",
        "--width 5|--width must be from 24",
        "-o poll.png|must end in .svg or .html",
        "--ascii -o poll.svg|do not go with -o",
        "--raw --frame 1|--raw decodes nothing"
      })
  void aBadRequestIsExplained(String options, String message) {
    CommandRun run =
        CommandRun.of(
            Stream.concat(Stream.of("plot", PACHINKO), Stream.of(options.split(" ", -1)))
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "sigrok-nes/b_select_west.sr,0,[B] [Select] [Left]",
    "snes/B+DOWN.vcd,0,[B] [Down]",
    "clone-console/controller-samples,0,^1 glitch",
    "sigrok-nes/unconnected.sr,1,stuck-line"
  })
  void realCapturesShowTheirAnswers(String name, int status, String words) {
    CommandRun run = CommandRun.of("plot", Needs.corpus("captures/" + name));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).contains(words.split(" ", -1));
  }

  @Test
  void withExpectedInputsItShowsTheFirstMismatchOnEitherPort() throws IOException {
    Path capture =
        CommandRun.synth(
            folder.resolve("pads.vcd"),
            "nes-pad,nes-pad",
            "hold A | B for 3\nhold A | Up\nhold A | B for 3\n");
    Path script = Files.writeString(folder.resolve("script"), "hold A | B for 7\n");
    CommandRun run = CommandRun.of("plot", capture, "--expect", script, "--width", 200);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("frame 3 at", "^1", "input-mismatch on port 2", "expected B", "saw Up");
    assertThat(CommandRun.of("plot", capture, "--expect", script, "--frame", 2).out())
        .doesNotContain("input-mismatch");
    assertThat(CommandRun.of("plot", capture, "--expect", script, "--from", 0).out())
        .contains("input-mismatch");
  }

  @Test
  void aTimeCopiedFromTheTextSelectsItsFrame() {
    // Frames 2 and 4 are at 0.0432785 s and 0.0765571 s.
    assertThat(
            CommandRun.of(
                    "plot",
                    PlotFixtures.EXAMPLES.resolve("nes-pad.vcd"),
                    "--from",
                    "0.043279s",
                    "--to",
                    "0.076557s")
                .out())
        .contains("3 frames");
  }
}
