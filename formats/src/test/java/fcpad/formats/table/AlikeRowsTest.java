package fcpad.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.CaptureException;
import fcpad.formats.Captures;
import fcpad.formats.ReadOptions;
import fcpad.formats.Recorder;
import fcpad.formats.Recording;
import fcpad.formats.Source;
import fcpad.formats.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * A table that arrives a byte at a time never has a next row to compare, so it shows what is right.
 */
class AlikeRowsTest {
  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static byte[] table(Random random) {
    String delimiter = pick(random, ",", ", ", ";", "\t");
    String end = pick(random, "\n", "\r\n", "\r", delimiter + "\n");
    String heading = pick(random, "Time [s]", "Time [us]", "Sample");
    int decimals = heading.equals("Sample") ? 0 : new int[] {0, 3, 9, 15, 17}[random.nextInt(5)];
    String mark = delimiter.equals(";") ? "," : ".";
    int[] levels = new int[1 + random.nextInt(random.nextBoolean() ? 4 : 40)];
    StringBuilder text = new StringBuilder(heading);
    for (int channel = 0; channel < levels.length; channel++) {
      text.append(delimiter).append("C").append(channel);
    }
    long stride = Math.max(2, (long) Math.pow(10, decimals - random.nextInt(6)));
    BigDecimal time = BigDecimal.valueOf(new int[] {0, -3, 95}[random.nextInt(3)]);
    for (int row = 0; row < 300; row++) {
      text.append(end).append(time.setScale(decimals).toPlainString().replace(".", mark));
      for (int channel = 0; channel < levels.length; channel++) {
        levels[channel] ^= random.nextInt(2 * levels.length) == 0 ? 1 : 0;
        text.append(delimiter).append(levels[channel]);
      }
      long step = random.nextInt(200) == 0 ? 0 : 1 + random.nextLong(stride);
      time = time.add(BigDecimal.valueOf(step, decimals));
    }
    byte[] bytes = text.append(end).toString().getBytes(UTF_8);
    for (int slips = random.nextInt(3); slips > 0; slips--) {
      bytes[bytes.length / 2 + random.nextInt(bytes.length / 2)] =
          (byte) "0129-.,:/ xe\n\0\260".charAt(random.nextInt(15));
    }
    return bytes;
  }

  private static String outcome(InputStream stream) throws IOException {
    String refusal = "";
    try (Recorder recorder = new Recorder()) {
      try {
        Captures.read(Source.of(stream), ReadOptions.NONE, recorder);
      } catch (CaptureException e) {
        refusal = e.getMessage();
      }
      Recording recording = recorder.snapshot();
      return Texts.waves(recording) + recording.end() + recording.warnings() + refusal;
    }
  }

  @Property(tries = 400, seed = "16")
  void edgesWarningsAndRefusalsAreThoseOfReadingRowByRow(@ForAll long seed) throws IOException {
    byte[] table = table(new Random(seed));
    String expected = outcome(Texts.trickle(table, 1));

    assertThat(outcome(new ByteArrayInputStream(table))).isEqualTo(expected);
    assertThat(outcome(Texts.trickle(table, 501))).isEqualTo(expected);
  }
}
