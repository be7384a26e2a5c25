package fcpad.formats;

import static fcpad.formats.Zips.wave;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** sigrok-cli opens what we write with the same library as PulseView, and saves what it saw. */
@Timeout(60)
class WrittenForSigrokTest {
  @TempDir Path folder;

  private Recording asSigrokSeesIt(CaptureWriter writer, Recording recording) throws Exception {
    Path ours = Files.write(folder.resolve("ours"), CaptureWriterTest.write(writer, recording));
    Path theirs = folder.resolve("theirs.sr");
    List<String> command = new ArrayList<>(List.of(Needs.program("sigrok-cli")));
    command.addAll(List.of("-i", ours.toString(), "-o", theirs.toString()));
    if (writer == CaptureWriter.VCD) {
      command.addAll(List.of("-I", "vcd"));
    }
    Process sigrok = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(sigrok.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(sigrok.waitFor()).isZero();
    return Zips.read(Files.readAllBytes(theirs));
  }

  @ParameterizedTest
  @CsvSource({"VCD, 100000000", "SR, 50000000"})
  void aTriggeredExportKeepsItsTiming(CaptureWriter writer, long rate) throws Exception {
    Recording seen = asSigrokSeesIt(writer, CaptureWriterTest.triggered());

    assertThat(seen.header().rate()).isEqualTo(rate);
    assertThat(seen.channels().toString()).matches("\\[Channel ?0, CLK]");
    assertThat(wave(seen, 0)).isEqualTo("L 1000 1120");
    assertThat(wave(seen, 1)).isEqualTo("H 1140 1200 1220 2980");
    assertThat(seen.end()).isEqualTo(3 * Time.US);
  }

  @ParameterizedTest
  @CsvSource({"VCD, 3", "VCD, 20", "SR, 3", "SR, 16", "SR, 20", "SR, 40"})
  void everyEdgeKeepsItsSample(CaptureWriter writer, int channels) throws Exception {
    Recording recording = Waves.random(channels, channels, 24_000_000);

    RoundTripTest.assertSameSamples(asSigrokSeesIt(writer, recording), recording);
  }

  @ParameterizedTest
  @ValueSource(strings = {"VCD", "SR"})
  void oddNamesLoseNoChannel(CaptureWriter writer) throws Exception {
    Recording odd = CaptureWriterTest.named("a $end", "b\nprobe9=c", "P1 D0 in", "$d", "通道");

    assertThat(asSigrokSeesIt(writer, odd).channels()).hasSize(5).endsWith("通道");
  }

  @Test
  void aRealLogic2ExportKeepsEveryEdge() throws Exception {
    Recording export =
        RoundTripTest.read(
            Files.readAllBytes(Needs.corpus("format-samples/saleae2-csv/negative_times.csv")));
    Recording seen = asSigrokSeesIt(CaptureWriter.SR, export);

    assertThat(Zips.times(seen, 0))
        .hasSize(72)
        .isEqualTo(Zips.times(export, 0).stream().map(time -> time + 10 * Time.MS).toList());
  }
}
