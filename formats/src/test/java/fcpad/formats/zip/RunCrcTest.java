package fcpad.formats.zip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RunCrcTest {
  @Property(tries = 100, seed = "1")
  void agreesWithTheJdkAfterEveryPiece(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = new byte[1 << 13];
    random.nextBytes(bytes);
    RunCrc ours = new RunCrc();
    CRC32 jdk = new CRC32();
    for (int piece = 0; piece < 12; piece++) {
      int from = random.nextInt(100);
      int length = random.nextInt(1 << random.nextInt(13));
      int times = random.nextInt(1 << random.nextInt(14));
      ours.update(bytes, from, length, times);
      for (int i = 0; i < times; i++) {
        jdk.update(bytes, from, length);
      }
      assertThat(ours.value()).isEqualTo(jdk.getValue());
    }
  }
}
