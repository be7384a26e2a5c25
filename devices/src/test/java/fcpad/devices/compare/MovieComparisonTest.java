package fcpad.devices.compare;

import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Finding;
import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.MovieFile;
import fcpad.formats.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A capture against a movie: what a record stands for, and what is left out. */
class MovieComparisonTest {
  private static final List<String> NAMES = List.of("Right", "Up", "Start", "Select", "B", "A");
  private static final List<String> FIELDS =
      List.of("R.......", "...U....", "....T...", ".....S..", "......B.", ".......A");

  private static final String SHOT =
      """
      version 3
      port1 2
      |0|.......A|100 090 0 0 0||
      |0|......B.|100 090 1 0 0||
      |0|........|100 090 1 0 0||
      |0|....T...|100 090 0 0 0||
      """;

  private static Decoded play(String device, String script) {
    return Decoded.synth(script.replace('/', '\n'), Synth.Options.of(device)).as(device);
  }

  private static List<String> messages(Decoded capture, MovieFile movie) {
    return capture.against(movie.expectation()).stream().map(Finding::message).toList();
  }

  @ParameterizedTest
  @CsvSource({"16639, 60, 40", "16639, 90, 600", "16641, 85, 5000", "19997, 80, 300"})
  void pollsMayWanderFarWithinTheirFrames(long frameUs, int percent, int frames) {
    Random random = new Random(frames);
    StringBuilder polls = new StringBuilder();
    List<String> lines = new ArrayList<>(List.of("version 3"));
    for (int frame = 0, pad = 0; frame < frames; frame++) {
      pad = (pad + 1 + random.nextInt(4)) % NAMES.size();
      lines.add("|0|" + FIELDS.get(pad) + "|........||");
      boolean lags = frame % 20 == 15;
      long time = (frameUs * (frame + 1) + random.nextLong(frameUs * percent / 100)) * US;
      if (!lags) {
        polls.append(
            "{\"time\":%s,\"pressed\":[\"%s\"]}\n".formatted(Time.seconds(time), NAMES.get(pad)));
      }
    }
    Decoded capture = Decoded.synth(polls.toString(), Synth.Options.of("nes-pad")).as("nes-pad");
    MovieFile movie = MovieFile.text("run.fm2", String.join("\n", lines));
    assertThat(messages(capture, movie)).isEmpty();
    List<String> exported = MovieFile.export(capture, "fm2", 0).records();
    assertThat(exported).hasSize(frames).endsWith(movie.records().get(frames - 1));

    lines.set(30, "|0|.L......|........||");
    assertThat(messages(capture, MovieFile.text("run.fm2", String.join("\n", lines))))
        .singleElement()
        .asString()
        .contains("expected Left (line 31)");
    lines.remove(30);
    assertThat(messages(capture, MovieFile.text("run.fm2", String.join("\n", lines))))
        .singleElement()
        .asString()
        .contains("extra");
  }

  @Test
  void aGameMayPollOnlyInEveryThirdFrame() {
    StringBuilder script = new StringBuilder();
    StringBuilder movie = new StringBuilder("version 3\n");
    for (int pad = 0; pad < NAMES.size(); pad++) {
      script.append("hold ").append(NAMES.get(pad)).append("/lag 2/");
      movie
          .append("|0|")
          .append(FIELDS.get(pad))
          .append("|||\n")
          .append("|0|.L......|||\n".repeat(2));
    }
    Decoded capture = play("nes-pad", script + "wait 1");
    assertThat(messages(capture, MovieFile.text("run.fm2", movie + "|0|........|||"))).isEmpty();
    assertThat(messages(capture, MovieFile.text("run.fm2", movie + "|0|.L......|||"))).hasSize(1);
  }

  @Test
  void aZappersTriggerIsComparedAndItsLightIsNot() {
    MovieFile movie = MovieFile.text("run.fm2", SHOT);
    String pad = "hold A |/hold B | %s/hold | %<s Light/hold Start |";
    assertThat(messages(play("nes-pad,zapper", pad.formatted("Trigger")), movie)).isEmpty();
    assertThat(messages(play("nes-pad,zapper", pad.formatted("")), movie))
        .singleElement()
        .asString()
        .contains("Trigger (line 4)");
    assertThat(messages(play("zapper", "wait 1/hold Trigger for 2/wait 1"), movie)).isEmpty();
    assertThat(movie.played().as("nes-pad,zapper").inputs()).contains("Trigger", "Start");
  }

  @Test
  void aZapperThatTheCaptureLacksIsSaidNotToBeCompared() {
    Decoded capture = play("nes-pad", "hold A/hold B/wait 1/hold Start");
    MovieFile movie = MovieFile.text("run.fm2", SHOT);
    assertThat(messages(capture, movie)).isEmpty();
    assertThat(movie.remarksOn(capture))
        .anyMatch(remark -> remark.contains("zapper on port 2, which is not compared"));
  }

  @Test
  void theMicrophoneIsNoPressOfStart() {
    MovieFile movie =
        MovieFile.text(
            "run.fm2",
"""
version 3
microphone 1
|0|........|........||
|0|.......A|....T.B.||
|0|........|........||
""");
    String script = "wait 1/hold A | B %s/wait 1";
    Decoded pads = play("nes-pad", script.formatted(""));
    assertThat(messages(pads, movie)).isEmpty();
    assertThat(movie.remarksOn(pads)).anyMatch(remark -> remark.contains("uses Mic on port 2"));
    assertThat(messages(play("nes-pad,famicom-pad2", script.formatted("Mic")), movie)).isEmpty();
    assertThat(messages(play("nes-pad,famicom-pad2", script.formatted("")), movie)).hasSize(1);
  }

  @Test
  void eachPollOfAFrameIsComparedIfTheMovieHasThem() {
    String input = "F.|B...........\n..|%s\n..|..s.........\nF.|...S........\nF.|....u.......";
    MovieFile movie = MovieFile.zip("run.lsmv", "input", input.formatted(".Y.........."));
    Decoded capture = movie.played().as("snes-pad");
    assertThat(capture.inputs()).containsExactly("B", "Y", "Select", "Start", "Up");
    assertThat(capture.frames().get(2).time() - capture.frames().get(0).time())
        .isLessThan(2000 * US);
    assertThat(messages(capture, movie)).isEmpty();
    assertThat(
            messages(capture, MovieFile.zip("run.lsmv", "input", input.formatted("........A..."))))
        .singleElement()
        .asString()
        .contains("expected A (line 2), saw Y");
  }

  @Test
  void aMovieThatDoesNotMarkItsFramesIsComparedByItsChanges() {
    MovieFile movie =
        MovieFile.zip(
            "run.bk2",
            "Header.txt",
            "Platform NES\nCore SubNESHawk",
            "Input Log.txt",
"""
LogKey:#P1 Up|P1 Down|P1 Left|P1 Right|P1 B|P1 A|
|U.....|
|U.....|
|.....A|
|....B.|
""");
    assertThat(messages(play("nes-pad", "hold Up/hold A for 3/hold B"), movie)).isEmpty();
    assertThat(messages(play("nes-pad", "hold Up/hold Left/hold B"), movie)).hasSize(1);
  }

  @Test
  void aRecordInALongRunIsNamedByItsOwnNumber() {
    assertThat(
            messages(
                play("snes-pad", "hold B for 2/hold Y/hold B for 2"),
                MovieFile.hex("run.r16m", ("8000" + "00".repeat(14)).repeat(5))))
        .singleElement()
        .asString()
        .contains("expected B (record 2), saw Y");
  }
}
