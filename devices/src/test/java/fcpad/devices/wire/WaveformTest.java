package fcpad.devices.wire;

import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.bench.Wires;
import fcpad.formats.Edges;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveformTest {
  /** The line has an edge every 10 us, and a spike 5 us after the first if it has a filter. */
  @ParameterizedTest
  @CsvSource({"0, 1, 0", "5, 2, 0", "5, 2, 2", "1024, 3, 0", "1025, 2000, 0", "1500, 1, 2"})
  void keepsItsFirstEdgesAndPassesAll(int edges, int expected, int filterMicros) {
    Wires wires = new Wires().rest("data", false);
    for (int edge = 1; edge <= edges + 1; edge++) {
      wires.set("data", edge * 10L * US, edge % 2 == 1);
    }
    if (filterMicros > 0) {
      wires.pulse("data", 15 * US, US);
    }
    wires.now = 20_000 * US;
    long shortest = filterMicros * US;
    CleanEdges line =
        new PortLine(0, false, shortest, shortest, PortLine.Noise.NONE, false)
            .open(wires.recording());
    long end = (edges + 1) * 10L * US;

    Waveform waveform = new Waveform(line, end, expected);

    assertThat(waveform.size()).isEqualTo(Math.min(edges, 1024));
    for (int edge = 0; edge < waveform.size(); edge++) {
      long time = (edge + 1) * 10L * US;
      assertThat(waveform.edge(edge)).isEqualTo(time);
      assertThat(waveform.upTo(time - 1)).isEqualTo(edge);
      assertThat(waveform.upTo(time)).isEqualTo(edge + 1);
    }
    assertThat(waveform.at(end - 1)).isEqualTo(edges % 2 == 1);
    assertThat(waveform.glitches()).hasSize(filterMicros > 0 ? 1 : 0);
    assertThat(line.next()).isEqualTo(end);
  }

  /** The line has more edges than the store keeps in one block. */
  @ParameterizedTest
  @CsvSource({"1, false", "7, true", "16, false", "1000, true"})
  void stretchesFollowOnAcrossTheWholeLine(int size, boolean inverted) {
    int edges = 9000;
    Wires wires = new Wires().rest("data", false);
    for (int edge = 1; edge <= edges; edge++) {
      wires.set("data", edge * US, edge % 2 == 1);
    }
    wires.now = 10_000 * US;
    CleanEdges line =
        new PortLine(0, inverted, 0, 0, PortLine.Noise.NONE, false).open(wires.recording());
    for (int passed = 0; passed < edges; passed += size) {
      int last = Math.min(edges, passed + size);
      Waveform waveform = new Waveform(line, last * US + 1, 4);
      assertThat(IntStream.range(0, waveform.size()).mapToObj(waveform::edge))
          .containsExactlyElementsOf(
              LongStream.rangeClosed(passed + 1, last).mapToObj(edge -> edge * US).toList());
      assertThat(waveform.at(last * US)).isEqualTo((last % 2 == 1) != inverted);
      assertThat(line.last()).isEqualTo(last * US);
    }
    assertThat(line.next()).isEqualTo(Edges.NONE);
  }
}
