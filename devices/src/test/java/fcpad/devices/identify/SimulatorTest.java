package fcpad.devices.identify;

import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Hints;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A core's dump has the port's lines among copies of them, and among its registers. */
class SimulatorTest {
  private static Wires pad() {
    return new Wires().frames(3, "HHHHHHHH L").frames(3, "HLHHLHHH L");
  }

  @Test
  void synchronisedAndInvertedCopiesAreNoOtherPort() {
    Decoded capture =
        pad()
            .copy("clock", "tb.dut.clk_q", 100 * NS)
            .copy("latch", "tb.dut.latch_qq", 200 * NS)
            .copy("data", "tb.dut.data_n", 0)
            .invert("tb.dut.data_n")
            .rename("latch", "tb.joy_latch")
            .rename("clock", "tb.joy_clk")
            .rename("data", "tb.joy_data")
            .named();
    assertThat(capture.roles())
        .isEqualTo(Map.of("latch", "tb.joy_latch", "clock", "tb.joy_clk", "data", "tb.joy_data"));
    assertThat(capture.inputs()).hasSize(6).endsWith("B+Up");
  }

  @Test
  void mappedDataStaysWithTheMappedClock() {
    Decoded capture =
        pad()
            .copy("clock", "D7", 100 * NS)
            .named()
            .with(new Hints(null, Map.of("clock", "clock", "data", "data"), null, List.of()));
    assertThat(capture.frames()).hasSize(6).allMatch(frame -> frame.port() == 1);
  }

  @Test
  void aPortIsFoundBesideRegistersOrAmongThem() {
    Wires wires = pad();
    Random random = new Random(1);
    for (int bit = 0; bit < 40; bit++) {
      for (long time = US; time < wires.now; time += 500 * US) {
        wires.set("cpu.r[" + bit + "]", time, random.nextBoolean());
      }
    }
    assertThat(wires.named().inputs()).hasSize(6).endsWith("B+Up");
    assertThat(wires.rename("data", "tb.gpio[3]").named().inputs()).hasSize(6).endsWith("B+Up");
  }
}
