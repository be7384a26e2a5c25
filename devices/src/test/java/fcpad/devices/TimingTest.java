package fcpad.devices;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import org.junit.jupiter.api.Test;

class TimingTest {
  private static Timing.Measure steady(String name, long count, long time) {
    return new Timing.Measure(name, count, time, time, time);
  }

  @Test
  void eachTimeIsThatOnTheWire() {
    Wires wires = Wires.snes();
    wires.rate = 10_000_000;
    wires.delay = 700 * NS;
    wires.frame = 20 * MS;
    Timing timing = Timing.of(wires.frames(5, "HLHHHHHHHHHHHHHH L").unnamed().survey()).get(0);
    assertThat(timing.times())
        .contains(
            steady("latch width", 5, 12 * US),
            steady("latch to first clock", 5, 6 * US),
            steady("clock low", 80, 6 * US),
            steady("bit period", 75, 12 * US),
            steady("data delay", 15, 700 * NS));
    assertThat(timing.times())
        .filteredOn(time -> time.name().equals("data margin"))
        .extracting(Timing.Measure::least)
        .containsExactly(5300 * NS);
    assertThat(timing.rate()).isEqualTo(50.0);
    assertThat(timing.standard()).isEqualTo("PAL");
    assertThat(timing.resolution()).isEqualTo(100 * NS);
  }

  @Test
  void reReadsAndLagFramesShowInThePollsPerFrame() {
    Decoded capture =
        Decoded.synth(
            "reads 2\nhold A for 9\nlag 1\nreads 3\nhold B\nreads 2\nwait 5",
            Synth.Options.of("nes-pad"));
    Timing timing = Timing.of(capture.survey()).get(0);
    assertThat(timing.perFrame())
        .extracting(Timing.Measure::least, Timing.Measure::median, Timing.Measure::greatest)
        .containsExactly(0L, 2L, 3L);
    assertThat(timing.standard()).isEqualTo("NTSC");
  }

  @Test
  void aHostWithARateOfItsOwnSuggestsNoStandard() {
    Wires wires = new Wires();
    wires.frame = 13 * MS;
    assertThat(Timing.of(wires.frames(20, "LHHHHHHH L").named().survey()).get(0).standard())
        .isNull();
  }
}
