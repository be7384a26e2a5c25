package fcpad.devices.movie.format;

import static fcpad.devices.bench.MovieFile.hex;
import static fcpad.devices.bench.MovieFile.text;
import static fcpad.devices.bench.MovieFile.zip;
import static fcpad.formats.Time.MS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import fcpad.devices.BadRequest;
import fcpad.devices.bench.MovieFile;
import fcpad.devices.movie.InputStep;
import fcpad.devices.movie.Pace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each format's records, written out from its documents. */
class MovieFormatsTest {
  private static final String TASD = "54415344 0001 02 ";
  private static final String NES_KEY =
      "LogKey:#Reset|Power|#P1 Up|P1 Down|P1 Left|P1 Right|P1 Start|P1 Select|P1 B|P1 A|";

  private static String padded(String digits, int bytes) {
    String plain = digits.replace(" ", "");
    return plain + "0".repeat(2 * bytes - plain.length());
  }

  private static MovieFile gmv(String padsAndFlags, String records) {
    String magic = HexFormat.of().formatHex("Gens Movie TESTA".getBytes(ISO_8859_1));
    return hex("run.gmv", padded(magic + "00000000" + padsAndFlags, 64) + records);
  }

  private static MovieFile m64(int version, int samples, int present, String records) {
    String header = "4d36341a %02x000000 %s 3c010000 %02x000000 02000000 %02x";
    return hex(
        "run.m64",
        padded(
                header.formatted(version, "00".repeat(12), samples, present),
                version == 3 ? 1024 : 512)
            + records);
  }

  private static MovieFile dtm(int present, int count, String records) {
    String header = "44544d1a 47414d453031 00 %02x 00 0000000000000000 %02x";
    return hex("run.dtm", padded(header.formatted(present, count), 256) + records);
  }

  private static MovieFile bk2(String header, String... log) {
    return zip("run.bk2", "Header.txt", header, "Input Log.txt", String.join("\r\n", log));
  }

  private static MovieFile lsmv(String port1, String port2, String... input) {
    return zip(
        "run.lsmv",
        "gametype",
        "snes_pal\n",
        "input",
        String.join("\n", input),
        "port1",
        port1,
        "port2",
        port2);
  }

  private static String players(int count, String buttons) {
    StringBuilder key = new StringBuilder("LogKey:");
    for (int player = 1; player <= count; player++) {
      key.append(("#@" + buttons.replace(",", "|@") + "|").replace("@", "P" + player + " "));
    }
    return key.toString();
  }

