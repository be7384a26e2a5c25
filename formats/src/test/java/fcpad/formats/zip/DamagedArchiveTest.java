package fcpad.formats.zip;

import static fcpad.formats.Zips.bytes;
import static fcpad.formats.Zips.wave;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.formats.CaptureException;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Time;
import fcpad.formats.Zips;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedArchiveTest {
  private static final String METADATA = "[device 1]\nsamplerate=1 GHz\nunitsize=1\nprobe1=A\n";

  /** Two chunks, the second of {@code size} samples; a long one goes to {@link RunInflater}. */
  private static byte[] session(int size) throws IOException {
    byte[] second = new byte[size];
    second[size - 1] = 1;
    return Zips.of(
        "version", "2", "metadata", METADATA, "logic-1-1", bytes(0, 1, 0), "logic-1-2", second);
  }

  /** Sets four bytes of the last member's entry in the list of members. */
  private static byte[] relisted(byte[] archive, int field, int value) {
    int entry = new String(archive, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + field, value);
    return archive;
  }

  private static void assertRefused(byte[] archive, String message) {
    assertThatThrownBy(() -> Zips.read(archive))
        .isInstanceOf(CaptureException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100_000})
  void aWrongCrcLosesThatChunkAndKeepsTheOnesBefore(int size) throws IOException {
    byte[] archive = relisted(session(size), 16, 12345);
    Recorder recorder = new Recorder();

    assertThatThrownBy(() -> Zips.read(archive, ReadOptions.NONE, recorder))
        .hasMessageMatching("member logic-1-2 at byte \\d+: damaged: its CRC is wrong");
    assertThat(wave(recorder.snapshot(), 0)).isEqualTo("L 1 2");
    assertThat(recorder.snapshot().end()).isEqualTo(3 * Time.NS);
  }

  @Test
  void aMissingChunkKeepsTheOnesBefore() throws IOException {
    byte[] archive =
        Zips.of(
            "version", "2", "metadata", METADATA, "logic-1-1", bytes(0, 1), "logic-1-3", bytes(0));
    Recorder recorder = new Recorder();

    assertThatThrownBy(() -> Zips.read(archive, ReadOptions.NONE, recorder))
        .hasMessage("member logic-1-2: missing from the archive");
    assertThat(wave(recorder.snapshot(), 0)).isEqualTo("L 1");
  }

  @Test
  void aCutAnywhereIsRefusedWithItsPlace() throws IOException {
    byte[] whole = session(10);
    for (int length = 0; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "byte " + length + ": the ZIP archive is cut");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 100_000})
  void noDamagedByteGivesOtherEdges(int size) throws IOException {
    byte[] whole = session(size);
    for (int at = 0; at < whole.length; at++) {
      byte[] archive = whole.clone();
      archive[at] ^= (byte) (1 << (at % 8));
      try {
        assertThat(wave(Zips.read(archive), 0)).as("byte %d", at).isEqualTo("L 1 2 " + (size + 2));
      } catch (CaptureException e) {
        assertThat(e).message().matches("(member |byte |this ZIP).*");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8, 0x80001, encrypted",
    "8, 0xc0000, ZIP method 12",
    "20, 0x7fffffff, size of a member is impossible",
    "24, 0x7fffffff, listed size is impossible",
    "24, 50, does not unpack to the listed size",
    "24, 99999, longer than listed",
    "24, 100001, does not unpack to the listed size",
    "42, 1, not where it is listed",
    "42, 0x7fffffff, beyond its end"
  })
  void aFalseListingIsRefused(int field, int value, String message) throws IOException {
    assertRefused(relisted(session(100_000), field, value), message);
  }

  @Test
  void hugeMetadataIsNotUnpacked() throws IOException {
    assertRefused(Zips.of("version", "2", "metadata", new byte[2 << 20]), "limit of 1 MB");
    assertRefused(Zips.of("meta.json", new byte[17 << 20]), "limit of 16 MB");
    assertRefused(Zips.of("meta.json", "[".repeat(100_000)), "bad JSON");
  }

  @Test
  void aMessageQuotesLittleOfTheArchive() {
    String metadata = "[device 1]\nunitsize=\\n\033[2J" + "9".repeat(100_000);

    assertThatThrownBy(() -> Zips.read(Zips.of("version", "2", "metadata", metadata)))
        .message()
        .hasSizeLessThan(300)
        .contains("'??[2J99", "not a number from 1 to 512");
  }

  @ParameterizedTest
  @CsvSource({"data.ols, OLS project", "xl/workbook.xml, save it as CSV", "a.vcd, unzip it first"})
  void otherArchivesAreNamed(String member, String message) throws IOException {
    assertRefused(Zips.of(member, ""), message);
  }

  /** Chunks this busy are checked on a second thread. */
  @Test
  void busyChunksComeInOrderUpToTheDamagedOne() throws IOException {
    byte[] noise = new byte[40_000];
    new Random(1).nextBytes(noise);
    long edges = 0;
    for (int at = 1; at < 3 * noise.length; at++) {
      edges += (noise[at % noise.length] ^ noise[(at - 1) % noise.length]) & 1;
    }
    byte[] archive =
        Zips.of(
            "version",
            "2",
            "metadata",
            METADATA,
            "logic-1-1",
            noise,
            "logic-1-2",
            noise,
            "logic-1-3",
            noise,
            "logic-1-4",
            noise);
    assertThat(Zips.read(archive).end()).isEqualTo(4L * noise.length * Time.NS);
    archive[archive.length - noise.length / 2] ^= 1;
    Recorder recorder = new Recorder();

    assertThatThrownBy(() -> Zips.read(archive, ReadOptions.NONE, recorder))
        .hasMessageContaining("logic-1-4");
    assertThat(recorder.snapshot().edgeCount(0)).isEqualTo(edges);
    assertThat(recorder.snapshot().end()).isEqualTo(3L * noise.length * Time.NS);
  }
}
