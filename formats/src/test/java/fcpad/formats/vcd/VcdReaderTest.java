package fcpad.formats.vcd;

import static fcpad.formats.Texts.read;
import static fcpad.formats.Texts.waves;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.ReadOptions;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class VcdReaderTest {
  public static final String SIGROK =
      """
      META samplerate: 24000000
      $date Mon Jan  5 10:00:00 2026 $end
      $comment
        Acquisition with 2/8 channels at 24 MHz
      $end
      $timescale 100 ps $end
      $scope module libsigrok $end
      $var wire 1 # pad latch $end
      $var wire 1 $ CLK $end
      $upscope $end
      $enddefinitions $end
      #0 0# 1$
      #417 1#
      A0: -10.0000 V DC
      #1250 0# 0$
      #5000
      """;

  public static final String SIMULATOR =
      "$timescale 1ns $end $var reg 1 ! top $end $scope module tb $end $var reg 1 a1b clk $end"
          + " $scope module pad $end $var wire 1 a1b c $end $var reg 1 0 clk $end $upscope $end"
          + " $var reg 1 b q [3] $end $upscope $end $enddefinitions $end $dumpvars 1! 0a1b 10 0b"
          + " $end #5 1a1b 00 b1 b";

  private static Recording vcd(String declarations, String changes) {
    return read("$timescale 1ns $end " + declarations + " $enddefinitions $end " + changes + "\n");
  }

  @Test
  void saysWhenItTakesTimesForSamples() {
    assertThat(read(SIGROK.replace("$timescale 100 ps $end", "")).warnings())
        .anyMatch(warning -> warning.contains("no $timescale") && warning.contains("24 MHz"));
  }

  @Test
  void readsSigroksDump() {
    Recording recording = read(SIGROK);
    assertThat(waves(recording)).isEqualTo("pad latch L 41.7 125, CLK H 125");
    assertThat(recording.header().rate()).isEqualTo(24_000_000);
    assertThat(recording.end()).isEqualTo(500 * Time.NS);
    assertThat(recording.warnings()).singleElement().asString().contains("analog");
  }

  @ParameterizedTest
  @CsvSource({
    "1 ps, 2",
    "1ps, 2",
    "10 NS, 20000",
    "1 fs, 0.002",
    "100fs, 0.2",
    "1s, 2000000000000"
  })
  void readsEachTimescale(String scale, String nanoseconds) {
    assertThat(
            waves(
                read(
                    "$timescale "
                        + scale
                        + " $end $var reg 1 ! a $end $enddefinitions $end #0 0! #2000 1!")))
        .isEqualTo("a L " + nanoseconds);
  }

  @Test
  void femtosecondsLastLongerThanALongOfThem() {
    assertThat(
            read("$timescale 1 fs $end $var reg 1 ! a $end $enddefinitions $end #0 0!"
                    + " #36000000000000000000\n")
                .end())
        .isEqualTo(36_000 * Time.SECOND);
  }

  @Test
  void namesSignalsByScopeAndAliasesOnce() {
    assertThat(waves(read(SIMULATOR))).isEqualTo("top H, tb.clk L 5, tb.pad.clk H 5, tb.q[3] L 5");
  }

  @Test
  void splitsVectorsAndPadsShortValues() {
    assertThat(waves(vcd("$var wire 3 # pad [2:0] $end", "#0 b101 # #1 b1 # #2 B10 #")))
        .isEqualTo("pad[0] H 2, pad[1] L 2, pad[2] H 1");
    assertThat(waves(vcd("$var reg 2 # up[4:5] $end", "#0 b01 # #1 bz #")))
        .isEqualTo("up[5] H, up[4] L 1");
  }

  @Test
  void unknownLevelsMakeNoEdgesAndZIsHigh() {
    Recording recording =
        vcd(
            "$var wire 1 ! a $end $var wire 1 # b $end",
            "#0 x! U# #1 1! L# #2 $dumpoff x! x# $end #3 $dumpon 1! 0# $end #4 0! z#");
    assertThat(waves(recording)).isEqualTo("a H 4, b L 4");
    assertThat(recording.warnings()).hasSize(2);
  }

  @Test
  void passesOverRealsStringsAndComments() {
    Recording recording =
        vcd(
            "$var real 64 ! v $end $var string 1 % s $end $var wire 1 # a $end",
            "#7 r1.5 ! sidle % 0# $comment #1 1# $end #8 1# 0# #9 1#");
    assertThat(waves(recording)).isEqualTo("a L 9");
    assertThat(recording.start()).isEqualTo(7 * Time.NS);
    assertThat(recording.warnings()).singleElement().asString().contains("left out (2)");
  }

  @Test
  void keepsTheNarrowSignalsWhenNotAllFit() {
    StringBuilder declared = new StringBuilder("$var reg 4000 w memory $end");
    for (int signal = 0; signal < 500; signal++) {
      declared.append(" $var wire 1 c").append(signal).append(" s").append(signal).append(" $end");
    }
    Recording recording = vcd(declared.toString(), "#0 b0 w 0c499 #3 b1 w 1c499");
    assertThat(recording.channels()).hasSize(500);
    assertThat(waves(recording)).endsWith("s498 L, s499 L 3");
    assertThat(recording.warnings()).singleElement().asString().contains("widest");
  }

  @Test
  void aDumpMayBeOneLongLine() {
    StringBuilder changes = new StringBuilder();
    for (int time = 0; time < 150_000; time++) {
      changes.append(" #").append(time).append(' ').append(time % 2).append('!');
    }
    assertThat(vcd("$var wire 1 ! a $end", changes.toString()).edgeCount(0)).isEqualTo(149_999);
  }

  @Test
  void withoutATimescaleOnlyTheOrderIsKnown() {
    String text = "$var wire 1 ! a $end $enddefinitions $end #0 0! #4 1!\n";
    assertThat(read(text).header().timed()).isFalse();
    assertThat(read(text).warnings()).singleElement().asString().contains("--rate");
    assertThat(waves(read(text, new ReadOptions(2_000_000, null)))).isEqualTo("a L 2000");
  }
}
