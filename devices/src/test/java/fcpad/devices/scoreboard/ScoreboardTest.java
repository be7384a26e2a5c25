package fcpad.devices.scoreboard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A quick slice of the scoreboard, on seeds that no prior was set on. */
class ScoreboardTest {
  private static final int TRIALS = 400;

  @Test
  void nearlyAllAreRightAndNoneIsConfidentlyWrong() {
    Scoreboard board = Scoreboard.of(200_000, TRIALS, ".*");
    String misses = String.join("\n", board.misses());
    assertThat(board.count(Judgement.Grade.WRONG)).as(misses).isZero();
    assertThat(board.falseAlarms()).as(misses).isZero();
    assertThat(board.count(Judgement.Grade.RIGHT))
        .as(misses)
        .isGreaterThanOrEqualTo(TRIALS * 98 / 100);
  }
}
