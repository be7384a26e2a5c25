package fcpad.devices.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PhrasesTest {
  @Test
  void anIndexFromZeroIsWordedFromTheFirst() {
    assertThat(IntStream.of(0, 1, 2, 3, 10, 11, 12, 20, 21, 110).mapToObj(Phrases::ordinal))
        .containsExactly(
            "1st", "2nd", "3rd", "4th", "11th", "12th", "13th", "21st", "22nd", "111th");
  }
}
