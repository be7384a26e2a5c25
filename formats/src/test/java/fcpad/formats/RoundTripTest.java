package fcpad.formats;

import static fcpad.formats.CaptureWriterTest.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class RoundTripTest {
  static Recording read(byte[] file) throws IOException {
    Recorder recorder = new Recorder(Long.MAX_VALUE);
    try (Source source = Source.of(new ByteArrayInputStream(file))) {
      Captures.read(source, ReadOptions.NONE, recorder);
    }
    return recorder.snapshot();
  }

  static void assertSameSamples(Recording copy, Recording original) {
    long rate = original.header().rate();
    assertThat(copy.channels()).isEqualTo(original.channels());
    for (int channel = 0; channel < original.channels().size(); channel++) {
      assertThat(copy.edges(channel).high()).isEqualTo(original.edges(channel).high());
      assertThat(samples(copy, channel, rate)).isEqualTo(samples(original, channel, rate));
    }
    assertThat(Time.toSample(copy.end(), rate)).isEqualTo(Time.toSample(original.end(), rate));
  }

  private static List<Long> samples(Recording recording, int channel, long rate) {
    return Zips.times(recording, channel).stream().map(time -> Time.toSample(time, rate)).toList();
  }

  @Provide
  Arbitrary<Long> rates() {
    return Arbitraries.of(100L, 44_100L, 1_000_000L, 24_000_000L, 500_000_000L, 3_000_000_000L);
  }

  @Property(tries = 90, seed = "4")
  void everyEdgeComesBackAtItsSample(
      @ForAll CaptureWriter writer,
      @ForAll("rates") long rate,
      @ForAll @IntRange(min = 1, max = 100) int channels,
      @ForAll long seed)
      throws IOException {
    Recording recording = Waves.random(seed, channels, rate);

    assertSameSamples(read(write(writer, recording)), recording);
  }
}
