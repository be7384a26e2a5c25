package fcpad.formats.vcd;

import static fcpad.formats.Texts.read;
import static fcpad.formats.Texts.refusal;
import static fcpad.formats.Texts.waves;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.CaptureException;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Texts;
import fcpad.formats.Time;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What particular programs write against the standard. */
class OddVcdTest {
  private static final String TWO =
      "$timescale 1 ns $end\n$var wire 1 ! A $end\n$var wire 1 \" B $end\n$enddefinitions $end\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#5 1! 0\"FRAME-END\n#9\n",
        "#5 1! 0\"\n#9FRAME-END\n",
        "#5 1! b0 \"FRAME-END\nFRAME-BEGIN\n#9FRAME-END"
      })
  void sigroksFrameMarkersAreSkipped(String ending) {
    byte[] bytes = ("FRAME-BEGIN\n" + TWO + "\n#0 0! 1\"\n" + ending).getBytes(UTF_8);
    for (Recording recording :
        List.of(read(bytes), read(Texts.trickle(bytes, 1), ReadOptions.NONE))) {
      assertThat(waves(recording)).isEqualTo("A L 5, B H 5");
      assertThat(recording.end()).isEqualTo(9 * Time.NS);
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void aChangeIsRecordedBeforeItsLineEnds() {
    InputStream silence =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new CaptureException("waiting");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return read();
          }
        };
    InputStream text = new ByteArrayInputStream((TWO + "\n#0 0! 1\"\n#5 1!").getBytes(UTF_8));
    Recorder recorder = new Recorder();

    assertThat(refusal(new SequenceInputStream(text, silence), recorder)).isEqualTo("waiting");
    assertThat(waves(recorder.snapshot())).isEqualTo("A L 5, B H");
  }

  @Test
  void pyMtlLeavesPythonsPrefixIn() {
    String text = TWO.replace("1 \" B", "2 \" B") + "b0b0 !\nb0b01 \"\n#0\n#5\nb0b1 !\nb0b10 \"\n";
    assertThat(waves(read(text))).isEqualTo("A L 5, B[0] H 5, B[1] L 5");
  }

  @Test
  void oldDsViewUsesOtherCodesThanItDeclares() {
    String skipping = TWO.replace("\" B", "$ B").replace("! A", "\" A") + "#0 0! 1\"\n#5 1!\n";
    Recording recording = read("$version libsigrok4DSL 0.2.0 $end\n" + skipping);

    assertThat(waves(recording)).isEqualTo("A L 5, B H");
    assertThat(recording.warnings()).singleElement().asString().contains("DSView");
    assertThat(refusal(skipping)).contains("no value of a declared signal");
    assertThat(read("$version libsigrok4DSL 0.2.0 $end\n" + TWO + "#0 0!\n").warnings()).isEmpty();
  }

  @Test
  void oldScopyIsRefusedAndNewScopyRead() {
    String text = "$version Scopy - 4d5e6f1 $end\n" + TWO + "#0 0! 1\"\n";
    assertThat(refusal(text.replace("1 !", "1!"))).contains("Scopy 1.0.4", "CSV");
    assertThat(waves(read(text))).isEqualTo("A L, B H");
  }

  @Test
  void anUndeclaredCodeIsRefusedFromAPipeToo() {
    InputStream pipe = Texts.trickle((TWO + "#0 0! 1%\n#5 1!\n").getBytes(UTF_8), 1);
    assertThat(refusal(pipe, new Recorder())).contains("'1%' is no value");
  }
}
