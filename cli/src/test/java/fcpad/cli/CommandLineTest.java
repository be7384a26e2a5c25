package fcpad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.command.RootCommand;
import fcpad.cli.plot.PlotFixtures;
import fcpad.devices.Catalog;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What all commands share: help, refusals, and users' text staying text. */
class CommandLineTest {
  private static final String PAD = Path.of("..", "examples", "nes-pad.vcd").toString();

  @TempDir Path folder;

  static Set<String> commands() {
    return RootCommand.commandLine().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasAnExampleAndTheExitStatuses(String command) {
    CommandRun help = CommandRun.of(command, "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out())
        .contains("Exit status:")
        .containsPattern("Examples:\\R.*fcpad " + command);
  }

  /** With only files named, picocli is passed by; {@code --} brings it back. */
  @ParameterizedTest
  @MethodSource("commands")
  void filesAloneMeanWhatTheyMeanToPicocli(String command) {
    assertThat(CommandRun.of(command, PAD))
        .usingRecursiveComparison()
        .isEqualTo(CommandRun.of(command, "--", PAD));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "decod PAD; did you mean decode",
        "decode; CAPTURE",
        "decode PAD --device pad; no device 'pad'",
        "decode PAD --map lid=0; no role 'lid'",
        "decode PAD --map data=D9; no channel 'D9'",
        "decode PAD --map data=0,clock=0; two roles",
        "decode PAD --rate fast; --rate",
        "decode PAD --from 2s --to 1s; --from",
        "decode ..; folder",
        "convert PAD -o PAD; that is the input",
        "convert PAD -o - --device nes-pad; are for --annotate",
        "capture --driver demo --config threshold; is not KEY=VALUE",
        "capture --driver demo --config samplerate=1m --rate 2MHz; sample rate once",
        "convert PAD -o x.png; .vcd, .sr or .csv",
        "synth PAD --device nes-pad -o -; line 1",
        "synth ../examples/nes-pad.txt -o -; --device",
        "synth ../examples/nes-pad.txt --device nes-pad -o - --host vectrex; no host 'vectrex'",
        "synth ../examples/nes-pad.txt --device nes-pad -o - --fault ghost-key@1; cannot have",
        "synth ../examples/nes-pad.txt --device nes-pad -o - --fault glitch@70; no frame 70",
      })
  void aMistakeGetsOneMessageAndStatusTwo(String command, String message) {
    CommandRun run = CommandRun.of((Object[]) command.replace("PAD", PAD).split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).startsWith("fcpad: ").contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"decode", "identify", "diff", "timing", "info"})
  void badInputGetsItsFileLineAndCause(String command) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("back.csv"), "Time [s],a,b\n0,0,1\n0.2,1,1\n0.1,0,1\n0.3,0,0\n");
    CommandRun run = CommandRun.of(command, file);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("back.csv", "line 4", "backwards");
  }

  @Test
  void aTimeCopiedFromTheTextSelectsItsFrame() {
    // Frames 2 and 4 are at 0.0432785 s and 0.0765571 s.
    assertThat(CommandRun.of("decode", PAD, "--from", "0.043279s", "--to", "0.076557s").lines())
        .hasSize(3);
  }

  @Test
  void infoCountsEdgesUnfiltered() {
    CommandRun info =
        CommandRun.withInput(
            "Time [s],a,b\n0,0,1\n0.5,1,1\n0.500000001,0,1\n2,0,1\n",
            "info",
            "-",
            "--format",
            "jsonl");
    assertThat(Json.of(info).get(0))
        .containsEntry("duration", 2)
        .containsEntry(
            "channels", List.of(Map.of("name", "a", "edges", 2), Map.of("name", "b", "edges", 0)));
  }

  @Test
  void channelNamesStayText() {
    String table = "Time [s],=HYPERLINK(1),\u009b2Jx\n0,0,1\n1,1,0\n2,0,0\n";
    assertThat(CommandRun.withInput(table, "info", "-", "--format", "csv").out())
        .contains("'=HYPERLINK(1)");
    assertThat(CommandRun.withInput(table, "info", "-").out())
        .contains("\\x9b2Jx")
        .doesNotContain("\u009b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.sr", "out.csv", "out.vcd"})
  void aConvertedCaptureHasTheSameFrames(String name) {
    assertThat(CommandRun.of("convert", PAD, "-o", folder.resolve(name)).status()).isZero();
    assertThat(CommandRun.of("decode", folder.resolve(name)).out())
        .isNotEmpty()
        .isEqualTo(CommandRun.of("decode", PAD).out());
  }

  @Test
  void aDeviceWhoseLinesAreMissingIsRefusedWithWhatFitsInstead() {
    CommandRun run = CommandRun.of("decode", PAD, "--device", "mahjong");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("does not fit mahjong", "It fits nes-pad", "--map");
  }

  @Test
  void aDevicesSheetComesFromItsModel() {
    assertThat(CommandRun.of("devices").lines())
        .containsSubsequence("NES", "SNES", "PlayStation")
        .filteredOn(line -> line.startsWith("  "))
        .hasSameSizeAs(Catalog.sheets());
    assertThat(CommandRun.of("devices", "pachinko").out())
        .contains("DA-15", "pin 13", "6 MHz", "Left Right L dial6", "no real capture");
  }

  @Test
  void sigrokImportsWhatFcpadCannotRead() throws IOException {
    Needs.program("sigrok-cli");
    // A byte a sample: latch, clock and data are bits 0, 1 and 2. Only the fourth bit is low.
    String high = "66666644";
    String samples = "2227777" + high.repeat(3) + "22222200" + high.repeat(4) + "2".repeat(200);
    Path raw = Files.writeString(folder.resolve("raw"), samples);
    CommandRun decode =
        CommandRun.of(
            "decode", raw, "--sigrok-format", "binary:samplerate=1000000", "--format", "jsonl");
    assertThat(Json.field(decode, "pressed")).as(decode.err()).containsExactly(List.of("Start"));
    assertThat(CommandRun.of("info", raw, "--sigrok-format", "binary:samplerate=24MHz").out())
        .contains("24 MHz");
    CommandRun unknown = CommandRun.of("decode", raw, "--sigrok-format", "no-such-format");
    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err()).contains("sigrok-cli", "no-such-format");
  }

  @ParameterizedTest
  @ValueSource(strings = {"decode", "identify", "diff", "timing", "info", "plot"})
  void quietSilencesRemarksAndChangesNoResult(String command) {
    CommandRun quiet = CommandRun.of(command, PAD, "-q");
    assertThat(quiet.err()).isEmpty();
    assertThat(quiet.out()).isNotEmpty().isEqualTo(CommandRun.of(command, PAD).out());
    assertThat(CommandRun.of(command, "absent", "-q").err()).contains("absent: no such file");
  }

  @Test
  void aMessageFitsATerminalAndIsOneLineElsewhere() {
    String wrapped =
        CommandRun.inTerminal(Map.of("COLUMNS", "40"), "decode", PAD, "--device", "pad").err();
    assertThat(wrapped.lines()).hasSizeGreaterThan(1).allMatch(line -> line.length() <= 40);
    assertThat(CommandRun.of("decode", PAD, "--device", "pad").err())
        .hasLineCount(1)
        .isEqualToNormalizingWhitespace(wrapped);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "info",
        "info --format csv",
        "info --format jsonl",
        "identify",
        "identify --format csv",
        "identify --format jsonl",
        "decode",
        "decode --format csv",
        "diff",
        "timing",
        "plot",
        "plot --raw",
        "convert -o -",
        "convert -o OUT"
      })
  void noControlCharacterFromAFileIsPassedOn(String command) throws IOException {
    Path capture =
        PlotFixtures.poll(folder.resolve("poll.csv"), List.of("a\u009b2J", "b\u007f", "c\u202e"));
    Path session = PlotFixtures.oddlyNamed(folder);
    Path out = Files.writeString(folder.resolve("out.csv"), "");
    for (Path file : List.of(capture, session)) {
      CommandRun run =
          CommandRun.of(
              Stream.concat(
                      Stream.of(command.split(" ", -1))
                          .map(word -> word.equals("OUT") ? out : word),
                      Stream.of(file))
                  .toArray());
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.out() + run.err() + Files.readString(out))
          .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\n]]");
    }
  }

  @Test
  void jsonKeepsANameThatItMustEscape() {
    assertThat(
            Json.field(
                CommandRun.withInput(
                    "Time [s],a\u009b\n0,0\n1,1\n", "info", "-", "--format", "jsonl"),
                "channels"))
        .containsExactly(List.of(Map.of("name", "a\u009b", "edges", 1)));
  }

  /** Notepad and PowerShell write these. */
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void filesFromWindowsAreRead(String encoding) throws IOException {
    Path capture =
        CommandRun.synth(folder.resolve("my pad.csv"), "nes-pad", "hold A for 2\nhold B\n");
    List<String> texts =
        List.of(
            "hold A for 2\nhold B\n",
            CommandRun.of("decode", capture, "--format", "jsonl").out(),
            CommandRun.of("decode", capture, "--format", "fm2").out(),
            Files.readString(capture),
            CommandRun.of("convert", capture, "-o", "-").out());
    for (String text : texts) {
      Path saved =
          Files.writeString(
              folder.resolve("saved on windows"),
              "\ufeff" + text.replace("\n", "\r\n"),
              Charset.forName(encoding));
      CommandRun diff = CommandRun.of("diff", capture, "--expect", saved);
      assertThat(diff.status()).as(diff.err() + text).isZero();
    }
  }
}
