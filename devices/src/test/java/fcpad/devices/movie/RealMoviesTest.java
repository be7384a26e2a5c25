package fcpad.devices.movie;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Diff;
import fcpad.devices.Finding;
import fcpad.devices.Inputs;
import fcpad.devices.Kind;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.MovieFile;
import fcpad.formats.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's movies. The answers were computed from the files by a separate reader. */
class RealMoviesTest {
  private static MovieFile movie(String name) throws IOException {
    return new MovieFile(name, Files.readAllBytes(Needs.corpus("cases/movies/" + name)));
  }

  /** Each change of a pad's buttons, as in {@code 17:1:A+B} for record 17 and port 1. */
  private static List<String> changes(InputLog log) {
    List<String> changes = new ArrayList<>();
    Map<List<Integer>, String> held = new HashMap<>();
    long record = 0;
    for (InputStep step : log.steps()) {
      for (Map.Entry<Integer, MoviePort> port : log.recorded().entrySet()) {
        for (int socket = 0; socket < port.getValue().sockets(); socket++) {
          Inputs pad = port.getValue().socket(socket, step.ports().get(port.getKey()));
          String buttons = String.join("+", new TreeSet<>(pad.pressed()));
          List<Integer> seat = List.of(port.getKey(), socket);
          if (!buttons.equals(held.getOrDefault(seat, ""))) {
            changes.add(record + ":" + port.getKey() + ":" + buttons);
            held.put(seat, buttons);
          }
        }
      }
      record += step.readings();
    }
    return changes;
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          zelda3.lsmv,           14763, 677,  957:1:Start 965:1: 1021:1:Start 1022:1:Right 1034:1:Down+Right
          balloon-fight-nes.bk2, 8794,  796,  17:1:Select 18:1:Start 19:1: 23:1:B+Left 23:2:B+Right
          sonic1-genesis.bk2,    4806,  128,  605:1:Start 610:1: 849:1:Right 935:1:B+Right 944:1:Right
          flicky.gmv,            62948, 2843, 305:1:B 309:1: 377:1:B 384:1: 392:1:A
          sm64-wall-kicks.m64,   339,   24,   28:1:B 47:1:CDown 82:1: 86:1:A 91:1:
          sa2b.dtm,              3506,  30,   925:1:Start 998:1: 1076:1:Start 1077:1: 1079:1:Start
          5256M-nes.tasd,        5779,  245,  0:1:Right 77:1:B+Right 78:1:Right 153:1:B+Right 154:1:Right
          """)
  void aMovieGivesItsPresses(String name, int records, int changes, String first)
      throws IOException {
    assertThat(movie(name).records()).hasSize(records);
    assertThat(changes(movie(name).log())).hasSize(changes).startsWith(first.split(" ", -1));
  }

  @Test
  void aReplayFileHasThePressesOfTheMovieThatItWasDumpedFrom() throws IOException {
    List<String> dumped = changes(movie("zelda3.latch.r16m").log());
    assertThat(movie("zelda3.latch.r16m").records()).hasSize(14_607);
    assertThat(dumped).startsWith("877:1:Start", "885:1:", "941:1:Start", "942:1:Right");
    assertThat(dumped.stream().map(change -> change.replaceFirst("\\d+", "")))
        .startsWith(
            changes(movie("zelda3.lsmv").log()).stream()
                .map(change -> change.replaceFirst("\\d+", ""))
                .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"sm64-wall-kicks.m64, 47, x=127 y=59", "sa2b.dtm, 1211, x=128 y=1"})
  void aStickMovesWhereItShould(String name, int record, String values) throws IOException {
    List<String> records = movie(name).records();
    assertThat(records.get(record)).endsWith(values);
    assertThat(records.get(record - 1)).doesNotEndWith(values);
  }

  @ParameterizedTest
  @CsvSource({
    "zelda3.latch.r16m, snes-pad, 29214",
    "zelda3.lsmv, snes-pad, 14763",
    "balloon-fight-nes.bk2, nes-pad, 17588",
    "sonic1-genesis.bk2, genesis-3, 4806",
    "flicky.gmv, genesis-3, 62948",
    "5256M-nes.tasd, nes-pad, 5779",
    "sm64-wall-kicks.m64, n64-pad, 339",
    "sa2b.dtm, gamecube-pad, 3506"
  })
  void aMovieSurvivesTheWire(String name, String device, int frames) throws IOException {
    Decoded capture = movie(name).played().as(device);
    assertThat(capture.against(movie(name).expectation())).isEmpty();
    Diff diff = new Diff(capture.survey());
    assertThat(Decoded.all(diff).stream().map(Finding::kind)).noneMatch(Kind::error);
    assertThat(diff.frames()).isEqualTo(frames);
  }

  @Test
  void aReplayFileComesBackFromTheWireAndOneWrongBitIsFound() throws IOException {
    // The later records carry raw data, which no pad sends.
    byte[] pads = Arrays.copyOf(movie("zelda3.latch.r16m").bytes(), 16 * 3000);
    Decoded capture = new MovieFile("run.r16m", pads).played();
    assertThat(MovieFile.export(capture, "r16m", 0).bytes()).isEqualTo(pads);
    pads[16 * 2000 + 1] ^= 0x40;
    assertThat(capture.against(new MovieFile("run.r16m", pads).expectation()))
        .extracting(Finding::frame)
        .containsExactly(2000L);
  }

  @Test
  void aTasdComesBackFromTheWire() throws IOException {
    MovieFile movie = movie("5256M-nes.tasd");
    assertThat(changes(MovieFile.export(movie.played(), "tasd", 0).log()))
        .isEqualTo(changes(movie.log()));
  }
}
