package fcpad.devices.bus.shift.poll;

import static fcpad.formats.Time.MS;
import static fcpad.formats.Time.NS;
import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shortcut for plain polls gives what working each one out in full does. */
class PlainPollsTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 200, 1000, 5000, 7700, 9000, 15_300})
  void aShapeFoundByItsNumberIsThePollsOwn(int delay) {
    Random random = new Random(delay);
    Wires wires = new Wires();
    for (int poll = 0; poll < 300; poll++) {
      wires.delay = (poll % 7 == 0 ? random.nextInt(delay + 1) : delay) * NS;
      long start = wires.now;
      wires.poll(
          List.of("HHHHHHHH L", "LHHHHHHL L", "HLHLHHHH L", "HHHHHHHH H", "HHHHHHHHHLHH H")
              .get(random.nextInt(5)));
      if (random.nextInt(5) == 0) {
        wires.pulse("data", start + random.nextLong(200 * US), random.nextLong(US, 30 * US));
      }
      (random.nextInt(4) == 0 ? wires.pause(MS).strobe() : wires).nextFrame();
    }
    Decoded capture = wires.named();
    Recording recording = capture.survey().recording();
    Port port = capture.rawPort(Role.LATCH, Role.CLOCK, Role.DATA);
    PlainPolls shapes = new PlainPolls(port);
    int plain = 0;
    for (Poll poll : Decoded.all(new PollSegmenter(port, recording))) {
      PollShape shape = shapes.shapeOf(poll);
      plain += shape.plain() ? 1 : 0;
      assertThat(shape).isEqualTo(PollShape.of(poll, shape.plain()));
    }
    assertThat(plain).isGreaterThan(delay < 7000 ? 200 : 0);
  }
}
