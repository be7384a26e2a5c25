package fcpad.formats.session;

import static fcpad.formats.Zips.bytes;
import static fcpad.formats.Zips.wave;
import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SigrokSessionTest {
  private static final String ONE_PROBE = "samplerate=1 GHz;unitsize=1;probe1=A";

  /** The keys of the device are parted by semicolons. */
  private static byte[] session(String keys, Object... samples) throws IOException {
    List<Object> members = new ArrayList<>(List.of(samples));
    members.addAll(List.of("metadata", "[device 1]\n" + keys.replace(';', '\n'), "version", "2"));
    return Zips.of(members.toArray());
  }

  private static Recording read(String keys, Object... samples) throws IOException {
    return Zips.read(session(keys, samples));
  }

  @Test
  void readsVersionOneWithItsSpacesAndIndents() throws IOException {
    String metadata =
        """
        [global]
        sigrok version = 0.2.0
        [device 1]
        capturefile = logic-1
        unitsize = 1
        total probes = 32
        samplerate = 100 MHz
        probe1 = SCL
         trigger1 = 0
         probe2 = SDA
        """
            .replace("\n", "\r\n");
    Recording recording =
        Zips.read(Zips.of("version", "1\n", "metadata", metadata, "logic-1", bytes(1, 3, 2, 2)));

    assertThat(recording.header())
        .isEqualTo(new Header("sigrok-sr", List.of("SCL", "SDA"), 100_000_000, true));
    assertThat(wave(recording, 0)).isEqualTo("H 20");
    assertThat(wave(recording, 1)).isEqualTo("L 10");
    assertThat(recording.end()).isEqualTo(40 * Time.NS);
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void versionTwoMayHaveAPlainMember() throws IOException {
    assertThat(wave(read(ONE_PROBE, "logic-1", bytes(0, 1, 0)), 0)).isEqualTo("L 1 2");
  }

  @Test
  void joinsChunksInNumericOrder() throws IOException {
    List<Object> members = new ArrayList<>();
    for (int chunk : new int[] {1, 10, 11, 2, 3, 4, 5, 6, 7, 9, 8}) {
      members.addAll(List.of("logic-1-" + chunk, bytes(chunk == 2 || chunk == 10 ? 1 : 0)));
    }

    assertThat(wave(read(ONE_PROBE, members.toArray()), 0)).isEqualTo("L 1 2 9 10");
  }

  @Test
  void aProbeKeepsItsBitThoughOthersAreDisabled() throws IOException {
    Recording recording =
        read(
            "samplerate=1 GHz;unitsize=2;probe10=B;probe3=A", "logic-1-1", bytes(3, 0, 4, 1, 4, 2));

    assertThat(recording.channels()).containsExactly("A", "B");
    assertThat(wave(recording, 0)).isEqualTo("L 1");
    assertThat(wave(recording, 1)).isEqualTo("L 2");
  }

  @Test
  void leavesOutProbesThatHaveNoBit() throws IOException {
    Recording recording = read(ONE_PROBE + ";total probes=16;probe9=B", "logic-1-1", bytes(0));

    assertThat(recording.channels()).containsExactly("A");
    assertThat(recording.warnings()).singleElement().asString().contains("have no bit");
  }

  @Test
  void keepsDuplicateAndEscapedNames() throws IOException {
    String keys = ONE_PROBE + ";probe2=A;probe3=\\sa=b\\\\;probe4=;probe5=通道";

    assertThat(read(keys, "logic-1-1", bytes(0)).channels())
        .containsExactly("A", "A", " a=b\\", "3", "通道");
  }

  @ParameterizedTest
  @CsvSource({
    "2.4 MHz, 2400000",
    "24MHz, 24000000",
    "2 mHz, 2000000",
    "500 kHz, 500000",
    "1 Hz, 1",
    "8000000, 8000000"
  })
  void readsEverySpellingOfTheRate(String text, long rate) throws IOException {
    Recording recording = read("unitsize=1;probe1=A;samplerate=" + text, "logic-1-1", bytes(0));

    assertThat(recording.header().rate()).isEqualTo(rate);
  }

  @Test
  void withNoRateItIsUntimedUntilTheUserGivesOne() throws IOException {
    byte[] session = session("unitsize=1;probe1=A", "logic-1", bytes(0, 1));
    Recording untimed = Zips.read(session);
    Recording timed = Zips.read(session, new ReadOptions(50_000_000, null), new Recorder());

    assertThat(untimed.header().timed()).isFalse();
    assertThat(untimed.warnings()).singleElement().asString().contains("--rate");
    assertThat(wave(timed, 0)).isEqualTo("L 20");
    assertThat(timed.warnings()).isEmpty();
  }

  @Test
  void leavesOutAnalogChannelsBesideLogicOnes() throws IOException {
    Recording recording =
        read(ONE_PROBE + ";analog2=V", "logic-1-1", bytes(1), "analog-1-2-1", Zips.fields(0));

    assertThat(recording.channels()).containsExactly("A");
    assertThat(recording.warnings()).containsExactly("analog channels are left out");
  }

  /** A hundred samples of each. */
  private static byte[] held(float... volts) {
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    for (int i = 0; i < 100 * volts.length; i++) {
      samples.writeBytes(Zips.fields(volts[i / 100]));
    }
    return samples.toByteArray();
  }

  @Test
  void findsEdgesInVoltsIfThereIsNothingElse() throws IOException {
    byte[] session =
        session(
            "samplerate=1 GHz;analog1=CH1;analog2=CH2",
            "analog-1-1-2",
            held(5f, 3.4f, 5f, 5f, 0f, 0f),
            "analog-1-1-1",
            held(0f, 0.1f, Float.NaN, 5f),
            "analog-1-2-1",
            held(3.3f, 3.2f));
    Recording found = Zips.read(session);
    Recording given = Zips.read(session, new ReadOptions(0, 4.0), new Recorder());

    assertThat(found.channels()).containsExactly("CH1", "CH2");
    assertThat(wave(found, 0)).isEqualTo("L 300 800");
    assertThat(wave(found, 1)).isEqualTo("H");
    assertThat(found.end()).isEqualTo(Time.US);
    assertThat(found.warnings()).singleElement().asString().contains("--threshold");
    assertThat(wave(given, 0)).isEqualTo("L 300 500 600 800");
    assertThat(wave(given, 1)).isEqualTo("L");
  }

  @Test
  void warnsOfHalfASample() throws IOException {
    Recording recording = read("samplerate=1 GHz;unitsize=2;probe1=A", "logic-1", bytes(0, 0, 1));

    assertThat(wave(recording, 0)).isEqualTo("L");
    assertThat(recording.warnings()).singleElement().asString().contains("inside a sample");
  }

  @ParameterizedTest
  @CsvSource({
    "probe1=A, member metadata: 'unitsize' is missing",
    "unitsize=0;probe1=A, not a number from 1 to 512",
    "unitsize=1, it names no logic channel",
    "unitsize=1;probe1=A;samplerate=fast, give the rate with --rate",
    "unitsize=1;probe1=A;capturefile=other, member other-1: missing",
    "unitsize=9;probe1=A, no samples"
  })
  void refusesBadMetadata(String keys, String message) {
    assertThatThrownBy(() -> read(keys, "logic-1-1", bytes(0, 1)))
        .isInstanceOf(CaptureException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesOtherVersions() {
    assertThatThrownBy(() -> Zips.read(Zips.of("version", "3", "metadata", "")))
        .hasMessageContaining("version 1 and 2");
  }

  @Test
  void readsStoredMembersInAZip64WithAComment() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.setComment("saved on Monday");
      store(zip, "version", "2");
      store(zip, "metadata", "[device 1]\n" + ONE_PROBE.replace(';', '\n'));
      for (int chunk = 1; chunk <= 65_536; chunk++) {
        store(zip, "logic-1-" + chunk, chunk < 65_536 ? "\0" : "\1");
      }
    }

    assertThat(wave(Zips.read(archive.toByteArray()), 0)).isEqualTo("L 65535");
  }

  private static void store(ZipOutputStream zip, String name, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    CRC32 crc = new CRC32();
    crc.update(bytes);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(bytes.length);
    entry.setCrc(crc.getValue());
    zip.putNextEntry(entry);
    zip.write(bytes);
  }

  @Test
  void readsAMemberTooLongToHoldBack() throws IOException {
    byte[] samples = new byte[6 << 20];
    Random noise = new Random(1);
    for (int i = 0; i < samples.length; i += 16) {
      samples[i] = (byte) (2 * noise.nextInt());
    }
    samples[6_000_001] = 1;

    assertThat(wave(read(ONE_PROBE, "logic-1", samples), 0)).isEqualTo("L 6000001 6000002");
  }

  /** Holds are long enough for both inflaters, and chunks end anywhere, even inside a sample. */
  @Property(tries = 60, seed = "3")
  void findsEveryEdgeAtEveryWidth(@ForAll @IntRange(min = 1, max = 5) int width, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    List<StringBuilder> expected = new ArrayList<>();
    StringBuilder keys = new StringBuilder("samplerate=1 GHz;unitsize=" + width);
    for (int bit = 0; bit < 8 * width; bit++) {
      expected.add(new StringBuilder("L"));
      keys.append(";probe").append(bit + 1).append("=P");
    }
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    byte[] sample = new byte[width];
    samples.writeBytes(sample);
    for (int stretch = 0; stretch < 20; stretch++) {
      int bit = random.nextInt(8 * width);
      boolean clock = random.nextInt(5) == 0;
      int hold = 1 + random.nextInt(1 << random.nextInt(clock ? 3 : 17));
      for (int edge = 0; edge < (clock ? 4000 : 1); edge++) {
        sample[bit / 8] ^= (byte) (1 << (bit % 8));
        expected.get(bit).append(' ').append(samples.size() / width);
        for (int i = 0; i < hold; i++) {
          samples.writeBytes(sample);
        }
      }
    }
    byte[] all = samples.toByteArray();
    int cut = random.nextInt(all.length);
    Recording recording =
        read(
            keys.toString(),
            "logic-1-1",
            Arrays.copyOf(all, cut),
            "logic-1-2",
            Arrays.copyOfRange(all, cut, all.length));

    for (int bit = 0; bit < 8 * width; bit++) {
      assertThat(wave(recording, bit)).isEqualTo(expected.get(bit).toString());
    }
    assertThat(recording.end()).isEqualTo(all.length / width * Time.NS);
  }

  @ParameterizedTest
  @CsvSource({"0.2.0, 'A L 1, B L 2'", "0.5.2, 'A L 2, B L'"})
  void onlyDsViewPacksTheEnabledProbes(String version, String waves) throws IOException {
    String metadata =
        "[global]\nsigrok version="
            + version
            + "\n[device 1]\nsamplerate=1 GHz\nunitsize=1\nprobe2=A\nprobe4=B\n";
    byte[] archive =
        Zips.of("version", "2", "metadata", metadata, "logic-1-1", Zips.bytes(0, 1, 3));

    assertThat(Texts.waves(Zips.read(archive))).isEqualTo(waves);
  }
}
