package fcpad.devices.scoreboard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mixtures of wear that are too rare for the quick slice to meet. */
class HardTrialsTest {
  /** The words hold each seed to the trial that it was picked for. */
  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20551 | nes-pad.*re-reads.*ringing       | hardly a poll is free of ringing
          22134 | nes-pad.*plugged in late.*ringing | a short press lies between two clean polls
          21038 | arkanoid.*crosstalk              | crosstalk on a fire button
          23025 | famicom-pad2.*crosstalk          | crosstalk on a microphone
          20908 | family-keyboard.*floating copy   | a copy of a data line looks like a paddle
          32608 | power-pad.*floating copy.*named  | a copy of the clock looks like a second port
          30363 | four-score.*switched on          | the power comes on between two ports' clocks
          27188 | sms-pad.*switched on.*ringing    | a ringing button looks like a paddle's clock
          45039 | saturn-pad.*chattering rises     | one of two select lines rises late
          21040 | mega-mouse: LATE_DATA            | late data is planted where it can be seen
          21856 | exciting-boxing                  | two lines of an unknown device look like a Zapper
          27316 | pc-gameport                      | an unknown device's pulses look like the mains
          20305 | family-trainer                   | an unknown device has more select lines
          22293 | amiga-mouse.*switched on         | a button with names around it is no paddle's clock
          22546 | virtual-boy.*floating copy       | a copy of a latch looks like a Genesis pad
          """)
  void isRight(long seed, String about, String difficulty) {
    BenchTrial trial = TrialMaker.of(seed, id -> true);
    assertThat(trial.about()).containsPattern(about);
    Judgement judgement = Judgement.of(trial);
    assertThat(judgement.grade())
        .as(difficulty + ": " + judgement.said())
        .isEqualTo(Judgement.Grade.RIGHT);
  }
}
