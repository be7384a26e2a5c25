package fcpad.formats.saleae;

import static fcpad.formats.Zips.fields;
import static fcpad.formats.Zips.wave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.formats.CaptureException;
import fcpad.formats.Captures;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Source;
import fcpad.formats.Time;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SaleaeBinaryExportTest {
  private static Recording read(Recorder recorder, Object... values) throws IOException {
    byte[] file = fields("<SALEAE>", fields(values));
    Captures.read(Source.of(new ByteArrayInputStream(file)), ReadOptions.NONE, recorder);
    return recorder.snapshot();
  }

  private static void assertRefused(String message, Object... values) {
    assertThatThrownBy(() -> read(new Recorder(), values))
        .isInstanceOf(CaptureException.class)
        .hasMessageContaining(message);
  }

  @Test
  void versionZeroIsALevelAndTheTimesOfItsEdges() throws IOException {
    Recording recording = read(new Recorder(), 0, 0, 1, -1e-6, 1e-6, 2L, -20e-9, 40e-9);

    assertThat(wave(recording, 0)).isEqualTo("H -20 40");
    assertThat(recording.start()).isEqualTo(-Time.US);
    assertThat(recording.end()).isEqualTo(Time.US);
    assertThat(recording.header().rate()).isZero();
  }

  @Test
  void versionOneHasARateAndMayHaveGaps() throws IOException {
    byte[] first = fields(0, 1e8, 0.0, 1e-6, 1L, 50e-9);
    byte[] second = fields(0, 1e8, 2e-6, 3e-6, 0L);
    Recording recording = read(new Recorder(), 1, 0, 2L, first, second);

    assertThat(wave(recording, 0)).isEqualTo("L 50 2000");
    assertThat(recording.header().rate()).isEqualTo(100_000_000);
    assertThat(recording.warnings()).singleElement().asString().contains("gaps");
  }

  @Test
  void aCutFileKeepsItsFirstEdges() {
    Recorder recorder = new Recorder();

    assertThatThrownBy(() -> read(recorder, 0, 0, 0, 0.0, 1.0, Long.MAX_VALUE, 1e-9, 0))
        .hasMessage("byte 56: the data is cut short");
    assertThat(wave(recorder.snapshot(), 0)).isEqualTo("L 1");
  }

  @Test
  void refusesWhatItCannotRead() {
    assertRefused("analog binary export; export it from Logic 2 as CSV", 0, 1);
    assertRefused("version 2 are not read", 2, 0);
    assertRefused("give the .sal", 3, 100);
    assertRefused("byte 60: time runs backwards", 0, 0, 0, 0.0, 1.0, 2L, 0.5, 0.25);
    assertRefused("a time of NaN s", 0, 0, 0, Double.NaN);
    assertRefused("data follows", 0, 0, 0, 0.0, 1.0, 0L, 0.5);
  }
}
