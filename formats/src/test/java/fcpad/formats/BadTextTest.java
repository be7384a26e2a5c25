package fcpad.formats;

import static fcpad.formats.Texts.read;
import static fcpad.formats.Texts.refusal;
import static fcpad.formats.Texts.waves;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadTextTest {
  private static final String CSV = "Time [s],A,B\n0,0,1\n0.000001,1,1\n";
  private static final String VCD =
      "$timescale 1 ns $end\n$var wire 1 ! A $end\n$enddefinitions $end\n#0 0!\n#1000 1!\n";
  private static final String OLS = ";Rate: 1000000\n;Channels: 1\n00000000@0\n00000001@10\n";

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "the file is empty"),
        arguments(
            "\"Time,A\"\n\"0.5" + ",0".repeat(4000) + "\"\n",
            "line 2: each row is one quoted cell"),
        arguments(VCD + "$comment oops\n#2000 0!\n", "line 6: $comment has no $end"),
        arguments(
            "\"Time,A,B\"\n\"0.5,0,1\"\n\"0.6,1,1\"\n", "line 2: each row is one quoted cell"),
        arguments("\ufeff \n\n", "the file is empty"),
        arguments("Dear reader,\nthis is a letter.\n", "line 2: no row of levels"),
        arguments("Time [s],A\n", "line 1: no row of levels"),
        arguments("\177\1\n\1\nData save2\1\n", "Export Data"),
        arguments(
            "Time [s], Analyzer Name, Decoded Protocol Result\n0.1,SPI,0xFF\n",
            "line 1: this is an export of decoded results"),
        arguments(
            "name,type,start_time,duration,mosi\nSPI,result,0.1,0.1,0x00\n", "Export Raw Data"),
        arguments("Time [s],Packet ID,MOSI\n0.1,0,1\n", "decoded results"),
        arguments(
            CSV + "0.0000005,0,0\n", "line 4: time runs backwards, from 0.000001 s to 0.0000005 s"),
        arguments(CSV + "0.0000005,0,0", "line 4: time runs backwards"),
        arguments(CSV + "1,oops,0\n", "line 4: 'oops' under 'A' is not a number"),
        arguments(CSV + "1,0,oops", "line 4: 'oops' under 'B' is not a number"),
        arguments(CSV + "oops,0,0\n", "line 4: 'oops' is not a time"),
        arguments(CSV + "#N/A,0,0\n", "line 4: '#N/A' is not a time"),
        arguments("Time [s],A,B\noops,0,1\n1,1,1\n", "line 2: 'oops' is not a number"),
        arguments("Time [s],A,B\n0,oops,1\n1,1,1\n", "line 2: 'oops' under 'A' is not a number"),
        arguments("A,B\n0,oops\n1,1\n", "line 2: 'oops' is not a number"),
        arguments("Time [s],A\n0 s,0\n1 s,1\n", "line 2: '0 s' is not a number"),
        arguments(CSV + "1,2,0\n", "line 4: '2' under 'A' is not a level"),
        arguments(CSV + "1,0,7\n2,1,1\n3,0,1\n", "line 4: '7' under 'B' is not a level"),
        arguments(CSV + "1,0\n2,0,0\n", "line 4: the row has 2 cells where the table has 3"),
        arguments(CSV + "1,0,0,0\n", "line 4: the row has 4 cells where the table has 3"),
        arguments(
            CSV + "1.00E-06,0,1\n",
            "line 4: 'A' changes twice at 0.000001 s; a spreadsheet may have rounded"),
        arguments(CSV + "1e99,0,1\n", "line 4: the time is more than 46 days"),
        arguments("Time [us];A\n0.5;0\n1,000;1\n", "line 3: the times have both points and commas"),
        arguments("Time [min],A\n0,0\n", "line 2: the times are in 'min'"),
        arguments("Time (?s),A\n0,0\n", "line 2: the times are in '?s'"),
        arguments(
            "Time [s],A\n2026-13-01T00:00:00Z,0\n", "line 2: '2026-13-01T00:00:00Z' is not a time"),
        arguments(
            "logic,logic\n" + "0,1\n".repeat(50_000) + "0,2\n",
            "line 50002: '2' under 'D1' is not a level"),
        arguments("; Samplerate: fast\nlogic\n0\n", "line 1: 'fast' is not a sample rate"),
        arguments("; Channels (1/1): A0\nA0: -10.0000 V DC\n", "line 2: sigrok-cli garbles"),
        arguments(
            "Time [s]" + ",A".repeat(4097) + "\n0" + ",0".repeat(4097) + "\n",
            "more than 4096 channels"),
        arguments(
            "logic,".repeat(100_000) + "\n" + "0,".repeat(100_000) + "\n",
            "line 1: there are more than 4096 channels"),
        arguments(VCD + "#999 0!\n", "line 6: time runs backwards"),
        arguments(
            VCD.replace("\n", "\r\n") + "#2000 0?\n",
            "line 6: '0?' is no value of a declared signal"),
        arguments(VCD + "#soon\n", "line 6: '#soon' is not a time"),
        arguments(VCD + "banana !\n", "line 6: 'banana' is neither a time nor a value"),
        arguments(VCD + "#99999999999999999999\n", "line 6: the time is more than 46 days"),
        arguments(VCD.replace("1 ns", "1 year"), "line 1: '1year' is not a timescale"),
        arguments("$var wire ! $end\n", "line 1: a $var needs"),
        arguments("$timescale 1 ns $end\n$var wire 1", "line 2: the VCD header ends without"),
        arguments("$var real 64 ! v $end $enddefinitions $end\n", "declares no logic signal"),
        arguments(OLS + "00000000@5\n", "line 5: time runs backwards"),
        arguments(OLS + "oops@20\n", "line 5: 'oops' is not a hexadecimal number"),
        arguments("{\"frames\":[]}", "no .lac capture"),
        arguments("{\0\0\0\0\0\0\0\4\"(u", "binary data"),
        arguments("Time [s],A,Time [s],B\n0,0,0,1\n1,1,,0\n", "line 3: '0' under 'B' has no time"),
        arguments("A,Time [s],B,Time [s],C\n0,,\n", "line 2"),
        arguments("Time [s],A\n06:09.2,0\n", "line 2: '06:09.2' is not a number; a spreadsheet"),
        arguments(
            "Time [s];A\n0;0\n1.016.639;1\n", "line 3: '1.016.639' is not a time; a spreadsheet"),
        arguments("Time [s],Value\n0.1,0x41\n", "decoded results"),
        arguments("Время;A\n(мс);(В)\n0;0,1\n1;3,3\n2;3,3\n", "line 3: the times are in 'мс'"),
        arguments("{\n\"Settings\":{", "line 2: the JSON is damaged"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void namesThePlaceAndTheCause(String text, String message) {
    assertThat(refusal(text)).contains(message);
  }

  @Test
  void refusesNoise() {
    for (int seed = 0; seed < 200; seed++) {
      byte[] noise = new byte[4096];
      new Random(seed).nextBytes(noise);
      assertThat(refusal(noise)).containsAnyOf("binary data", "JSON");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", CSV, VCD, OLS, "$comment "})
  void refusesAnEndlessLine(String start) {
    assertThat(refusal(endless(start, "1"), new Recorder()))
        .matches("line \\d: the line is longer than 1 MiB");
  }

  @Test
  void refusesAnEndlessHeader() {
    assertThat(refusal(endless("", "words\n"), new Recorder())).startsWith("line 1001: no row");
    assertThat(refusal(endless("", "\n"), new Recorder())).startsWith("line 1001: no row");
    assertThat(refusal(endless("", "\0"), new Recorder())).contains("binary data");
    assertThat(refusal(endless("$comment ", "words "), new Recorder())).contains("no $end");
    assertThat(refusal(endless("", "$scope module a $end "), new Recorder())).contains("16 MiB");
  }

  private static InputStream endless(String start, String unit) {
    return new SequenceInputStream(
        new ByteArrayInputStream(start.getBytes(UTF_8)),
        new InputStream() {
          private int at;

          @Override
          public int read() {
            return unit.charAt(at++ % unit.length());
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            for (int i = 0; i < length; i++) {
              bytes[offset + i] = (byte) read();
            }
            return length;
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {CSV + "1,0,oops\n", VCD + "#5\n", "Time [us],A\n0,0.1\n1,4.9\n2,oops\n"})
  void keepsTheEdgesBeforeAFault(String text) {
    Recorder recorder = new Recorder();
    refusal(new ByteArrayInputStream(text.getBytes(UTF_8)), recorder);
    assertThat(Zips.wave(recorder.snapshot(), 0)).isEqualTo("L 1000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CSV + "0.0",
        CSV + "0.000002,",
        CSV + "0.000002,0",
        CSV + "0.000002,0,",
        CSV + "\"0.000002\",\"0\",\"",
        VCD + "#",
        VCD + "#20",
        VCD + "#2000 0",
        VCD + "#2000 b0",
        "x-axis,A\nsecond,Volt\n0,1.0E-02\n1E-06,5.0E+00\n2E-06,0.5E+0"
      })
  void aCutLastRowOnlyWarns(String text) {
    Recording recording = read(text);
    assertThat(waves(recording)).matches("A L 1000(, B H)?");
    assertThat(recording.warnings())
        .anyMatch(warning -> warning.matches("line \\d: .*cut short.*"));
  }

  @Test
  void refusesDamagedGzip() throws IOException {
    byte[] packed = Texts.gzip(CSV.getBytes(UTF_8));
    assertThat(refusal(Arrays.copyOf(packed, packed.length - 12))).contains("cut short");
    assertThat(refusal(Texts.gzip(packed))).contains("twice");
    packed[packed.length - 6]++;
    assertThat(refusal(packed)).contains("corrupt");
  }
}
