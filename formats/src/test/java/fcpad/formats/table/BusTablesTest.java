package fcpad.formats.table;

import static fcpad.formats.Texts.read;
import static fcpad.formats.Texts.refusal;
import static fcpad.formats.Texts.waves;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.ReadOptions;
import fcpad.formats.Recording;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vivado, WaveForms and Scopy. */
public class BusTablesTest {
  private static final String ILA = "Sample in Buffer,Sample in Window,TRIGGER,";
  private static final String RADIX = "\nRadix - UNSIGNED,UNSIGNED,UNSIGNED,";
  private static final String WAVEFORMS = "#Digilent WaveForms Logic Analyzer Acquisition\n\n";

  public static final List<String> SAMPLES =
      List.of(
          ILA + "a,b[1:0]" + RADIX + "HEX,BINARY\n0,0,1,0,01\n1,1,0,1,10\n",
          WAVEFORMS + "Time (s),a,b\n0,0,1\n1e-06,1,2\n");

  @Test
  void busesBecomeAChannelForEachBit() {
    for (String text : SAMPLES) {
      assertThat(waves(read(text))).isEqualTo("a L 1000, b[0] H 1000, b[1] L 1000");
    }
  }

  @ParameterizedTest
  @CsvSource({"HEX,b,4", "BINARY,1011,0100", "OCTAL,13,04", "UNSIGNED,11,4", "SIGNED,-5,4"})
  void vivadoStatesEachRadix(String radix, String eleven, String four) {
    String text = ILA + "p[5:2]" + RADIX + radix + "\n0,0,0," + eleven + "\n1,1,1," + four + "\n";
    Recording recording = read(text, new ReadOptions(2_000_000, null));

    assertThat(waves(recording)).isEqualTo("p[2] H 500, p[3] H 500, p[4] L 500, p[5] H 500");
    assertThat(recording.header().format()).isEqualTo("vivado-ila-csv");
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void vivadoBusesMayBeWide() {
    String text = ILA + "w[71:0]" + RADIX + "HEX\n0,0,0,1\n1,1,0,800000000100000000\n";
    String waves = waves(read(text));

    assertThat(waves).startsWith("w[0] H 1000,").contains("w[32] L 1000,").endsWith("w[71] L 1000");
    assertThat(waves.split(" 1000", -1)).hasSize(4);
  }

  @Test
  void vivadoGapsAndWindowsAreRemarkedOn() {
    Recording recording =
        read(ILA + "GAP,b[1:0]" + RADIX + "BINARY\n0,0,0,0,01\n1,1,0,1,X\n2,0,0,0,10\n");

    assertThat(waves(recording)).isEqualTo("b[0] H 2000, b[1] L 2000");
    assertThat(recording.warnings().toString()).contains("several windows", "no value");
  }

  @Test
  void vivadoWithoutRadixesSaysWhatItAssumes() {
    assertThat(waves(read(ILA + "b[1:0]\n0,0,0,10\n1,1,0,01\n")))
        .isEqualTo("b[0] L 1000, b[1] H 1000");
    assertThat(read(ILA + "b[7:0]\n0,0,0,10\n").warnings().toString()).contains("read as hex");
    assertThat(read(ILA + "a,s[7:0]" + RADIX + "HEX,ASCII\n0,0,0,1,q\n").channels())
        .containsExactly("a");
    assertThat(refusal(ILA + "b[1:0]" + RADIX + "HEX\n0,0,0,7\n")).contains("more than 2 bits");
  }

  @Test
  void aWaveFormsBusIsAsWideAsItsHighestBit() {
    assertThat(waves(read(WAVEFORMS + "Time (s),Bus,DIO 5\n0,X,1\n1e-06,0,1\n2e-06,4,0\n")))
        .isEqualTo("Bus[0] L, Bus[1] L, Bus[2] L 2000, DIO 5 H 2000");
    assertThat(refusal(WAVEFORMS + "Time (s),Bus\n0,0\n1e-06,-1\n")).contains("is negative");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", "\t"})
  void scopyStatesItsRateAndMayAddADecodersText(String delimiter) {
    String text =
        """
        ;Scopy version,1a2b3c1
        ;Nr of samples,3
        ;Sample rate,2e+06
        ;Additional Information,
        Sample,Channel 0,Channel 1,UART
        0,0,1,
        1,1,1,"Start bit"
        2,1,0,"41"
        """;

    assertThat(waves(read(text.replace(",", delimiter))))
        .isEqualTo("Channel 0 L 500, Channel 1 H 1000");
  }

  @Test
  void vivadoColumnsAreKnownByNameNotByPlace() {
    String text =
        """
        b[1:0],TRIGGER,Sample in Window,Sample in Buffer
        BINARY,UNSIGNED,UNSIGNED,Radix - UNSIGNED
        01,0,0,0
        10,1,1,1
        """;
    assertThat(waves(read(text))).isEqualTo("b[0] H 1000, b[1] L 1000");
  }

  @Test
  void aDashInARowOfUnitsIsNoName() {
    assertThat(waves(read(WAVEFORMS + "Time,b\nus,-\n0,1\n1,2\n")))
        .isEqualTo("b[0] H 1000, b[1] L 1000");
  }
}
