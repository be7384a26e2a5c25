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
import fcpad.formats.Texts;
import fcpad.formats.Time;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  private static Path export(Path folder, String name, Object... values) throws IOException {
    return Files.write(folder.resolve(name), fields("<SALEAE>", 0, 0, fields(values)));
  }

  @Test
  void aFolderIsOneCaptureInNumericOrder(@TempDir Path parent) throws IOException {
    Path folder = Files.createDirectory(parent.resolve("my export"));
    export(folder, "digital_10.bin", 1, -1e-6, 1e-6, 1L, 20e-9);
    Path one = export(folder, "digital_2.bin", 0, -1e-6, 1e-6, 1L, -30e-9);
    Files.writeString(folder.resolve("notes.txt"), "pad 1");
    Recording recording = Texts.read(folder);

    assertThat(Texts.waves(recording)).isEqualTo("Channel 2 L -30, Channel 10 H 20");
    assertThat(recording.warnings()).isEmpty();
    assertThat(Texts.read(one).warnings()).singleElement().asString().contains("give its folder");
  }

  @Test
  void aFolderIsReadWholeOrNotAtAll(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> Texts.read(folder)).hasMessageContaining("no digital_N.bin");
    export(folder, "digital_0.bin", 1, 0.0, 1e-6, 0L);
    export(folder, "digital_1.bin", 1, 1e-7, 2e-6, 0L);
    assertThat(Texts.waves(Texts.read(folder))).isEqualTo("Channel 0 H, Channel 1 H");
    assertThat(Texts.read(folder).warnings()).singleElement().asString().contains("one export");
    export(folder, "digital_2.bin", 1, 0.0, 1e-6, 1L);
    assertThatThrownBy(() -> Texts.read(folder))
        .hasMessage("digital_2.bin, byte 44: the data is cut short");
  }
}
