package fcpad.formats;

import static fcpad.formats.Zips.wave;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureWriterTest {
  /** As from Logic 2 at 50 MHz: a negative start, and no stated rate. */
  static Recording triggered() {
    return Waves.of(0, -1000, 2000, "Channel 0", "L 0 120", "CLK", "H 140 200 220 1980");
  }

  static byte[] write(CaptureWriter writer, Recording recording) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.write(recording, out);
    return out.toByteArray();
  }

  private static String text(CaptureWriter writer, Recording recording) throws IOException {
    return new String(write(writer, recording), UTF_8);
  }

  @Test
  void theExtensionChoosesTheFormat() {
    assertThat(CaptureWriter.forName("a.b.VCD")).contains(CaptureWriter.VCD);
    assertThat(CaptureWriter.forName("a.sr")).contains(CaptureWriter.SR);
    assertThat(CaptureWriter.forName("csv")).isEmpty();
  }

  @Test
  void csvKeepsNegativeTimes() throws IOException {
    assertThat(text(CaptureWriter.CSV, triggered()))
        .isEqualTo(
            """
            Time [s],Channel 0,CLK
            -0.000001000,0,1
            0.000000000,1,1
            0.000000120,0,1
            0.000000140,0,0
            0.000000200,0,1
            0.000000220,0,0
            0.000001980,0,1
            0.000002000,0,1
            """);
  }

  @Test
  void vcdStartsAtZeroInTheCoarsestUnitAndSaysSo() throws IOException {
    assertThat(text(CaptureWriter.VCD, triggered()))
        .isEqualTo(
            """
            $version fcpad $end
            $timescale 10 ns $end
            $scope module capture $end
            $var wire 1 ! Channel 0 $end
            $var wire 1 " CLK $end
            $upscope $end
            $enddefinitions $end
            #0
            0!
            1"
            #100
            1!
            #112
            0!
            #114
            0"
            #120
            1"
            #122
            0"
            #298
            1"
            #300
            """);
    assertThat(CaptureWriter.VCD.notes(triggered()))
        .containsExactly("VCD has no negative times, so all are 0.000001 s later");
  }

  @Test
  void aLongVcdInAFineUnitComesWithAdvice() throws IOException {
    Recording minute = Waves.of(0, 0, 60_000_000_000L, "A", "L 42 83");

    assertThat(CaptureWriter.VCD.notes(minute))
        .containsExactly("PulseView makes a sample of every 1 ns; for it, write .sr");
  }

  @Test
  void srFindsTheRateThatTheFileLeftUnsaid() throws IOException {
    Recording copy = Zips.read(write(CaptureWriter.SR, triggered()));

    assertThat(copy.header().rate()).isEqualTo(50_000_000);
    assertThat(wave(copy, 0)).isEqualTo("L 1000 1120");
    assertThat(wave(copy, 1)).isEqualTo("H 1140 1200 1220 2980");
    assertThat(copy.end()).isEqualTo(3 * Time.US);
    assertThat(CaptureWriter.SR.notes(triggered()))
        .containsExactly("a .sr starts at time 0, so all times are 0.000001 s later");
  }

  @ParameterizedTest
  @CsvSource({"1000000", "6250000", "12000000", "16000000", "24000000", "500000000"})
  void theRateShowsThroughTimesRoundedToNanoseconds(long rate) throws IOException {
    StringBuilder wave = new StringBuilder("L");
    for (long edge = 1; edge < 40; edge++) {
      wave.append(' ').append(Math.round(edge * edge * edge * 1e9 / rate));
    }
    Recording recording = Waves.of(0, -7, 64_000_000, "A", wave.toString());

    assertThat(SampleGrid.rate(recording)).isEqualTo(rate);
  }

  @Test
  void srMovesEdgesThatLieOnNoBearableGridAndSaysSo() throws IOException {
    Recording recording = Waves.of(0, 0, 1000, "A", "L 100 200.001 333.337");

    assertThat(wave(Zips.read(write(CaptureWriter.SR, recording)), 0)).isEqualTo("L 100 200 333");
    assertThat(CaptureWriter.SR.notes(recording))
        .containsExactly("edges are moved to the nearest sample at 1 GHz; --rate sets another");
  }

  @Test
  void srRefusesToLoseAPulseOrToBeHuge() {
    Recording narrow = Waves.of(1_000_000, 0, 9000, "A", "L 2000 2100");
    Recording hour = Waves.of(24_000_000, 0, 3_600_000_000_000L, "A", "L 1000");

    assertThatThrownBy(() -> write(CaptureWriter.SR, narrow))
        .hasMessageContaining("lose a pulse of 100 ns on A at 0.000002 s");
    assertThatThrownBy(() -> write(CaptureWriter.SR, hour)).hasMessageContaining("over 16 GB");
  }

  @Test
  void anUntimedCaptureGetsNoInventedTimes() throws IOException {
    Recorder recorder = new Recorder();
    recorder.begin(new Header("test", List.of("1"), 0, false), 0);
    recorder.set(0, Header.UNTIMED_ROW, true);
    recorder.reach(3 * Header.UNTIMED_ROW);
    Recording untimed = recorder.snapshot();

    assertThat(text(CaptureWriter.CSV, untimed)).isEqualTo("D1\n0\n1\n1\n");
    assertThat(Zips.read(write(CaptureWriter.SR, untimed)).header().timed()).isFalse();
    assertThatThrownBy(() -> write(CaptureWriter.VCD, untimed)).hasMessageContaining("--rate");
  }

  static Recording named(String... names) {
    Recorder recorder = new Recorder();
    recorder.begin(new Header("test", List.of(names), 1_000_000, true), 0);
    recorder.reach(Time.US);
    return recorder.snapshot();
  }

  @Test
  void inCsvANameStaysTextInOneCell() throws IOException {
    Recording odd = named("=1+1", "+5V", "-RD", "@x", " =A1", "a,\"b\"", "two\nlines", "A=B");

    assertThat(text(CaptureWriter.CSV, odd))
        .startsWith("Time [s],'=1+1,'+5V,'-RD,'@x,' =A1,\"a,\"\"b\"\"\",two lines,A=B\n");
  }

  @Test
  void inVcdANameCannotEndItsDeclaration() throws IOException {
    Recording odd = named("a $end", "b\n#5", "", "P1 D0 in", "通道");

    assertThat(text(CaptureWriter.VCD, odd))
        .contains(" a _end $end", " b_#5 $end", " _ $end", " P1_D0_in $end", " 通道 $end");
    assertThat(CaptureWriter.VCD.notes(odd)).singleElement().asString().contains("replaced by _");
  }

  @Test
  void inSrEveryNameSurvives() throws IOException {
    Recording odd = named(" a ", "b\nunitsize=9", "[device 2]", "c\\n", "#d;", "通道");

    assertThat(Zips.read(write(CaptureWriter.SR, odd)).channels()).isEqualTo(odd.channels());
  }
}