  static Stream<Arguments> movies() {
    return Stream.of(
        arguments(
            hex("run.r16m", "8010 0000 0000 0000 1000 0000 0000 0080"), "B+R | Start+pad 4's A"),
        arguments(gmv("3636 00", "fe7f 7e  efbf ff"), "Up+X | Mode+Start / A | C"),
        arguments(gmv("3333 00", "fdff 00"), "Down | nothing"),
        arguments(
            m64(3, 2, 1, "9021 7f80  2818 ff01  ffffffff"),
            "A+CRight+L+Start x=127 y=-128 / CUp+R+Up+Z x=-1 y=1"),
        arguments(m64(2, 2, 5, "4000 0000 0104 0203"), "B x=0 y=0 | CDown+Right x=2 y=3"),
        arguments(
            dtm(1, 2, "0304 ff00 0102 0304  a00a 0009 8080 8080"),
            "A+L+Start cx=3 cy=4 l=255 r=0 x=1 y=2 / Down+R+Right+Z cx=128 cy=128 l=0 r=9 x=128"
                + " y=128"),
        arguments(
            bk2("Platform NES", "[Input]", NES_KEY, "|r.|U......A|", "|..|....S...|", "[/Input]"),
            "A+Up / Start"),
        arguments(
            bk2(
                "Platform NES",
                NES_KEY + "#P2 Zapper X|P2 Zapper Y|P2 Fire|",
                "|..|......B.|  120,   90,F|"),
            "B | Trigger"),
        arguments(bk2("Platform NES", "LogKey:#P1 Paddle|P1 Fire|", "|   16,F|"), "Fire knob=100"),
        arguments(
            bk2(
                "Platform NES\nCore NesHawk",
                players(4, "Up,Down,Left,Right,Start,Select,B,A"),
                "|U.......|.D......|..L.....|...R....|"),
            "Up+pad 2's Down | Left+pad 2's Right"),
        arguments(
            bk2(
                "Platform SNES",
                players(5, "Up,Down,Left,Right,Select,Start,Y,B,X,A,L,R"),
                "|......Y.....|.........A..|............|............|...........r|"),
            "Y | A+pad 4's R"),
        arguments(
            bk2(
                "Platform N64",
                players(
                    1,
                    "X Axis,Y Axis,A Up,DPad U,DPad D,DPad L,DPad R,Start,Z,B,A,C Up,C Down,C"
                        + " Right,C Left,L,R"),
                "| -128,   45,.U.......u.....|",
                "|    0,    0,U.......A......|"),
            "CUp+Up x=-128 y=45 / A"),
        arguments(bk2("Platform SMS", players(1, "Up,Down,Left,Right,B1,B2"), "|....12|"), "1+2"),
        arguments(
            bk2(
                "Platform PSX",
                players(
                    1,
                    "D-Pad Up,D-Pad Down,D-Pad Left,D-Pad Right,Select,Start,△,X,□,○,L1,R1,L2,R2"),
                "|U......X.○....|"),
            "Circle+Cross+Up"),
        arguments(
            lsmv(
                "gamepad",
                "multitap",
                "F.|B..S........|............|.Y..........|............|...........R"),
            "B+Start | pad 2's Y+pad 4's R"),
        arguments(lsmv("none", "mouse", "F. 0 0|.R 5 -3"), "Right dx=5 dy=-3"),
        arguments(
            hex(
                "run.tasd",
                TASD + "fe01 01 02 017e  00f0 01 03 010101  1234 02 0001 00  fe01 01 02 01ef"),
            "A+Right / Start"),
        arguments(
            hex("run.tasd", TASD + "0001 01 01 02  0010 01 02 0001  fe01 01 03 02 7fef"),
            "nothing / B+R"),
        arguments(
            hex("run.tasd", TASD + "0001 01 01 01  0010 01 02 ffff  fe01 01 03 01 7fbf"), "B"),
        arguments(hex("run.tasd", TASD + "00f0 01 03 020102  fe01 01 04 02 7fbfdf"), "A+pad 2's B"),
        arguments(
            hex(
                "run.tasd",
                TASD + "00f0 01 03 020202  fe01 01 10 02 ff7fffffff feffffff7f ffffffbfff"),
            "B+pad 4's A / pad 2's Y"),
        arguments(
            hex("run.tasd", TASD + "00f0 01 03 010203  fe01 01 05 01 ffaef8f5"),
            "Left dx=5 dy=-3 sensitivity=1"),
        arguments(
            hex("run.tasd", TASD + "00f0 01 03 010303  fe01 01 05 01 8001ff02"),
            "A+CRight x=-1 y=2"),
        arguments(
            hex("run.tasd", TASD + "00f0 01 03 010401  fe01 01 09 01 1192 ff00 8080 0007"),
            "A+Right+Start+Z cx=128 cy=128 l=0 r=7 x=255 y=0"),
        arguments(
            hex("run.tasd", TASD + "00f0 01 03 010401  fe01 01 09 01 0080 7f80 0000 0000"),
            "cx=128 cy=128 l=0 r=0 x=255 y=0"),
        arguments(hex("run.tasd", TASD + "00f0 01 03 010802  fe01 01 03 01 7e6f"), "A+C+Mode+Z"),
        arguments(hex("run.tasd", TASD + "00f0 01 03 010901  fe01 01 02 01 7b"), "Fire+Up"),
        arguments(
            text("run.fm2", "version 3\n|0|R......A|100 090 1 0 0||\n|0|........|  3   4 0 0 12||"),
            "A+Right | Trigger / nothing | nothing"),
        arguments(
            text("run.fm2", "version 3\nmicrophone 1\n|0|....T...|....T..A||"), "Start | A+Mic"),
        arguments(
            text("run.fm2", "version 3\nlength 1\n|0|.......A|||\n|0|......B.|||\n\0\1"), "A"),
        arguments(
            text(
                "run.fm2",
"""
version 3
|0|.......A|....T...||
|0|......B.|........||
length 1
microphone 1
"""),
            "A | Mic"));
  }

