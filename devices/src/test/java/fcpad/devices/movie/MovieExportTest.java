package fcpad.devices.movie;

import static fcpad.formats.Time.MS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fcpad.devices.Synth;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.MovieFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The movies that decode writes, against bytes written out from the formats' documents. */
class MovieExportTest {
  private static Decoded play(String device, String script) {
    return Decoded.synth(script.replace('/', '\n'), Synth.Options.of(device)).as(device);
  }

  @Test
  void anR16mHasPortTwoInItsFifthWord() {
    Decoded capture = play("snes-pad", "hold B R | Start/hold | A");
    assertThat(MovieFile.export(capture, "r16m", 0).bytes())
        .isEqualTo(
            MovieFile.hex(
                    "", "8010 000000000000 1000 000000000000 0000 000000000000 0080 000000000000")
                .bytes());
  }

  /** After the header: console, region, each port's controller, and each port's inputs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          nes-pad;    hold A Right/hold Start;  01; 00f00103 010101 fe010103 01 7eef
          snes-pad;   hold B R;                 02; 00f00103 010201 fe010103 01 7fef
          snes-mouse; hold Left dx=5 dy=-3 sensitivity=1; 02; 00f00103 010203 fe010105 01 ffaef8f5
          n64-pad;    hold A CRight x=-1 y=2;   03; 00f00103 010301 fe010105 01 8001ff02
          gamecube-pad; hold Start Z x=255 y=0 r=7; 04; 00f00103 010401 fe010109 01 1090ff0080800007
          genesis-3;  hold A C/hold Up;         08; 00f00103 010801 fe010103 01 7efb
          genesis-6;  hold A C Mode Z;          08; 00f00103 010802 fe010103 01 7e6f
          four-score; hold P1.A P4.B; 01; 00f00103 010102 00f00103 020102 fe010104 01 7fffef fe010104 02 ffbfdf
          """)
  void aTasdNamesItsConsoleAndControllers(
      String device, String script, String console, String packets) {
    assertThat(MovieFile.export(play(device, script), "tasd", 0).bytes())
        .isEqualTo(
            MovieFile.hex("", "54415344 000102 00010101" + console + "0002010101" + packets)
                .bytes());
  }

  @Test
  void aTasdKeepsItsLatchWindowAndIsComparedByIt() {
    Decoded capture = play("nes-pad", "reads 3/hold A/hold B/hold Up");
    MovieFile movie = MovieFile.export(capture, "tasd", 8 * MS);
    assertThat(movie.records()).containsExactly("A", "B", "Up");
    assertThat(capture.against(movie.expectation())).isEmpty();
    assertThat(movie.remarksOn(capture)).singleElement().asString().contains("within 8 ms");
  }

  @Test
  void aLongTasdComesInChunksThatJoinUp() {
    MovieFile movie = MovieFile.export(play("snes-pad", "hold X | L for 2500/hold Y"), "tasd", 0);
    assertThat(movie.records()).hasSize(2501).startsWith("X | L").endsWith("X | L", "Y | nothing");
  }

  @Test
  void anFm2HasTheMicrophoneInPlaceOfStart() {
    Decoded capture = play("nes-pad,famicom-pad2", "wait 1/hold Start | Mic A/wait 2");
    assertThat(new String(MovieFile.export(capture, "fm2", 0).bytes(), UTF_8))
        .contains("microphone 1\n", "|0|....T...|....T..A||\n");
  }

  @ParameterizedTest
  @CsvSource({"nes-pad, r16m", "four-score, r08", "snes-pad, fm2", "power-pad, tasd"})
  void aDeviceThatTheFormatLacksIsRefused(String device, String format) {
    assertThatThrownBy(() -> MovieFile.export(play(device, "wait 3"), format, 0))
        .hasMessageContaining("port 1 has " + device);
  }

  @Test
  void aMultitapsSocketsKeepTheirOrderInEveryFormat() {
    MovieFile movie =
        MovieFile.hex("run.r16m", "8000 0000 0000 0000  4000 2000 1000 0080".repeat(4));
    Decoded capture = movie.played();
    assertThat(capture.against(movie.expectation())).isEmpty();
    assertThat(movie.remarksOn(capture)).isEmpty();
    assertThat(MovieFile.export(capture, "r16m", 0).bytes()).isEqualTo(movie.bytes());
    assertThat(MovieFile.export(capture, "tasd", 0).bytes())
        .endsWith(MovieFile.hex("", "ff bfff dfff  fe efff ff7f").bytes());
    String line = "F.|B...........|.Y..........|..s.........|...S........|%s\n";
    MovieFile other =
        MovieFile.zip(
            "run.lsmv",
            "port2",
            "multitap",
            "input",
            line.formatted("........A...").repeat(3) + line.formatted(".........X.."));
    assertThat(capture.against(other.expectation()))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).containsPattern("P..X .line 4"));
  }
}
