package fcpad.formats.session;

import static fcpad.formats.Zips.bytes;
import static fcpad.formats.Zips.wave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Texts;
import fcpad.formats.Time;
import fcpad.formats.Zips;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DsViewSessionTest {
  private static byte[] session(int version, String keys, Object... blocks) throws IOException {
    String header = "[version];version = " + version + ";[header];samplerate = 1 GHz;" + keys;
    List<Object> members = new ArrayList<>(List.of("header", header.replace(';', '\n')));
    members.addAll(List.of(blocks));
    return Zips.of(members.toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void readsSparseProbesLowestBitFirstUpToTheLastSample(int version) throws IOException {
    String keys = "total samples = 20;probe5 = CLK;probe0 = 0";
    Recording recording =
        Zips.read(
            session(
                version,
                keys,
                "L-0/0",
                bytes(0xff, 0xff),
                "L-0/1",
                bytes(0x0f),
                "L-5/1",
                bytes(0x01),
                "L-5/0",
                bytes(0x06, 0x80)));

    assertThat(recording.header())
        .isEqualTo(new Header("dsview-dsl", List.of("0", "CLK"), 1_000_000_000, true));
    assertThat(wave(recording, 0)).isEqualTo("H");
    assertThat(wave(recording, 1)).isEqualTo("L 1 3 15 17");
    assertThat(recording.end()).isEqualTo(20 * Time.NS);
  }

  @Test
  void readsAFullIdleBlock() throws IOException {
    byte[] block = new byte[2 << 20];
    Arrays.fill(block, 500_000, 1_000_000, (byte) 0xff);
    byte[] session = session(3, "total samples = 16777216;probe0 = A", "L-0/0", block);

    assertThat(wave(Zips.read(session), 0)).isEqualTo("L 4000000 8000000");
  }

  @Test
  void keepsTheBlocksThatEveryChannelHas() throws IOException {
    String keys = "total samples = 16;probe0 = A;probe1 = B";
    byte[] session = session(3, keys, "L-0/0", bytes(2), "L-1/0", bytes(0), "L-0/1", bytes(2));
    Recorder recorder = new Recorder();

    assertThatThrownBy(() -> Zips.read(session, ReadOptions.NONE, recorder))
        .hasMessage("member L-1/1: missing from the archive");
    assertThat(wave(recorder.snapshot(), 0)).isEqualTo("L 1 2");
    assertThat(recorder.snapshot().end()).isEqualTo(8 * Time.NS);
  }

  @ParameterizedTest
  @CsvSource({
    "1, total samples = 8;probe0 = A, version 2 and 3 are read; export it from DSView as CSV",
    "3, device mode = 1, not taken in logic analyzer mode",
    "3, probe0 = A, header: 'total samples' is missing",
    "3, total samples = 8, it names 0 channels",
    "3, total samples = 4000000000000000000;probe0 = A, over 46 days",
    "3, total samples = 8;probe0 = A;probe1 = B, member L-1/0: its size differs"
  })
  void refuses(int version, String keys, String message) {
    assertThatThrownBy(
            () -> Zips.read(session(version, keys, "L-0/0", bytes(0), "L-1/0", bytes(0, 0))))
        .isInstanceOf(CaptureException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSessionSavedBetweenCursorsIsAsLongAsItsBlocks() throws IOException {
    String keys = "total samples = 1000;total blocks = 2;probe0 = A";
    Recording recording = Zips.read(session(3, keys, "L-0/0", bytes(0x0f), "L-0/1", bytes(0, 1)));

    assertThat(Zips.wave(recording, 0)).isEqualTo("H 4 16 17");
    assertThat(recording.end()).isEqualTo(24 * Time.NS);
    assertThatThrownBy(() -> Zips.read(session(3, keys, "L-0/0", bytes(0x0f))))
        .hasMessageContaining("L-0/1: missing");
  }

  @Test
  void aSessionZippedAgainOnWindowsHasBackslashesAndCrlf() throws IOException {
    String keys = "total samples = 8\r;probe0 = A\r;";
    assertThat(Texts.waves(Zips.read(session(3, keys, "L-0\\0", bytes(0x0f))))).isEqualTo("A H 4");
  }
}
