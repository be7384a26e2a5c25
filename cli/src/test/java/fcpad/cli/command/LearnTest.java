package fcpad.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.cli.CommandRun;
import fcpad.cli.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code learn}, and a model file in every other command. */
class LearnTest {
  private static final Path UNKNOWN = Path.of("../examples/unknown");
  private static final Path TRY_OUT = UNKNOWN.resolve("try-out.vcd");
  private static final Path PLAY = UNKNOWN.resolve("play.vcd");
  private static final Path INVENTED = UNKNOWN.resolve("invented.model");

  /** Names that mean something in HTML, CSV, VCD and a shell. */
  private static final String ODD_NAMES =
      """
      fcpad model 1
      id odd
      name <script>alert(1)</script> & "co"
      buttons <b>&amp; "q'$x @cmd $end ジャンプ
      data: <b>&amp; "q'$x @cmd $end ジャンプ LHL then L
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"try-out", "play"})
  void theExamplesAreWhatTheirScriptsGive(String name) throws IOException {
    Path made =
        CommandRun.synth(
            folder.resolve("made.vcd"),
            "invented",
            Files.readString(UNKNOWN.resolve(name + ".txt")),
            "--model",
            INVENTED);
    assertThat(
            Files.readString(made)
                .replace(" latch ", " D0 ")
                .replace(" clock ", " D1 ")
                .replace(" data ", " D2 "))
        .as("stale; run tools/examples")
        .isEqualTo(Files.readString(UNKNOWN.resolve(name + ".vcd")));
  }

  @Test
  void theModelIsNamedAfterItsFileAndPassesDiff() {
    Path model = folder.resolve("my gun.model");
    CommandRun learn =
        CommandRun.of(
            "learn", TRY_OUT, "--presses", "Jump,Duck,Fire", "--values", "aim", "-o", model);
    assertThat(learn.status()).isZero();
    assertThat(learn.out()).doesNotContain("known device");
    assertThat(model)
        .content()
        .contains("id my-gun\n", "data: LHLH Fire Duck Jump H aim[0..5] HHLHLH then H\n");
    assertThat(
            CommandRun.of(
                    "diff",
                    PLAY,
                    "--model",
                    model,
                    "--strict",
                    "--expect",
                    UNKNOWN.resolve("play.txt"))
                .status())
        .isZero();
    assertThat(CommandRun.of("diff", PLAY, "--model", model, "--presses", "Duck,Jump").status())
        .isOne();
  }

  @Test
  void anEditedModelIsNotLost() throws IOException {
    Path model = folder.resolve("gun.model");
    CommandRun.of("learn", TRY_OUT, "-o", model);
    CommandRun.of("learn", TRY_OUT, "-o", model);
    assertThat(folder.resolve("gun.1.model")).doesNotExist();
    Files.writeString(model, "# edited");
    assertThat(CommandRun.of("learn", TRY_OUT, "-o", model).err()).contains("gun.1.model");
    assertThat(folder.resolve("gun.1.model")).hasContent("# edited");
  }

  @Test
  void aBuiltInThatFitsIsNamed() {
    assertThat(CommandRun.of("learn", "../examples/snes-pad.vcd").lines())
        .first()
        .asString()
        .contains("known device fits", "snes-pad");
    CommandRun packets =
        CommandRun.of("learn", "../examples/psx-digital.vcd", "-o", folder.resolve("none"));
    assertThat(packets.status()).isOne();
    assertThat(packets.err()).contains("known device fits", "psx-digital");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void badNamesAreRefusedBeforeTheCaptureIsRead() {
    assertThat(CommandRun.of("learn", "missing.vcd", "--id", "a;b").err())
        .contains("cannot be an id");
    assertThat(CommandRun.of("learn", "missing.vcd", "--presses", "Left Trigger").err())
        .contains("one word");
    assertThat(CommandRun.of("learn", "missing.vcd", "--presses", "A", "--values", "a").err())
        .contains("given twice");
  }

  @Test
  void everyCommandSeesAModel() throws IOException {
    for (String command : List.of("decode", "identify", "diff", "plot")) {
      CommandRun run = CommandRun.of(command, PLAY, "--model", INVENTED);
      assertThat(run.status()).as(command).isZero();
      assertThat(run.out()).as(command).contains("invented");
    }
    for (String command : List.of("timing", "info", "learn")) {
      assertThat(CommandRun.of(command, PLAY, "--model", INVENTED).status()).as(command).isZero();
    }
    assertThat(CommandRun.of("devices", "--model", INVENTED).out()).contains("invented", "nes-pad");
    assertThat(CommandRun.of("devices", "invented", "--model", INVENTED).out())
        .contains("aim[0..5]", "model file");
    assertThat(
            CommandRun.withInput(Files.readAllBytes(PLAY), "decode", "-", "--model", INVENTED)
                .out())
        .contains("Jump Fire");
    assertThat(CommandRun.of("diff", PLAY, "--model", INVENTED, "--expect", PLAY).status())
        .isZero();
    assertThat(CommandRun.of("devices").out()).doesNotContain("invented");
  }

  @Test
  void aMistakeNamesTheFileAndTheLine() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("pad.model"), "fcpad model 1\nid pad\nbuttons A\ndata: B\n");
    CommandRun run = CommandRun.of("decode", PLAY, "--model", model);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("pad.model: line 4: 'B' is not in the buttons line");
  }

  @Test
  void aPrintedBuiltInCanBeEditedAndTakesItsPlace() throws IOException {
    String printed = CommandRun.of("devices", "nes-pad", "--format", "model").out();
    Path model = Files.writeString(folder.resolve("pad.model"), printed.replace(" A ", " Jump "));
    CommandRun run = CommandRun.of("decode", "../examples/nes-pad.vcd", "--model", model);
    assertThat(run.out()).contains("Jump");
    assertThat(run.err()).contains("takes the place of the built-in nes-pad");
    assertThat(CommandRun.of("devices", "zapper", "--format", "model").err())
        .contains("more than a table");
  }

  @Test
  void aModelsNamesStayText() throws IOException {
    Path model = Files.writeString(folder.resolve("odd.model"), ODD_NAMES);
    String script = "wait 1\nhold @cmd for 2\nhold <b>&amp; \"q'$x $end ジャンプ for 2\n";
    Path capture = CommandRun.synth(folder.resolve("odd.vcd"), "odd", script, "--model", model);
    for (String picture : List.of("odd.svg", "odd.html")) {
      Path file = folder.resolve(picture);
      assertThat(
              CommandRun.of("plot", capture, "--model", model, "--frame", 3, "-o", file).status())
          .isZero();
      assertThat(file).content().doesNotContain("<b>&amp;", "<script>alert");
    }
    assertThat(folder.resolve("odd.svg")).content().contains("&#60;b&#62;&#38;amp;");
    assertThat(CommandRun.of("decode", capture, "--model", model, "--format", "csv").out())
        .contains("'@cmd", "\"\"q'$x")
        .doesNotContain(",@cmd");
    assertThat(
            Json.field(
                CommandRun.of("decode", capture, "--model", model, "--format", "jsonl"), "pressed"))
        .contains(List.of("<b>&amp;", "\"q'$x", "$end", "ジャンプ"));
    Path annotated = folder.resolve("annotated.vcd");
    assertThat(
            CommandRun.of("convert", capture, "--model", model, "--annotate", "-o", annotated)
                .status())
        .isZero();
    assertThat(CommandRun.of("diff", annotated, "--model", model, "--expect", capture).status())
        .isZero();
    assertThat(Files.readAllLines(annotated))
        .filteredOn(line -> line.startsWith("$var"))
        .allMatch(line -> line.indexOf("$end") == line.length() - "$end".length());
  }
}
