package fcpad.devices.identify;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Lines that never rest are tried last, but they are tried. */
class BusyLinesTest {
  private static final List<String> PLAY =
      List.of("LHHHHHHH L", "HLHHHHHH L", "HHHLHHHH L", "HHHHLHHH L", "HHHHHHHL L", "HHHHHHLH L");
  private static final List<String> BUTTONS = List.of("A", "B", "Start", "Up", "Right", "Left");
  private static final Map<String, String> LINES =
      Map.of("latch", "latch", "clock", "clock", "data", "data");

  @Test
  void aPadIsFoundBesideThem() {
    Wires wires = new Wires();
    PLAY.forEach(reply -> wires.frames(2, reply));
    Random random = new Random(1);
    for (String line : List.of("address", "other address")) {
      boolean high = false;
      for (long time = US; time < wires.now; time += random.nextLong(US, 12 * US)) {
        high = !high;
        wires.set(line, time, high);
      }
    }
    Decoded capture = wires.unnamed();
    assertThat(capture.roles()).isEqualTo(LINES);
    assertThat(capture.inputs().stream().distinct()).isEqualTo(BUTTONS);
  }

  @Test
  void aPadThatIsReadNonstopIsFoundAmongThem() {
    Wires wires = new Wires();
    for (String reply : PLAY) {
      for (long end = wires.now + 20 * MS; wires.now < end; ) {
        wires.poll(reply);
      }
    }
    Decoded capture = wires.unnamed();
    assertThat(capture.roles()).isEqualTo(LINES);
    assertThat(capture.inputs().stream().distinct()).isEqualTo(BUTTONS);
  }
}