  @ParameterizedTest
  @MethodSource("movies")
  void aRecordMeansWhatItsFormatSays(MovieFile movie, String records) {
    assertThat(String.join(" / ", movie.records())).isEqualTo(records);
  }

  @ParameterizedTest
  @MethodSource("movies")
  void aMovieWithAHeaderNeedsNoExtension(MovieFile movie, String records) {
    String name = movie.name().endsWith(".r16m") ? "RUN.LATCH.R16M" : "stdin";
    assertThat(String.join(" / ", new MovieFile(name, movie.bytes()).records())).isEqualTo(records);
  }

  @Test
  void aHeaderSaysHowTheMovieIsTimed() {
    assertThat(gmv("3333 80", "ffffff").log().pal()).isTrue();
    assertThat(gmv("3333 1f", "ffffff").log().pal()).isFalse();
    assertThat(bk2("Platform NES\nPAL True", NES_KEY, "|..|........|").log().pal()).isTrue();
    assertThat(lsmv("gamepad", "none", "F|............").log().pal()).isTrue();
    assertThat(text("a.fm2", "version 3\npalFlag 1\n|0|........|||").log().pal()).isTrue();
    assertThat(text("a.fm2", "version 3\npalFlag true\n|0|........|||").log().pal()).isFalse();
    assertThat(bk2("Platform NES\nCore SubNESHawk", NES_KEY, "|..|........|").log().pace())
        .isEqualTo(Pace.UNEVEN);
    assertThat(
            hex("a.tasd", TASD + "0001 01 01 01  0101 01 02 1f40  fe01 01 02 01ff")
                .log()
                .latchWindow())
        .isEqualTo(8 * MS);
  }

  @Test
  void furtherPollsInAFrameTakeNoTime() {
    MovieFile movie =
        lsmv(
            "gamepad",
            "none",
            "F.|B...........",
            "F.|B...........",
            "..|.Y..........",
            "F.|............");
    assertThat(movie.records()).containsExactly("B", "B", "Y", "nothing");
    assertThat(movie.log().steps()).extracting(InputStep::frames).containsExactly(1, 0, 1, 1);
  }

  static Stream<Arguments> partlyRead() {
    return Stream.of(
        arguments(
            hex("a.r16m", "00".repeat(16) + padded("0001", 16)),
            "from record 1 the movie sets the four ID bits"),
        arguments(gmv("3333 20", "ffff00"), "third player"),
        arguments(lsmv("gamepad", "superscope", "F|............|.... 0 0"), "superscope on port 2"),
        arguments(bk2("Platform NES", NES_KEY + "P1 Turbo|", "|..|........t|"), "'P1 Turbo'"),
        arguments(
            bk2("Platform NES", NES_KEY + "#P2 Pen|", "|..|........|.|"), "player 2's controller"),
        arguments(
            hex("a.tasd", TASD + "0001 01 01 01  fe02 01 00  fe01 01 02 01ff"), "timed inputs"),
        arguments(text("a.fm2", "version 3\nlength 9\n|0|........|||"), "1 of the 9 frames"));
  }

  @ParameterizedTest
  @MethodSource("partlyRead")
  void whatIsLeftOutIsSaid(MovieFile movie, String words) {
    assertThat(movie.log().remarks()).singleElement().asString().contains(words);
  }

  private static MovieFile cut(MovieFile movie, int bytes) {
    return new MovieFile(movie.name(), Arrays.copyOf(movie.bytes(), movie.bytes().length - bytes));
  }

