package fcpad.formats.saleae;

import static fcpad.formats.Texts.read;
import static fcpad.formats.Texts.refusal;
import static fcpad.formats.Texts.waves;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Time;
import fcpad.formats.Zips;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class LogicDataSessionTest {
  private static final int TRUE = 84;
  private static final int HIGH_BYTE = 0x80;
  private static final int HIGH_SHORT = 0x8000;

  /** Two channels at 1 MHz, kept from sample 2 to 1000, with the trigger at 10. */
  public static final class Builder {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    int layout = 21;
    int secondRun = HIGH_BYTE | 5;
    int channelsWithData = 2;
    long[] rows = {0, 1};

    public byte[] build() {
      out.write(0x7f);
      numbers(10).text("Data save2").numbers(layout, TRUE, 1_000_000).zeros(5).numbers(2).zeros(3);
      numbers(-7, 0, 1, -7, 1, 1).zeros(14).numbers(2).zeros(3);
      for (long row : rows) {
        numbers(-7, row, 1).zeros(row == rows[0] ? 7 : 5).text(row == 0 ? "latch" : "").zeros(7);
      }
      zeros(15).numbers(2, 10, 990).zeros(32).numbers(1_000_000).zeros(22);
      numbers(channelsWithData).zeros(3);
      // Low for 10, high for 5, low for 300, high for 400, and then low.
      numbers(22, TRUE, layout, 1, 2, 1000, 1, 715, 285, 0, 2);
      zeros(2).array(0).array(2, Zips.bytes(10, secondRun));
      zeros(2).array(2, Zips.fields((short) 300, (short) (HIGH_SHORT | 400)));
      zeros(2).array(0).zeros(2).array(0);
      zeros(2).array(2, Zips.fields(0L, 0L, 0L, 1L, 15L, 0L, 0L, 2L));
      // Idle and high.
      numbers(22, 2, 2, 1000, 1, 0, 1000, TRUE, 5);
      array(0).array(0).array(0).array(0).array(0).array(0);
      return out.toByteArray();
    }

    private Builder numbers(long... numbers) {
      for (long number : numbers) {
        int size = (Long.SIZE + 7 - Long.numberOfLeadingZeros(Math.abs(number))) / 8;
        out.write(number < 0 ? -size : size);
        out.write(Zips.fields(Math.abs(number)), 0, size);
      }
      return this;
    }

    private Builder zeros(int count) {
      return numbers(new long[count]);
    }

    private Builder text(String text) {
      numbers(text.length()).out.writeBytes(text.getBytes(UTF_8));
      return this;
    }

    private Builder array(int count, byte... items) {
      numbers(count, 0, count, 0, count).out.writeBytes(items);
      return this;
    }
  }

  private final Builder file = new Builder();

  @Test
  void runsInterleaveByTheIndexAndTheLastIsInNoArray() {
    Recording recording = read(file.build());

    assertThat(waves(recording)).isEqualTo("latch L 0 5000 305000 705000, Channel 1 H");
    assertThat(recording.start()).isEqualTo(-8 * Time.US);
    assertThat(recording.end()).isEqualTo(990 * Time.US);
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void namesFollowTheirChannelsWhenRowsAreMoved() {
    file.rows = new long[] {1, 0};
    Recording recording = read(file.build());

    assertThat(recording.channels()).containsExactly("latch", "Channel 1");
    assertThat(recording.warnings()).singleElement().asString().contains("moved");
  }

  @Test
  void anOlderLayoutIsRefusedByName() {
    file.layout = 10;
    assertThat(refusal(file.build())).contains("layout 10", "Export Data");
  }

  @Test
  void channelsThatAreNotDigitalAreRefused() {
    file.channelsWithData = 3;
    assertThat(refusal(file.build())).contains("analog", "Export Data");
  }

  @ParameterizedTest
  @CsvSource({"134, do not fit the index", "132, runs are missing", "5, have one level"})
  void runsMustAgreeWithTheIndexBeforeAnyIsRecorded(int run, String fault) {
    file.secondRun = run;
    Recorder recorder = new Recorder();

    assertThat(refusal(new ByteArrayInputStream(file.build()), recorder)).contains(fault);
    assertThat(recorder.begun()).isFalse();
  }

  @Test
  void aCutAnywhereIsRefusedWithItsPlace() {
    byte[] whole = file.build();
    for (int length = 2; length < whole.length; length++) {
      assertThat(refusal(Arrays.copyOf(whole, length))).startsWith("byte " + length + ": ");
    }
  }
}
