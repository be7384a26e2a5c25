package fcpad.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveTextTest {
  /** Each has an edge at 1 us, and has reached 3 us when the pipe falls silent. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time [us],A\n0,0\n1,1\n3,1\n",
        "Time [us],A\r0,0\r1,1\r3,1\r",
        "Time [us],A\n0,0.1\n1,4.9\n3,4.8\n4,",
        "A\n0\n1\n1\n",
        "; Channels (1/8): A\n; Samplerate: 1 MHz\nlogic\n0\n1\n1\n",
        "$timescale 1 us $end $var wire 1 ! A $end $enddefinitions $end #0 0! #1 1! #3 ",
        ";Rate: 1000000\n;Channels: 1\n00000000@0\n00000001@1\n00000001@2\n"
      })
  void allThatHasArrivedIsRecordedBeforeTheNextWait(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    GZIPOutputStream gzip = new GZIPOutputStream(packed, true);
    gzip.write(text.getBytes(UTF_8));
    gzip.flush();
    for (byte[] bytes :
        List.of(text.getBytes(UTF_8), text.getBytes(UTF_16), packed.toByteArray())) {
      Recorder recorder = new Recorder();
      List<Recording> seen = new ArrayList<>();
      InputStream silence =
          new InputStream() {
            @Override
            public int read() throws IOException {
              return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
              seen.add(recorder.snapshot());
              throw new InterruptedIOException();
            }
          };
      Source source = Source.of(new SequenceInputStream(new ByteArrayInputStream(bytes), silence));
      assertThatThrownBy(() -> Captures.read(source, new ReadOptions(0, 2.5), recorder))
          .isInstanceOf(InterruptedIOException.class);
      assertThat(Zips.wave(seen.get(0), 0)).isEqualTo("L 1000");
      assertThat(seen.get(0).end()).isEqualTo(3 * Time.US);
    }
  }
}
