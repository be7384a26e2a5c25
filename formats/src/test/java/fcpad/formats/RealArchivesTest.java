package fcpad.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealArchivesTest {
  private static Recording sample(String name) throws IOException {
    return Zips.read(Files.readAllBytes(Needs.corpus("format-samples/" + name)));
  }

  @ParameterizedTest
  @CsvSource({
    "sigrok-sr/nes_b_select_west.sr, 10000000, 500, LATCH=2 MISO=6 CLK=16",
    "sigrok-sr/v1_no_samplerate.sr, 0, 24576, SCL=1452 SDA=293",
    "sigrok-sr/rate_mHz.sr, 2000000, 200000, 0=1232 1=44 2=140 3=22",
    "sigrok-sr/chunks_in_text_order.sr, 2400000, 835561, CC1=17639 CC2=0",
    "sigrok-sr/more_probes_than_bits.sr, 1000000, 3573760,"
        + " SRQ=0 GND=0 ATN=4 CLK=544 DATA=312 RESET=0 6=0 7=0",
    "sigrok-sr/probe_gaps.sr, 40000000, 129, CLK=48 MISO=0 MOSI=2 CS#=2",
    "sigrok-sr/with_analog.sr, 1000000, 100, D0=99 D1=49 D2=24 D3=12 D4=6 D5=3 D6=2 D7=1",
    "saleae2-sal/cap1.sal, 50000000, 15001920, C0=925 C1=927",
    "saleae2-sal/v2_triggered.sal, 4000000, 32440320,"
        + " C0=211 C1=1 C2=68 C3=45451 C4=7135 C5=0 C6=0 C7=0",
    "saleae2-sal/v3_sent.sal, 500000, 942080, C0=0 C1=0 C2=39040 C3=0 C4=0 C5=0 C6=0 C7=0",
    "dsview-dsl/v2_smbus.dsl, 20000000, 20000768, 0=92 1=296",
    "dsview-dsl/v3_demo.dsl, 25000000, 131072, SDA=154 SCL=510 2=28 3=36 4=39 UART=304 6=29 7=26"
        + " 8=24 CAN-FD=726 10=31 11=37 CLK=4608 CS#=8 MOSI=176 MISO=1056"
  })
  void givesTheKnownRateLengthAndEdges(String file, long rate, long samples, String edges)
      throws IOException {
    Recording recording = sample(file);
    List<String> counts =
        IntStream.range(0, recording.channels().size())
            .mapToObj(i -> recording.channels().get(i) + "=" + recording.edgeCount(i))
            .toList();

    assertThat(String.join(" ", counts).replace("Channel ", "C")).isEqualTo(edges);
    assertThat(recording.header().rate()).isEqualTo(rate);
    assertThat(recording.end() - recording.start())
        .isEqualTo(rate == 0 ? samples * Header.UNTIMED_ROW : Time.ofSample(samples, rate));
  }

  @Test
  void aTriggeredSalHasItsTriggerEdgeAtZero() throws IOException {
    Recording recording = sample("saleae2-sal/v2_triggered.sal");

    assertThat(Zips.wave(recording, 1)).isEqualTo("L 0");
    assertThat(Time.seconds(recording.start())).isEqualTo("-3.0174305");
  }

  @Test
  void aSalAgreesWithItsBinaryExport() throws IOException {
    Recording sal = sample("saleae2-sal/cap1.sal");
    var export = Needs.corpus("format-samples/saleae2-bin/cap1/digital_0.bin");
    try (Recorder recorder = new Recorder();
        Source source = Source.of(Files.newInputStream(export))) {
      Captures.read(source, ReadOptions.NONE, recorder);

      assertThat(Zips.wave(recorder.snapshot(), 0)).isEqualTo(Zips.wave(sal, 0));
    }
  }
}
