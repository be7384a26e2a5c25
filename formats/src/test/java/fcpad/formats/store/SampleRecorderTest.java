package fcpad.formats.store;

import static org.assertj.core.api.Assertions.assertThat;

import fcpad.formats.Time;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SampleRecorderTest {
  @Property(tries = 200, seed = "3")
  void timesAreThoseOfTimeOfSample(@ForAll long seed) {
    Random random = new Random(seed);
    long rate = new long[] {24_000_000, 1 << 13, 3, 1 + random.nextInt(1 << 30)}[random.nextInt(4)];
    long zero = random.nextLong(2 * rate);
    SampleRecorder samples = new SampleRecorder(new EdgeStore(0), rate, zero);
    for (int i = 0; i < 100; i++) {
      long sample = random.nextLong(5 * rate);
      assertThat(samples.time(sample)).isEqualTo(Time.ofSample(sample - zero, rate));
    }
  }
}
