package fcpad.devices.scoreboard;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Diff;
import fcpad.devices.Hints;
import fcpad.devices.Identity;
import fcpad.devices.Survey;
import fcpad.devices.bench.Decoded;
import fcpad.formats.Recording;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** decode and diff leave the unlikely devices unpriced, which must change nothing they print. */
class BriefSurveyTest {
  @Test
  void givesTheSameFramesFindingsAndRivals() {
    LongStream.range(0, 150)
        .parallel()
        .forEach(
            seed -> {
              Recording recording = TrialMaker.of(seed, id -> true).recording();
              Survey full = Survey.of(recording, Hints.NONE);
              Survey brief = Survey.of(recording, Hints.NONE.withEveryCandidate(false));
              assertThat(Decoded.all(brief.frames()))
                  .as("seed " + seed)
                  .isEqualTo(Decoded.all(full.frames()));
              assertThat(Decoded.all(new Diff(brief)))
                  .as("seed " + seed)
                  .isEqualTo(Decoded.all(new Diff(full)));
              assertThat(likely(brief)).as("seed " + seed).isEqualTo(likely(full));
            });
  }

  private static List<String> likely(Survey survey) {
    return survey.identities().stream()
        .flatMap(port -> port.candidates().stream())
        .filter(Identity.Candidate::likely)
        .map(Identity.Candidate::device)
        .toList();
  }
}
