package fcpad.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Time;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SecondsTest {
  @Test
  void theyAreWhatBigDecimalPrints() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long time = (random.nextLong(-Time.LIMIT, Time.LIMIT) >> random.nextInt(Long.SIZE));
      // Round times, and those halfway between two microseconds, are the awkward ones.
      time -= time % (5 * (long) Math.pow(10, random.nextInt(14))) * random.nextInt(2);
      BigDecimal seconds = BigDecimal.valueOf(time, 12);
      StringBuilder exact = new StringBuilder();
      StringBuilder rounded = new StringBuilder();
      Seconds.appendExact(exact, time);
      Seconds.appendRounded(rounded, time);
      assertThat(exact).hasToString(seconds.stripTrailingZeros().toPlainString());
      assertThat(rounded).hasToString(seconds.setScale(6, RoundingMode.HALF_UP).toPlainString());
    }
  }
}
