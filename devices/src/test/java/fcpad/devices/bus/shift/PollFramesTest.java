package fcpad.devices.bus.shift;

import static fcpad.formats.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import fcpad.devices.Frame;
import fcpad.devices.bench.Decoded;
import fcpad.devices.bench.Wires;
import fcpad.devices.bus.shift.poll.NeighbouredPolls;
import fcpad.devices.bus.shift.poll.Poll;
import fcpad.devices.nintendo.nes.NesPad;
import fcpad.devices.wire.Port;
import fcpad.devices.wire.Role;
import fcpad.formats.Recording;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A poll that takes an earlier one's meaning gets the frame that it would have had by itself. */
class PollFramesTest {
  private static final ShiftDevice PAD = (ShiftDevice) NesPad.VARIANTS.get(0);
  private static final List<String> REPLIES =
      List.of("HHHHHHHH L", "LHHHHHHL L", "HHHHHHLL L", "HLHLHH H", "HHHHHHHHHLHH H");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aRepeatIsAsIfDecodedAfresh(int seed) {
    Random random = new Random(seed);
    Wires wires = new Wires();
    for (int poll = 0; poll < 100; poll++) {
      wires.period = random.nextLong(10 * US, 20 * US);
      wires.frames(REPLIES.get(random.nextInt(REPLIES.size())));
    }
    Decoded capture = wires.named();
    Recording recording = capture.survey().recording();
    Port port = capture.rawPort(Role.LATCH, Role.CLOCK, Role.DATA);
    List<Frame> frames = Decoded.all(PAD.read(port, recording));
    List<Poll> polls = Decoded.all(new NeighbouredPolls(port, recording));
    assertThat(frames).hasSize(100);
    for (Frame frame : frames) {
      Poll poll = polls.get((int) frame.number());
      assertThat(frame)
          .usingRecursiveComparison()
          .ignoringFields("number", "findings.frame")
          .isEqualTo(new PollFrames(PAD, port, () -> poll).next());
    }
  }
}
