package fcpad.formats.analog;

import static fcpad.formats.Texts.read;
import static fcpad.formats.Texts.waves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import fcpad.formats.ReadOptions;
import fcpad.formats.Recording;
import fcpad.formats.Texts;
import fcpad.formats.Time;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class VoltsTest {
  private static String scope(int samples, IntToDoubleFunction volts) {
    StringBuilder text = new StringBuilder("Time [ns],A\n");
    for (int at = 0; at < samples; at++) {
      text.append(at)
          .append(',')
          .append(Math.round(volts.applyAsDouble(at) * 100) / 100.0)
          .append('\n');
    }
    return text.toString();
  }

  public static Stream<Arguments> scopes() {
    return Stream.of(
        arguments(
            "rigol-csv",
            """
            X,CH1,Start,Increment,
            Sequence,Volt,-1.0e-06,1.0e-06
            0,8.0e-02,
            1,4.96e+00,
            2,8.0e-02,
            """),
        arguments(
            "rigol-csv",
            "CH1,Start,Increment,\nVolt,-1.0e-06,1.0e-06\n8.0e-02,\n4.96e+00,\n8.0e-02,\n"),
        arguments("rigol-csv", ",CH1,\nSecond,Volt,\n-1e-06,0.08,\n0,4.96,\n1e-06,0.08,\n"),
        arguments("rigol-csv", "CH1,t0 = -1e-06s, tInc = 1e-06,\n0.08,,\n4.96,,\n0.08,,\n"),
        arguments(
            "siglent-csv",
            """
            Record Length,Analog:3
            Sample Interval,CH1:0.000001
            Horizontal Units,us
            Source,CH1
            Second,Volt
            -0.000001,0.08
            0.000000,4.96
            0.000001,0.08
            """),
        arguments(
            "tektronix-csv",
            """
            Record Length,3,,-0.000001,0.08,
            Sample Interval,1e-06,,0.000000,4.96,
            Source,CH1,,0.000001,0.08,
            ,,,0.000002,0.08,
            """),
        arguments(
            "tektronix-csv",
            "Model,MSO3012\nRecord Length,3,\n,,\nLabel,,\nTIME,CH1\n-1e-06,0\n0,4.96\n1e-06,0\n"),
        arguments(
            "keysight-csv",
            """
            x-axis,CH1
            second,Volt
            -1.0E-06,+80.0E-03
            +0.0E+00,+4.96E+00
            +1.0E-06,+80.0E-03
            +2.0E-06,
            """),
        arguments(
            "picoscope-csv", "Zeit;CH1\n(us);(mV)\n\n-1,0;80,0\n0,0;4960,0\n0,5;∞\n1,0;80,0\n"),
        arguments("saleae2-csv", "Time [s],CH1\n-0.000001,0.080\n0.000000,4.960\n0.000001,0.080\n"),
        arguments("csv", "time,CH1\n-1e-6,0\n0,4.96\n1e-6,0\n"));
  }

  @ParameterizedTest
  @MethodSource("scopes")
  void readsEachScope(String format, String text) {
    Recording recording = read(text);
    assertThat(waves(recording)).isEqualTo("CH1 L 0 1000");
    assertThat(recording.header().format()).isEqualTo(format);
    assertThat(recording.warnings())
        .anyMatch(warning -> warning.matches(".*CH1 2\\.\\d+ V.*--threshold.*"));
    assertThat(waves(read(text, new ReadOptions(0, 1.0)))).isEqualTo("CH1 L 0 1000");
    assertThat(waves(read(text.replace("∞", "0"), new ReadOptions(0, 6.0)))).isEqualTo("CH1 L");
  }

  @Test
  void readsLevelsBesideVolts() {
    assertThat(waves(read("Time [ns],A,B\n0,1,3.3\n1,0,3.2\n2,0,0.1\n3,1,0.0\n")))
        .isEqualTo("A H 1 3, B H 2");
    assertThat(
            waves(
                read(
                    """
                    X,CH1,D7-D0,Start,Increment,
                    Sequence,Volt,,0,1e-9
                    0,0.1,0x00,
                    1,3.3,0x02,
                    """)))
        .startsWith("CH1 L 1, D0 L, D1 L 1, D2 L");
  }

  @Test
  void takesTheStatedIntervalOverRoundedTimes() {
    String rows = "1.000e-03,0.0\n1.000e-03,5.0\n1.001e-03,0.0\n1.001e-03,5.0\n";
    assertThat(waves(read("Record Length,4\nSample Interval,4e-07\nTIME,A\n" + rows)))
        .isEqualTo("A L 1000400 1000800 1001200");
    assertThat(Texts.refusal("TIME,A\n" + rows)).contains("rounded");
  }

  @Property(tries = 20, seed = "5")
  void noiseAloneMakesNoEdges(@ForAll long seed) {
    Random random = new Random(seed);
    double rest = random.nextBoolean() ? 5 : 0;
    double noise = random.nextDouble();
    Recording recording = read(scope(5000, at -> rest + noise * random.nextGaussian()));
    assertThat(waves(recording)).isEqualTo(rest > 0 ? "A H" : "A L");
  }

  @Test
  void crosstalkMakesNoEdges() {
    assertThat(waves(read(scope(5000, at -> at % 200 == 9 ? 3.6 : 5)))).isEqualTo("A H");
  }

  @Property(tries = 10, seed = "5")
  void aLineThatFirstMovesLateIsFound(@ForAll long seed) {
    Random random = new Random(seed);
    double high = new double[] {1.8, 3.3, 5}[random.nextInt(3)];
    String text =
        scope(
            20_000, at -> (at >= 19_900 && at < 19_912 ? 0 : high) + 0.04 * random.nextGaussian());
    assertThat(waves(read(text))).isEqualTo("A H 19900 19912");
  }

  @Test
  void aSlowNoisyEdgeIsOneEdge() {
    Random random = new Random(1);
    Recording recording =
        read(
            scope(
                3000,
                at -> Math.max(0, Math.min(5, (at - 1000) / 200.0)) + 0.1 * random.nextGaussian()));
    assertThat(recording.edgeCount(0)).isEqualTo(1);
    assertThat(recording.lastEdge(0)).isBetween(1440 * Time.NS, 1560 * Time.NS);
  }

  @Test
  void aSpikeDoesNotMoveTheThreshold() {
    assertThat(waves(read(scope(1000, at -> at == 500 ? 30 : at >= 400 && at < 600 ? 3.3 : 0))))
        .isEqualTo("A L 400 600");
  }

  @Test
  void aGivenThresholdReadsASmallSwing() {
    String text = scope(30, at -> at / 10 == 1 ? 0.5 : 0.01);
    assertThat(read(text).warnings())
        .singleElement()
        .asString()
        .contains("A none", "0.49 V", "--threshold 0.2");
    assertThat(waves(read(text, new ReadOptions(0, 0.25)))).isEqualTo("A L 10 20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1,1", "-1.2e-03,2e-05"})
  void rigolWfmHasTimesWhereRigolHasAnIndex(String startAndIncrement) {
    Recording recording =
        read(
            "X,CH 1,D0,Start,Increment\nµs,mV,STATE,"
                + startAndIncrement
                + "\n-1,20.00,1\n-0.5,3300.00,1\n0,0.00,0\n");

    assertThat(waves(recording)).isEqualTo("CH 1 L -500 0, D0 H 0");
    assertThat(recording.header().rate()).isEqualTo(2_000_000);
    assertThat(Texts.refusal("X,CH 1,Start,Increment\n?s,V,0,1\n0,0.0\n1,3.3\n")).contains("'?s'");
  }

  /** A pulse, a clock of single low samples, a line that rests high and one that rests low. */
  private static String fourLines(double high, double noise) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("Time [ns],A (V),B (V),C (V),D (V)\n");
    for (int at = 0; at < 2000; at++) {
      text.append(at);
      for (boolean level : new boolean[] {at / 20 == 5, at != 300 && at != 310, true, false}) {
        text.append(',').append((level ? high : 0) + noise * random.nextGaussian());
      }
      text.append('\n');
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.33, 0.5})
  void aProbeSetWronglyGivesATenthOfEveryVoltage(double high) {
    Recording recording = read(fourLines(high, 0.008));

    assertThat(waves(recording))
        .isEqualTo("A (V) L 100 120, B (V) H 300 301 310 311, C (V) H, D (V) L");
    assertThat(recording.warnings().toString()).contains("10x probe");
  }

  @Test
  void smallSpikesAndAFlickeringLastDigitAreNoLogic() {
    Random random = new Random(1);
    assertThat(
            waves(
                read(scope(5000, at -> (at % 200 == 9 ? 0.4 : 0) + 0.01 * random.nextGaussian()))))
        .isEqualTo("A L");
    assertThat(waves(read(scope(5000, at -> random.nextInt(9) == 0 ? 0.2 : 0)))).isEqualTo("A L");
  }

  @Test
  void rareCleanPulsesBetweenOddLevelsAreEdges() {
    Random random = new Random(1);
    String text = scope(5000, at -> (at / 12 == 100 ? 4.9 : 3.3) + 0.03 * random.nextGaussian());
    assertThat(waves(read(text))).isEqualTo("A L 1200 1212");
  }

  @Test
  void theSwingIsKnownWithAFoundOrGivenThreshold() {
    for (ReadOptions options : List.of(ReadOptions.NONE, new ReadOptions(0, 1.0))) {
      Recording recording = read(fourLines(1.8, 0.02), options);

      assertThat(recording.swing(0).low()).isCloseTo(0, within(0.03));
      assertThat(recording.swing(0).high()).isCloseTo(1.8, within(0.03));
      assertThat(recording.swing(2).low())
          .isCloseTo(1.8, within(0.03))
          .isEqualTo(recording.swing(2).high());
    }
    assertThat(read("Time [ns],A,B\n0,1,3.3\n1,0,0.2\n").swing(0)).isNull();
  }
}
