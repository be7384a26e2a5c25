package fcpad.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeTest {
  @ParameterizedTest
  @CsvSource({
    "1.5s,1500000000000",
    "20 ms,20000000000",
    "2µs,2000000",
    "200NS,200000",
    "-0.01,-10000000000"
  })
  void readsTimes(String text, long picoseconds) {
    assertThat(Time.parse(text)).isEqualTo(picoseconds);
  }

  @ParameterizedTest
  @CsvSource({
    "24MHz,24000000",
    "2.4 MHz,2400000",
    "2 mHz,2000000",
    "500k,500000",
    "1e+08Hz,100000000"
  })
  void readsRates(String text, long rate) {
    assertThat(Time.parseRate(text)).isEqualTo(rate);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "fast", "0", "-1MHz", "1e999999999", "1e-999999999"})
  void refusesOtherRates(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Time.parseRate(text));
  }

  @Test
  void anHourOfSamplesDoesNotDrift() {
    long sample = 24_000_000L * 3600 + 1;
    assertThat(Time.ofSample(sample, 24_000_000)).isEqualTo(3600 * Time.SECOND + 41_667);
    assertThat(Time.toSample(3600 * Time.SECOND + 41_667, 24_000_000)).isEqualTo(sample);
  }

  @Test
  void printsThreeFigures() {
    assertThat(Time.format(15_644_000)).isEqualTo("15.6 us");
    assertThat(Time.format(999_900)).isEqualTo("1 us");
    assertThat(Time.formatRate(6_250_000)).isEqualTo("6.25 MHz");
  }
}
