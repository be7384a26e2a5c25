package fcpad.devices.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import fcpad.devices.Expectation;
import fcpad.devices.Finding;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Players;
import fcpad.devices.model.Device;
import fcpad.devices.nintendo.nes.NesPad;
import fcpad.devices.support.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A capture against expected inputs: each difference is one finding, wherever it is. */
class ExpectationTest {
  private static final Device PAD = NesPad.VARIANTS.get(0);

  private static Decoded play(String script) {
    return Decoded.synth(script, Synth.Options.of("nes-pad"));
  }

  /** No frame equals either of the two before it, so that an edit has only one place. */
  private static List<Inputs> varied(Random random, int frames) {
    List<Inputs> play = new ArrayList<>();
    while (play.size() < frames) {
      Inputs next = Players.next(PAD, random);
      if (!play.subList(Math.max(0, play.size() - 2), play.size()).contains(next)) {
        play.add(next);
      }
    }
    return play;
  }

  private static String fm2(String... pads) {
    return "version 3\nport0 1\nport1 1\n"
        + Stream.of(pads).map(pad -> "|0|" + pad + "|........||\n").collect(Collectors.joining());
  }

  @Property(tries = 40, seed = "1")
  void eachChangedDroppedOrDoubledPollIsOneFinding(@ForAll long seed) {
    Random random = new Random(seed);
    List<Inputs> expected = varied(random, 300);
    List<Inputs> played = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (int frame = 0; frame < expected.size(); frame++) {
      int edit = frame % 50 == 25 ? random.nextInt(3) : -1;
      if (edit >= 0) {
        places.add(played.size() + (edit == 2 ? 1 : 0));
      }
      played.addAll(
          edit == 0
              ? List.of(new Inputs(List.of("A", "B", "Select", "Start", "Up"), Map.of()))
              : Collections.nCopies(Math.abs(edit) - (edit == 1 ? 1 : 0), expected.get(frame)));
    }
    assertThat(play(Players.script(played)).against("script", Players.script(expected)))
        .allMatch(finding -> finding.kind() == Kind.INPUT_MISMATCH)
        .extracting(finding -> (int) finding.frame())
        .isEqualTo(places);
  }

  @Test
  void aSlipAmongEqualFramesSaysWhereTheyBegin() {
    Decoded capture = play("wait 2\nhold A for 5\npress B\nwait 1\n");
    assertThat(capture.against("script", "wait 2\nhold A for 6\npress B\nwait 1\n"))
        .singleElement()
        .satisfies(lost -> assertThat(lost.detail().seen()).endsWith("as early as frame 2)"));
    assertThat(capture.against("script", "wait 2\nhold A for 4\npress B\nwait 1\n"))
        .singleElement()
        .satisfies(extra -> assertThat(extra.detail().seen()).endsWith("as early as frame 2)"));
  }

  @Test
  void theExpectedInputsMayBeReadMoreOftenThanTheCapture() {
    String script = Players.script(varied(new Random(1), 20));
    Decoded once = play(script);
    assertThat(once.against("script", "reads 2\n" + script)).isEmpty();
    assertThat(once.against(Expectation.of(play("reads 3\n" + script).survey()))).isEmpty();
    assertThat(once.against("script", "reads 2\nhold A B Up\n" + script)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s | nothing", "nothing | %s", "%s | %<s"})
  void aPollThatBothPortsLoseIsOneFinding(String columns) {
    List<String> lines =
        Stream.of("A", "B", "Up", "Left", "Start", "Down", "Right", "Select", "A B", "A Up")
            .map(held -> "hold " + columns.formatted(held) + "\n")
            .toList();
    String whole = String.join("", lines);
    String cut = whole.replace(lines.get(2), "").replace(lines.get(6), "");
    assertThat(play(cut).against("script", whole))
        .extracting(Finding::frame)
        .containsExactly(2L, 5L);
    assertThat(play(whole).against("script", cut))
        .extracting(Finding::frame)
        .containsExactly(2L, 6L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aGapNearTheEndIsOneFinding(int after) {
    List<Inputs> whole = varied(new Random(after), 14 + after);
    String cut = Players.script(Lists.join(whole.subList(0, 10), whole.subList(14, whole.size())));
    assertThat(play(cut).against("script", Players.script(whole))).hasSize(1);
    assertThat(play(Players.script(whole)).against("script", cut)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 150, 900})
  void aLongGapIsOneFinding(int gap) {
    List<Inputs> whole = varied(new Random(gap), 2000);
    String cut = Players.script(Lists.join(whole.subList(0, 500), whole.subList(500 + gap, 2000)));
    assertThat(play(cut).against("script", Players.script(whole)))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains(gap + " frames", "missing"));
    assertThat(play(Players.script(whole)).against("script", cut))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains(gap + " frames", "extra"));
  }

  @Test
  void whollyDifferentRunsDifferFromTheFirstFrame() {
    List<Finding> findings = play("hold A for 3000").against("script", "hold B for 3000");
    assertThat(findings).hasSize(3000);
    assertThat(findings.get(0).frame()).isZero();
    assertThat(findings.get(0).message()).contains("expected B (line 1), saw A");
  }

  @Test
  void aCaptureThatEndsEarlyOrLateIsOneFinding() {
    assertThat(play("hold A for 5").against("script", "hold A for 5\nhold B for 70"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("70 frames", "ends before"));
    assertThat(play("hold A for 5\nhold B for 70").against("script", "hold A for 5"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("70 frames", "goes on"));
  }

  @Test
  void anFm2HasALineForEachVideoFrameWhateverTheGameReads() {
    Decoded capture =
        play("reads 2\nhold A for 2\nlag 1\nreads 3\nhold Right\nreads 1\nhold Start\nhold B");
    String[] pads = {".......A", ".......A", "...U....", "R.......", "....T...", "......B."};
    assertThat(capture.against("run.fm2", fm2(pads))).isEmpty();
    pads[4] = ".....S..";
    assertThat(capture.against("run.fm2", fm2(pads)))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("Select (line 8), saw Start"));
  }

  @Test
  void anR08HasARecordForEachLatchOrForEachBurstOfThem() {
    Decoded capture = play("reads 2\nhold A\nlag 1\nhold Right\nhold Start");
    assertThat(capture.against("run.r08", "\200\0\200\0\1\0\1\0\20\0\20\0")).isEmpty();
    assertThat(capture.against("run.r08", "\200\0\1\0\20\0")).isEmpty();
    assertThat(capture.against("run.r08", "\200\0\2\0\20\0"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("Left (record 1), saw Right"));
  }

  @Test
  void onlyThePortsThatTheCaptureHasAreCompared() {
    assertThat(play("hold A\nhold B").against("run.r08", "\200\17\100\20")).isEmpty();
    assertThat(play("hold A | Up\nhold B | Start").against("run.r08", "\200\10\100\40"))
        .extracting(Finding::port, Finding::frame)
        .containsExactly(tuple(2, 1L));
  }

  @Test
  void aValueIsComparedToo() {
    Decoded capture = Decoded.synth("hold dial=10..19 for 10", Synth.Options.of("pachinko"));
    assertThat(capture.against("script", "hold dial=10..18 for 9\nhold dial=40"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("dial=40", "dial=19"));
  }
}
