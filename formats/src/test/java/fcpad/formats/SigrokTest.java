package fcpad.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.formats.program.SigrokProcess;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class SigrokTest {
  @TempDir Path folder;

  @BeforeEach
  void needsSigrok() {
    Needs.program("sigrok-cli");
  }

  private static String text(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }

  private static String demo(String... channels) throws IOException {
    return text(Sigrok.capture("demo", 1000, 10 * Time.MS, List.of(channels)));
  }

  @Test
  void importsAFileWhateverItIsCalled() throws IOException {
    Path file = Files.write(folder.resolve("-d demo; $x"), Zips.bytes(0, 1, 2, 2));

    assertThat(text(Sigrok.importFile(file, "binary:numchannels=2:samplerate=1000000")))
        .startsWith("$date")
        .contains("channels at 1 MHz")
        .endsWith("#0 0! 0\"\n#1 1!\n#2 0! 1\"\n#4\n");
  }

  @Test
  void leavesASessionToTheNativeReader() throws IOException {
    Path file = Files.write(folder.resolve("a.sr"), Zips.of("version", "2"));

    try (InputStream in = Sigrok.importFile(file, "binary")) {
      assertThat(in).hasBinaryContent(Files.readAllBytes(file));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nope, unknown input module 'nope'",
    "csv, Invalid text 'words'",
    "binary, add :samplerate=HZ",
    "null, no logic data"
  })
  void passesOnErrorsEvenAfterExitStatusZero(String format, String words) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "name\nwords\nwords\n");

    assertThatThrownBy(() -> text(Sigrok.importFile(file, format)))
        .isInstanceOf(CaptureException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aFailureWithNoWordsIsStillAFailure() {
    assertThatThrownBy(() -> text(new SigrokProcess(Needs.program("false"), List.of())))
        .hasMessage("sigrok-cli failed with exit status 1");
  }

  @Test
  void anImportReadsAsTheSamplesThatWereInTheFile() throws IOException {
    Path file = Files.write(folder.resolve("a"), Zips.bytes(0, 1, 1, 2, 2, 3, 3));
    InputStream vcd = Sigrok.importFile(file, "binary:numchannels=2:samplerate=8000000");
    Recording recording = RoundTripTest.read(text(vcd).getBytes(UTF_8));

    assertThat(recording.header().rate()).isEqualTo(8_000_000);
    assertThat(Zips.wave(recording, 0)).isEqualTo("L 125 375 625");
    assertThat(Zips.wave(recording, 1)).isEqualTo("L 375");
  }

  @Test
  void leavesAnalogReadingsOut() throws IOException {
    assertThat(demo()).contains("D7 $end").doesNotContain("V DC").endsWith("#10\n");
  }

  @Test
  void aChosenChannelHasItsOwnLevelsThoughEarlierOnesAreLeftOut() throws IOException {
    // The demo pattern starts with 0xd9, 0xb6.
    assertThat(demo("D1", "D3=clock"))
        .contains("$var wire 1 \" D1 $end\n$var wire 1 $ clock $end\n$upscope")
        .contains("#0 0\" 1$\n#1 1\" 0$\n")
        .doesNotContain("D0", "D4");
  }

  @Test
  void namesWhatIsWrongWithADriverOrChannel() {
    assertThatThrownBy(() -> demo("X")).hasMessageContaining("no channel 'X', only D0 D1");
    assertThatThrownBy(() -> demo("D0", "A0")).hasMessage("A0 is not a logic channel");
    assertThatThrownBy(() -> text(Sigrok.capture("nope", 0, 0, List.of())))
        .hasMessage("sigrok-cli: Driver nope not found.");
  }

  @Test
  void saysHowToInstallIt() {
    assertThatThrownBy(() -> new SigrokProcess(folder.resolve("absent").toString(), List.of()))
        .hasMessageContaining("apt install sigrok-cli");
  }

  @Test
  void aContinuousCaptureIsLiveAndEndsWhenClosed() throws IOException {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    InputStream in = Sigrok.capture("demo:analog_channels=0", 100, 0, List.of());
    List<ProcessHandle> started =
        ProcessHandle.current().children().filter(child -> !before.contains(child)).toList();
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8))) {
      assertThat(lines.lines().filter(line -> line.startsWith("#")).limit(20)).hasSize(20);
      assertThat(started).singleElement().matches(ProcessHandle::isAlive);
    }

    assertThat(started).noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void endsWithTheJvm() throws Exception {
    Process java = Jvm.start(Listens.class);
    assertThat(java.getInputStream().read()).isEqualTo('$');
    ProcessHandle sigrok = java.children().findFirst().orElseThrow();
    java.toHandle().destroy();
    java.waitFor();

    assertThat(sigrok.isAlive()).isFalse();
  }

  static final class Listens {
    private Listens() {}

    public static void main(String[] arguments) throws IOException {
      Sigrok.capture("demo", 100, 30 * Time.SECOND, List.of()).transferTo(System.out);
    }
  }

  @Test
  void passesOnSettingsAndTriggersByEitherName() throws IOException {
    List<String> channels = List.of("D1=clock");
    InputStream vcd =
        Sigrok.capture(
            "demo",
            0,
            10 * Time.MS,
            channels,
            List.of("samplerate=2000"),
            List.of("clock=r", "D3=0"));

    assertThat(text(vcd)).contains("channels at 2 kHz", "#0 1\"").doesNotContain("D3");
  }
}
