package fcpad.formats.saleae;

import static fcpad.formats.Zips.bytes;
import static fcpad.formats.Zips.fields;
import static fcpad.formats.Zips.wave;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.formats.CaptureException;
import fcpad.formats.Header;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import fcpad.formats.Zips;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class SalSessionTest {
  private static final String ONE = "{\"binData\":[{\"type\":\"Digital\",\"index\":0}]}";
  private static final double RATE = 1e9;

  private static byte[] channel(int version, byte[]... blocks) {
    // The first optional number is present, and the second is not.
    byte[] header =
        fields("<SALEAE>", version, 100, bytes(1), RATE, 0L, 0.0, bytes(1), 7L, bytes(0));
    return fields(header, (long) blocks.length, fields((Object[]) blocks));
  }

  private static byte[] block(int version, long begin, long end, int level, int... runs) {
    long size = runs.length;
    byte[] index = fields(2L, 0L, 0L, level, 1L, 1L, 1 - level);
    return version == 1
        ? fields(begin, end, end - begin, (long) RATE, 1L, size, bytes(runs), index)
        : fields(begin, end, (short) level, size, bytes(runs));
  }

  /** High for 6 samples and low for 129. */
  public static byte[] plain(int version) {
    return channel(version, block(version, 0, 135, 1, 0x05, 0x41, 0x00));
  }

  private static Recording read(byte[] channel) throws IOException {
    return Zips.read(Zips.of("meta.json", ONE, "digital-0.bin", channel));
  }

  private static void assertRefused(byte[] channel, String cause) {
    assertThatThrownBy(() -> read(channel))
        .isInstanceOf(CaptureException.class)
        .hasMessageMatching("member digital-0.bin, byte \\d+: .*")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aBlockBoundaryIsAnEdgeOnlyIfTheLevelDiffers(int version) throws IOException {
    Recording recording =
        read(
            channel(
                version,
                block(version, 100, 235, 1, 0x05, 0x41, 0x00),
                block(version, 235, 240, 0, 4),
                block(version, 240, 16_625, 1, 0x41, 0x80, 0x00)));

    assertThat(recording.header())
        .isEqualTo(new Header("saleae-sal", List.of("Channel 0"), 1_000_000_000, true));
    assertThat(wave(recording, 0)).isEqualTo("H 106 240");
    assertThat(recording.start()).isEqualTo(100 * Time.NS);
    assertThat(recording.end()).isEqualTo(16_625 * Time.NS);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void refusesRunsThatDoNotAddUp(int version) {
    String cause = "do not add up to its length; export the capture from Logic 2 as CSV";

    assertRefused(channel(version, block(version, 0, 11, 0, 4, 4)), cause);
    assertRefused(channel(version, block(version, 0, 9, 0, 4, 4)), cause);
    assertRefused(channel(version, block(version, 0, 5, 0, 4, 4)), cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void refusesOtherVersions(int version) {
    assertRefused(plain(version), "only 1 to 3; export the capture from Logic 2 as CSV");
  }

  @Test
  void refusesGapsLeftoversAndEndlessRuns() {
    int[] endless = new int[20];
    Arrays.fill(endless, 0xff);

    assertRefused(channel(2, block(2, 0, 5, 0, 4), block(2, 6, 11, 0, 4)), "does not begin where");
    assertRefused(fields(plain(2), 0), "data follows");
    assertRefused(channel(2, block(2, 0, 5, 0, endless)), "impossibly long");
    assertRefused(channel(2), "no samples");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void refusesAChannelCutAnywhere(int version) {
    byte[] whole = plain(version);
    for (int length = 0; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut short");
    }
  }

  @Test
  void takesNamesOrderAndTriggerFromTheMetadata() throws IOException {
    String meta =
        """
        {"data": {"digitalTriggerTime": 6e-9, "rowsSettings": [
          {"name": "volts", "channel": {"type": "Analog", "deviceChannel": 2}},
          {"name": "LATCH", "channel": {"type": "Digital", "deviceChannel": 10}}]},
         "binData": [
          {"type": "Digital", "deviceChannel": 10, "file": "./digital-10.bin"},
          {"type": "Analog", "deviceChannel": 2, "file": "./analog-2.bin"},
          {"type": "Digital", "deviceChannel": 2, "file": "./digital-2.bin"}]}
        """;
    byte[] flat = channel(3, block(3, 0, 135, 0, 0x41, 0x06));
    Recording recording =
        Zips.read(Zips.of("meta.json", meta, "digital-10.bin", plain(3), "digital-2.bin", flat));

    assertThat(recording.channels()).containsExactly("Channel 2", "LATCH");
    assertThat(wave(recording, 0)).isEqualTo("L");
    assertThat(wave(recording, 1)).isEqualTo("H 0");
    assertThat(recording.start()).isEqualTo(-6 * Time.NS);
    assertThat(recording.warnings()).containsExactly("analog channels are left out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"binData\":[",
        "{}",
        "{\"binData\":[{\"type\":\"Analog\"}]}",
        "{\"binData\":[{\"type\":\"Digital\",\"index\":0},{\"type\":\"Digital\",\"index\":0}]}",
        "{\"data\":{\"digitalTriggerTime\":\"soon\"}}"
      })
  void refusesBadMetadata(String meta) {
    assertThatThrownBy(() -> Zips.read(Zips.of("meta.json", meta, "digital-0.bin", plain(3))))
        .isInstanceOf(CaptureException.class)
        .hasMessageStartingWith("member meta.json");
  }
}
