package fcpad.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's files. The counts are those of the corpus's index. */
class RealTextTest {
  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(Needs.corpus(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sigrok-csv/generated_default.csv | LATCH=2,MISO=6,CLK=16",
        "sigrok-csv/generated_time_channel.csv | LATCH=2,MISO=6,CLK=16",
        "sigrok-csv/generated_time_dedup.csv | LATCH=2,MISO=6,CLK=16",
        "vcd/sigrok_jtag.vcd | RESET=1,TDI=92,TMS=18,TDO=90,TCK=270",
        "vcd/icarus_counter.vcd | counter_tb.clock=26,counter_tb.enable=2,counter_tb.reset=2",
        "vcd/ghdl_alu.vcd | cin=9,z=0,n=10,instance.cin=8,instance.c31=6",
        "vcd/verilator.vcd |"
            + " TOP.clk=15,TOP.makerchip.reset=2,TOP.makerchip.top.CPU_imem_rd_en_a2=3",
        "vcd/chronovu_la16.vcd | Channel_0=106,Channel_1=10,Channel_2=0,Channel_3=1",
        "saleae1-csv/openwsn.csv | Channel 7=150,Channel 9=148",
        "saleae2-csv/cap1_digital.csv | Channel 0=925,Channel 1=926",
        "saleae2-csv/iso_74hc595.csv | SER=30,CLK=226,RCK=20",
        "saleae2-csv/negative_times.csv | Ch0=72",
        "kingst-csv/chinese_names.csv | 通道 0=10,通道 1=9",
        "kingst-csv/amiga_negative.csv | _U1CE=0,D3=2,AS=16",
        "waveforms-csv/adp3450.csv | clk_div=1,next_amps=4,sync=0,serial=37",
        "ols/i2c_1.ols | 0=91,1=21,2=21,7=0",
        "rigol-csv/ds1054z.csv | CH2=0,CH3=5,CH4=3",
        "rigol-csv/ds1102e.csv | CH1=5",
        "rigol-csv/no_index_column.csv | CH1=1,CH2=1",
        "rigol-csv/ds1000z_pods.csv | CH1=1",
        "siglent-csv/sds1202xe.csv | CH1=1",
        "siglent-csv/short_header.csv | CH1=4",
        "tektronix-csv/tbs1072b.csv | CH1=0",
        "tektronix-csv/mso3012.csv | CH1=0,CH2=0",
        "keysight-csv/mso7034a.csv | 1=5,2=5",
        "keysight-csv/empty_last_row.csv | 1=5,2=5",
        "keysight-csv/two_channels.csv | 1=0,2=0",
        "picoscope-csv/decimal_comma.csv | Channel A=2,Channel B=2",
        "picoscope-csv/one_channel.csv | Channel A=0"
      })
  void countsTheEdges(String file, String counts) throws IOException {
    Recording recording = Texts.read(bytes("format-samples/" + file));
    assertThat(recording.header().format()).isEqualTo(file.substring(0, file.indexOf('/')));
    for (String count : counts.split(",", -1)) {
      String[] pair = count.split("=", -1);
      assertThat(recording.edgeCount(recording.channels().indexOf(pair[0])))
          .as(pair[0])
          .isEqualTo(Long.parseLong(pair[1]));
    }
  }

  @Test
  void refusesWhatHoldsNoReadableWaveform() throws IOException {

    assertThat(Texts.refusal(bytes("captures/snes/decoded-spi-export.csv")))
        .contains("decoded results");
  }

  /** At 24 MHz, where the time column drifts. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "csv",
        "csv:label=channel",
        "csv:label=off:time=true:trigger=true",
        "csv:time=true:dedup=true"
      })
  void sigroksExportsAgreeWithTheirSession(String format, @TempDir Path folder)
      throws IOException, InterruptedException {
    byte[] samples = new byte[5000];
    for (int at = 0; at < samples.length; at++) {
      samples[at] = (byte) (at / 700 % 4);
    }
    byte[] session =
        Zips.of(
            "version",
            "2",
            "metadata",
            """
            [device 1]
            capturefile=logic-1
            total probes=2
            samplerate=24 MHz
            probe1=A
            probe2=B
            unitsize=1
            """,
            "logic-1-1",
            samples);
    Path file = Files.write(folder.resolve("a.sr"), session);
    Process sigrok =
        new ProcessBuilder(Needs.program("sigrok-cli"), "-i", file.toString(), "-O", format)
            .start();
    Recording exported = Texts.read(sigrok.getInputStream(), ReadOptions.NONE);
    assertThat(sigrok.waitFor()).isZero();
    assertThat(exported.edgeCount(0)).isEqualTo(7);
    assertThat(Texts.waves(exported)).isEqualTo(Texts.waves(Texts.read(session)));
  }
}
