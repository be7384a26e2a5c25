package fcpad.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecorderTest {
  private static final Header ONE = new Header("test", List.of("a"), 0, true);

  @Property(tries = 20, seed = "1")
  void edgesComeBackFromMemoryAndDiskFromAnyPoint(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    try (Recorder recorder = new Recorder(10_000)) {
      recorder.begin(ONE, -5);
      List<Long> times = new ArrayList<>();
      long time = -5;
      for (int i = 0; i < 12_000; i++) {
        time += 1 + random.nextLong(1L << random.nextInt(40));
        times.add(time);
        recorder.set(0, time, i % 2 == 0);
      }
      int passed = random.nextInt(times.size());
      Edges edges = recorder.snapshot().from(times.get(passed)).edges(0);

      assertThat(edges.high()).isEqualTo(passed % 2 == 0);
      assertThat(rest(edges)).isEqualTo(times.subList(passed + 1, times.size()));
    }
  }

  @Property(tries = 20, seed = "2")
  void leapsLandWhereStepsDo(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    try (Recorder recorder = new Recorder(40_000)) {
      recorder.begin(ONE, 0);
      int count = new int[] {0, 1, 4096, 8193, 20_000}[random.nextInt(5)];
      for (int edge = 0; edge <= count; edge++) {
        // A pulse of no length must leave no trace, at the end of a block either.
        recorder.set(0, 10L * edge, edge % 2 == 0);
        recorder.set(0, 10L * edge + 5, edge % 2 == 1);
        recorder.set(0, 10L * edge + 5, edge % 2 == 0);
      }
      Edges edges = recorder.snapshot().edges(0);
      for (long time = 0;
          time < 10L * count + 100;
          time += random.nextInt(1 << random.nextInt(17))) {
        long passed = Math.min(time / 10, count);
        assertThat(edges.advanceTo(time)).isEqualTo(passed % 2 == 0);
        assertThat(edges.next()).isEqualTo(passed == count ? Edges.NONE : 10 * (passed + 1));
      }

      assertThat(edges.advanceTo(Edges.NONE)).isEqualTo(count % 2 == 0);
      assertThat(edges.advanceTo(Edges.NONE)).isEqualTo(count % 2 == 0);
      assertThat(recorder.snapshot().edgeCount(0)).isEqualTo(count);
    }
  }

  @Test
  void theLastLevelAtOneTimeCountsAndTheFirstLevelIsNoEdge() throws IOException {
    try (Recorder recorder = new Recorder()) {
      recorder.begin(ONE, 0);
      recorder.set(0, 0, true);
      recorder.set(0, 10, false);
      recorder.set(0, 10, true);
      recorder.set(0, 20, false);
      Recording early = recorder.snapshot();
      recorder.set(0, 30, true);

      assertThat(early.edges(0).high()).isTrue();
      assertThat(rest(early.edges(0))).containsExactly(20L);
      assertThat(recorder.snapshot().edgeCount(0)).isEqualTo(2);
      assertThat(recorder.snapshot().lastEdge(0)).isEqualTo(30);
    }
  }

  private static List<Long> rest(Edges edges) {
    List<Long> times = new ArrayList<>();
    for (; edges.next() != Edges.NONE; edges.step()) {
      times.add(edges.next());
    }
    return times;
  }
}