  static Stream<Arguments> damaged() {
    return Stream.of(
        arguments(hex("a.r16m", "00".repeat(17)), "byte 17: the file ends inside a record of 16"),
        arguments(hex("a.r16m", ""), "it has no frames"),
        arguments(text("a.gmv", "Gens Movie TESTA"), "byte 16: the file ends inside its header"),
        arguments(text("a.m64", "<html>Not found"), "byte 0: it should start with 'M64'"),
        arguments(m64(3, 3, 1, "00000000"), "byte 1028: the file ends after 1 of the 3 records"),
        arguments(m64(9, 1, 1, "00000000"), "byte 4: version 9"),
        arguments(m64(3, 1, 0, "00000000"), "byte 32: the header lists no controller"),
        arguments(dtm(0x11, 1, "00".repeat(8)), "byte 11: the movie uses a Wii Remote"),
        arguments(hex("a.tasd", "54415344 0002 02"), "byte 4: only version 1"),
        arguments(hex("a.tasd", TASD + "fe01 08 7fffffffffffffff"), "byte 7: a packet claims"),
        arguments(hex("a.tasd", TASD + "fe01 04 7fffffff"), "byte 7: the inputs come to far more"),
        arguments(
            hex("a.tasd", TASD + "ff01 04 7fffffff 00"), "inside the packet that starts at byte 7"),
        arguments(hex("a.tasd", TASD + "00f0 01 01 01"), "byte 7: packet 00F0 is too short"),
        arguments(
            hex("a.tasd", TASD + "0001 01 01 02  fe01 01 04 01ffffff"),
            "record 1: the inputs of port 1 end"),
        arguments(
            hex("a.tasd", TASD + "0001 01 01 05  fe01 01 02 01ff"),
            "no controller that fcpad models"),
        arguments(
            hex("a.tasd", TASD + "fe03 01 12 01 06 0000000000000000 ff 00f0 01 03 010102"),
            "changes its controller"),
        arguments(text("a.bk2", "version 2"), "byte 0: it is not a zip"),
        arguments(cut(bk2("Platform NES", NES_KEY, "|..|........|"), 30), "the zip is cut short"),
        arguments(zip("a.bk2", "Header.txt", "Platform NES"), "no member 'Input Log.txt'"),
        arguments(
            zip("a.bk2", "Header.txt", "x".repeat(2 << 20)),
            "member 'Header.txt': the zip unpacks"),
        arguments(bk2("Platform GBA", "LogKey:#A|", "|.|"), "the platform is 'GBA'"),
        arguments(bk2("Platform NES", "|..|........|"), "line 1: no LogKey"),
        arguments(
            bk2("Platform NES", NES_KEY, "|..|...|"),
            "'Input Log.txt': line 2: it ends before the column 'P1 Right'"),
        arguments(
            bk2("Platform NES", NES_KEY, "|..|........|..|"),
            "line 2: it has more than the 10 columns"),
        arguments(
            lsmv("gamepad", "gamepad", "F|............"), "'input': line 1: expected a field"),
        arguments(lsmv("gamepad", "none", "F|B.."), "line 1: a pad should be"),
        arguments(lsmv("wheel", "none", "F|"), "member 'port1': 'wheel'"),
        arguments(zip("a.lsmv", "savestate", "", "input", "F|............"), "a savestate"));
  }

  @ParameterizedTest
  @MethodSource("damaged")
  void aDamagedMovieIsRefusedWithPlaceAndCause(MovieFile movie, String message) {
    assertThatThrownBy(movie::log).isInstanceOf(BadRequest.class).hasMessageContaining(message);
  }

  @Test
  void aSmallZipOfEndlessFramesIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("port1"));
      zip.write("none".getBytes(ISO_8859_1));
      zip.putNextEntry(new ZipEntry("input"));
      zip.write("F\n".repeat(MovieRecords.MOST_RECORDS + 1).getBytes(ISO_8859_1));
    }
    assertThatThrownBy(new MovieFile("a.lsmv", bytes.toByteArray())::log)
        .hasMessageContaining("line 10000001: more than");
  }

  @Property(tries = 3000, seed = "1")
  void noDamageGivesAnythingButAMovieOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    MovieFile movie = SAMPLES.get(random.nextInt(SAMPLES.size()));
    byte[] bytes =
        Arrays.copyOf(movie.bytes(), movie.bytes().length - random.nextInt(2) * random.nextInt(9));
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(Math.min(bytes.length, 300))] ^= (byte) (1 << random.nextInt(8));
    }
    Throwable thrown = catchThrowable(new MovieFile(movie.name(), bytes)::log);
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(BadRequest.class);
    }
  }

  private static final List<MovieFile> SAMPLES =
      movies().map(row -> (MovieFile) row.get()[0]).toList();
}
