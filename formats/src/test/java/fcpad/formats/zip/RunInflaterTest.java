package fcpad.formats.zip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import fcpad.formats.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RunInflaterTest {
  private static final int[] PERIODS = {1, 1, 2, 3, 4, 5, 7, 258, 2047, 2049, 20_000, 32_500};

  /** Runs of every period and length, noise, and copies of what came before a run. */
  private static byte[] bytes(Random random, int pieces) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int piece = 0; piece < pieces; piece++) {
      byte[] unit = new byte[PERIODS[random.nextInt(PERIODS.length)]];
      new Random(random.nextInt(3)).nextBytes(unit);
      byte[] run = new byte[random.nextInt(1 << random.nextInt(19))];
      for (int i = 0; i < run.length; i++) {
        run[i] = unit[i % unit.length];
      }
      out.writeBytes(run);
    }
    return out.toByteArray();
  }

  @Property(tries = 200, seed = "1")
  void undoesEveryLevelAndStrategy(
      @ForAll long seed,
      @ForAll @IntRange(max = 9) int level,
      @ForAll @IntRange(max = 2) int strategy)
      throws IOException {
    byte[] bytes = bytes(new Random(seed), 12);

    assertArrayEquals(bytes, Inflaters.ours(Inflaters.deflate(bytes, level, strategy)));
  }

  @Property(tries = 60, seed = "2")
  void agreesWithTheJdkOnDamagedStreams(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] packed = Inflaters.deflate(bytes(random, 4), 1 + random.nextInt(9), 0);
    for (int i = 0; i < 30; i++) {
      byte[] damaged = packed.clone();
      // Half the damage goes to the code tables at the front.
      int reach = i % 2 == 0 ? packed.length : Math.min(packed.length, 40);
      damaged[random.nextInt(reach)] ^= (byte) (1 << random.nextInt(8));
      Inflaters.assertAgree(damaged);
    }
    Inflaters.assertAgree(Arrays.copyOf(packed, random.nextInt(packed.length)));
  }

  @Test
  void agreesWithTheJdkOnEveryMemberOfEveryRealSession() throws IOException {
    List<Path> sessions;
    try (Stream<Path> files = Files.walk(Needs.corpus(""))) {
      sessions = files.filter(file -> file.toString().matches(".*\\.(sr|dsl|sal)")).toList();
    }
    assertThat(sessions).isNotEmpty();
    for (Path session : sessions) {
      try (RandomAccessFile file = new RandomAccessFile(session.toFile(), "r");
          ZipFile zip = new ZipFile(session.toFile())) {
        for (ZipDirectory.Member member : ZipDirectory.read(file).values()) {
          if (member.method() == ZipEntry.DEFLATED) {
            byte[] packed = new byte[(int) member.packed()];
            file.seek(ZipDirectory.data(file, member));
            file.readFully(packed);
            byte[] expected = zip.getInputStream(zip.getEntry(member.name())).readAllBytes();
            assertArrayEquals(expected, Inflaters.ours(packed), session + " " + member.name());
          }
        }
      }
    }
  }

  @Test
  void handsALongRunOverAsACount() throws IOException {
    byte[] packed = Inflaters.deflate(new byte[4 << 20], Deflater.DEFAULT_COMPRESSION, 0);
    long[] handled = {0};
    ByteSink sink =
        new ByteSink() {
          @Override
          public void accept(byte[] bytes, int from, int to) {
            handled[0] += to - from;
          }

          @Override
          public void repeat(byte[] bytes, int from, int to, long times) {
            accept(bytes, from, to);
          }
        };

    assertThat(RunInflater.inflate(packed, 4 << 20, new byte[RunInflater.SCRATCH], sink))
        .isEqualTo(4 << 20);
    assertThat(handled[0]).isLessThan(20_000);
  }

  @Test
  void stopsAtTheLimit() throws IOException {
    byte[] packed = Inflaters.deflate(new byte[100_000], 6, 0);

    assertThatThrownBy(
            () ->
                RunInflater.inflate(
                    packed, 99_999, new byte[RunInflater.SCRATCH], new MemberBuffer()))
        .hasMessage("it is longer than listed");
  }
}
