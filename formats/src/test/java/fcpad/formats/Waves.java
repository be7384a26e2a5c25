package fcpad.formats;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Builds recordings for the tests of the writers. */
public final class Waves {
  private Waves() {}

  /** Names alternate with waves as {@link Zips#wave} gives them. All times are in nanoseconds. */
  public static Recording of(long rate, long start, long end, String... lines) {
    List<String> names = IntStream.range(0, lines.length / 2).mapToObj(i -> lines[2 * i]).toList();
    Recorder recorder = new Recorder(Long.MAX_VALUE);
    recorder.begin(new Header("test", names, rate, true), start * Time.NS);
    for (int channel = 0; channel < names.size(); channel++) {
      String[] words = lines[2 * channel + 1].split(" ", -1);
      boolean high = words[0].equals("H");
      recorder.set(channel, start * Time.NS, high);
      for (int i = 1; i < words.length; i++) {
        high = !high;
        recorder.set(channel, new BigDecimal(words[i]).movePointRight(3).longValueExact(), high);
      }
    }
    recorder.reach(end * Time.NS);
    return recorder.snapshot();
  }

  /** Channels D0, D1... that change at random samples from 0 on. */
  public static Recording random(long seed, int channels, long rate) {
    Random random = new Random(seed);
    List<String> names = IntStream.range(0, channels).mapToObj(i -> "D" + i).toList();
    Recorder recorder = new Recorder(Long.MAX_VALUE);
    recorder.begin(new Header("test", names, rate, true), 0);
    long sample = 0;
    for (int change = 0; change < 200; change++) {
      recorder.set(random.nextInt(channels), Time.ofSample(sample, rate), random.nextBoolean());
      sample += random.nextInt(1 << random.nextInt(12));
    }
    recorder.reach(Time.ofSample(sample + 1, rate));
    return recorder.snapshot();
  }
}
