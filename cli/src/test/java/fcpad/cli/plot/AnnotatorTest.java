package fcpad.cli.plot;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.cli.Json;
import fcpad.cli.Shell;
import fcpad.cli.file.DecodedChannels;
import fcpad.formats.Captures;
import fcpad.formats.Edges;
import fcpad.formats.Needs;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Source;
import fcpad.formats.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code convert --annotate} writes, as the viewers' own readers see it. */
class AnnotatorTest {
  private static final String MOUSE =
      "wait 1\nhold Left dx=-5 dy=3\nhold dx=100 dy=0\nhold Right dx=-127\n";

  @TempDir Path folder;

  private Path annotate(Path capture, Object... options) {
    Path out = folder.resolve("annotated.vcd");
    CommandRun run =
        CommandRun.of(
            Stream.concat(
                    Stream.of("convert", capture, "--annotate", "-o", out), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return out;
  }

  private Path mouse() {
    return annotate(
        CommandRun.synth(folder.resolve("mouse.vcd"), "snes-mouse", MOUSE, "--rate", "1MHz"));
  }

  /** The levels of each channel in the middle of each video frame, by libsigrok's reading. */
  private Map<String, String> bySigrok(Path vcd, int frames) throws Exception {
    List<String> rows =
        new Shell(folder)
                .succeed(
                    Needs.program("sigrok-cli"),
                    "-i",
                    vcd,
                    "-I",
                    "vcd",
                    "-O",
                    "csv:label=channel:header=false")
                .lines()
                .stream()
                .filter(row -> row.contains(","))
                .toList();
    Map<String, String> levels = new LinkedHashMap<>();
    String[] names = rows.get(0).split(",", -1);
    for (int frame = 0; frame < frames; frame++) {
      // Polls come every 16.6 ms from 10 ms, and a row is a microsecond.
      String[] row = rows.get(18_000 + 16_639 * frame).split(",", -1);
      for (int i = 0; i < names.length; i++) {
        levels.merge(names[i], row[i], String::concat);
      }
    }
    return levels;
  }

  @Test
  void sigrokReadsButtonsAndSignedValues() throws Exception {
    Map<String, String> levels = bySigrok(mouse(), 4);
    assertThat(levels)
        .containsKeys("latch", "clock", "data")
        .containsEntry("fcpad_p1_Left", "0100")
        .containsEntry("fcpad_p1_Right", "0001");
    assertThat(
            IntStream.range(0, 4)
                .mapToObj(
                    frame ->
                        (byte)
                            IntStream.range(0, 8)
                                .map(
                                    bit ->
                                        (levels.get("fcpad_p1_dx_signed[" + bit + "]").charAt(frame)
                                                - '0')
                                            << bit)
                                .sum()))
        .containsExactly((byte) 0, (byte) -5, (byte) 100, (byte) -127);
    assertThat(levels).containsEntry("fcpad_p1_dy[1]", "0100").doesNotContainKey("fcpad_p1_dy[2]");
  }

  @Test
  void gtkwaveKeepsEveryChannelAndEdge() throws Exception {
    Path vcd = mouse();
    Shell shell = new Shell(folder);
    shell.succeed(Needs.program("vcd2fst"), vcd, "mouse.fst");
    String back = shell.succeed(Needs.program("fst2vcd"), "mouse.fst").out();
    assertThat(back).contains("fcpad_p1_Left $end", "fcpad_p1_dx_signed [7] $end");
    assertThat(Json.field(CommandRun.withInput(back, "info", "-", "--format", "jsonl"), "channels"))
        .isEqualTo(Json.field(CommandRun.of("info", vcd, "--format", "jsonl"), "channels"));
  }

  @Test
  void aFindingIsAPulseAtItsTime() throws IOException {
    Path capture =
        CommandRun.synth(
            folder.resolve("pad.vcd"),
            "nes-pad",
            "hold A for 9",
            "--fault",
            "glitch@2,glitch@6,input-mismatch@4");
    Path script = Files.writeString(folder.resolve("script"), "hold A for 9");
    Path vcd = annotate(capture, "--expect", script);
    List<Double> rises = new ArrayList<>();
    try (Recorder recorder = new Recorder();
        Source source = Source.of(Files.newInputStream(vcd))) {
      Captures.read(source, ReadOptions.NONE, recorder);
      Recording annotated = recorder.snapshot();
      for (String name : List.of("fcpad_p1_error_input_mismatch", "fcpad_p1_warning_glitch")) {
        for (Edges line = annotated.edges(annotated.channels().indexOf(name));
            line.next() != Edges.NONE;
            line.step()) {
          if (!line.high()) {
            rises.add((double) line.next() / Time.SECOND);
          }
        }
      }
    }
    assertThat(rises)
        .hasSize(3)
        .isEqualTo(
            Json.field(
                CommandRun.of("diff", capture, "--expect", script, "--format", "jsonl"), "time"));
  }

  @ParameterizedTest
  @MethodSource("fcpad.cli.plot.PlotFixtures#examples")
  void everyExampleShowsItsButtonsAndFindingsAndDecodesAsBefore(Path capture) throws IOException {
    Path vcd = annotate(capture);
    CommandRun decode = CommandRun.of("decode", capture, "--format", "jsonl");
    assertThat(CommandRun.of("decode", vcd, "--format", "jsonl").out()).isEqualTo(decode.out());
    String text = Files.readString(vcd);
    for (Map<String, Object> frame : Json.of(decode)) {
      for (Object button : (List<?>) frame.get("pressed")) {
        assertThat(text)
            .contains(DecodedChannels.name((Integer) frame.get("port"), (String) button) + " $end");
      }
    }
    for (Object kind : Json.field(CommandRun.of("diff", capture, "--format", "jsonl"), "kind")) {
      assertThat(text).contains(kind.toString().replace('-', '_') + " $end");
    }
    assertThat(Files.readAllLines(capture))
        .as("the unit of time is no finer")
        .containsAll(text.lines().filter(line -> line.startsWith("$timescale")).toList());
  }

  @Test
  void keysThatViewersWouldMisreadAreSpeltOut() {
    assertThat(Stream.of("[", "]", "P2.Up").map(key -> DecodedChannels.name(1, key)))
        .containsExactly(
            "fcpad_p1_left_square_bracket", "fcpad_p1_right_square_bracket", "fcpad_p1_P2_Up");
  }

  @Test
  void aTableThatStatesNoRateKeepsItsUnitOfTime() {
    Path table =
        CommandRun.synth(
            folder.resolve("pad.csv"),
            "nes-pad",
            "hold A for 40\nhold B",
            "--rate",
            "24MHz",
            "--fault",
            "glitch@3");
    assertThat(annotate(table)).content().contains("$timescale 1 ns", "fcpad_p1_warning_glitch");
  }
}
